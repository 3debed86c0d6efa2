import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^(cockroach(db)?|crdb)$/,
  stems: ['cockroach'],
  images: { account: { username: 'root', database: 'defaultdb' } },
  nearest: 'postgresql',
  drivers: { node: /^cockroachdb$/m },
};
