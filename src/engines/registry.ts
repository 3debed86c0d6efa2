import { cockroachdb } from './cockroachdb.ts';
import { db2 } from './db2.ts';
import { derby, duckdb, h2, hsqldb, sqlite } from './embedded.ts';
import type { ContainerDescription, Engine } from './engine.ts';
import { firebird } from './firebird.ts';
import { hana } from './hana.ts';
import { mariadb } from './mariadb.ts';
import { mysql } from './mysql.ts';
import { oracle } from './oracle.ts';
import { postgresql } from './postgresql.ts';
import { sqlserver } from './sqlserver.ts';
import { sybase } from './sybase.ts';
import { tidb } from './tidb.ts';

const generic: Engine = {};

export const ENGINES = {
  postgresql,
  mysql,
  mariadb,
  sqlserver,
  oracle,
  db2,
  cockroachdb,
  tidb,
  firebird,
  hana,
  sybase,
  h2,
  hsqldb,
  derby,
  sqlite,
  duckdb,
  generic,
};

export type EngineName = keyof typeof ENGINES;

export const ENGINE_NAMES = Object.keys(ENGINES) as EngineName[];

/** An engine with no description of its own runs the profile's image as it is. */
export function containerOf(name: EngineName): ContainerDescription {
  return ENGINES[name].container ?? { seconds: 300, launch: () => ({}) };
}
