import { nativeMariadb, nativeMysql } from '../mysql/native.ts';
import type { NativeDescription } from '../native.ts';
import { nativePostgresql } from '../postgresql/native.ts';
import type { EngineName } from '../registry.ts';

const NATIVE_SERVERS = { postgresql: nativePostgresql, mariadb: nativeMariadb, mysql: nativeMysql };

export type NativeEngine = keyof typeof NATIVE_SERVERS;

export const NATIVE_ENGINES = Object.keys(NATIVE_SERVERS);

export function isNativeEngine(engine: EngineName): engine is NativeEngine {
  return engine in NATIVE_SERVERS;
}

/** For an engine that the plan has let through. */
export function nativeOf(engine: EngineName): NativeDescription {
  return NATIVE_SERVERS[engine as NativeEngine];
}
