import { cockroachdb } from './cockroachdb/engine.ts';
import type { ContainerDescription } from './container.ts';
import { db2 } from './db2/engine.ts';
import { derby } from './derby/engine.ts';
import { duckdb } from './duckdb/engine.ts';
import type { Engine } from './engine.ts';
import { firebird } from './firebird/engine.ts';
import { h2 } from './h2/engine.ts';
import { hana } from './hana/engine.ts';
import { hsqldb } from './hsqldb/engine.ts';
import { mariadb } from './mariadb/engine.ts';
import { mysql } from './mysql/engine.ts';
import type { NativeDescription } from './native.ts';
import { oracle } from './oracle/engine.ts';
import { postgresql } from './postgresql/engine.ts';
import { sqlite } from './sqlite/engine.ts';
import { sqlserver } from './sqlserver/engine.ts';
import { sybase } from './sybase/engine.ts';
import { tidb } from './tidb/engine.ts';
import type { TlsDescription } from './tls.ts';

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

/** That of a profile whose database is none of the others. */
export const UNKNOWN_ENGINE: EngineName = 'generic';

export const ENGINE_NAMES = Object.keys(ENGINES) as EngineName[];

/** An engine with no description of its own runs the profile's image as it is. */
export function containerOf(name: EngineName): ContainerDescription {
  return ENGINES[name].container ?? { seconds: 300, launch: () => ({}) };
}

export const NATIVE_ENGINES = ENGINE_NAMES.filter(isNativeEngine);

export function isNativeEngine(name: EngineName): boolean {
  return !!ENGINES[name].native;
}

/** For an engine that the plan has let through. */
export function nativeOf(name: EngineName): NativeDescription {
  const { native } = ENGINES[name];
  if (!native) throw new Error(`${name} has no native server`);
  return native;
}

export function tlsOf(name: EngineName): TlsDescription {
  const { tls } = ENGINES[name];
  if (!tls) throw new Error(`${name} takes no certificate`);
  return tls;
}
