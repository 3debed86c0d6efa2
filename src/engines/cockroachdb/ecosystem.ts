import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^(cockroach(db)?|crdb)$/,
  stems: ['cockroach'],
  nearest: 'postgresql',
  drivers: { node: /^cockroachdb$/m },
};
