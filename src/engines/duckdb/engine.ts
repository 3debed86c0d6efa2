import { parseEmbedded } from '../../sql/urls/common.ts';
import { DOLLAR_QUOTES, refusesToBegin } from '../embedded.ts';
import type { Engine } from '../engine.ts';
import { ecosystem } from './ecosystem.ts';

export const duckdb: Engine = {
  openedClasses: ['org.duckdb.DuckDBConnection'],
  ecosystem,
  dialect: /^DuckDB/i,
  url: /^duckdb:/,
  urlSyntaxes: [{ prefix: /^duckdb:/i, parse: parseEmbedded }],
  driver: /^org\.duckdb\./,
  defaultDriver: {
    url: /^duckdb:/,
    coordinates: ['org.duckdb:duckdb_jdbc:1.4.4.0'],
    className: 'org.duckdb.DuckDBDriver',
  },
  defaultUrl: (database) => `jdbc:duckdb:memory:${database}`,
  account: { username: '', password: '' },
  script: { opaque: DOLLAR_QUOTES, isInTransaction: refusesToBegin },
};
