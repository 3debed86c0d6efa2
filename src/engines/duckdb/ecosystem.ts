import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^duckdb$/,
  drivers: { jvm: /duckdb_jdbc/ },
};
