import { fileURLToPath } from 'node:url';

/** A file of `dist/`. Once bundled, this module is in `dist/` itself; the tests also load it from `src/shared/`. */
export function distFile(name: string): string {
  const dist = import.meta.url.endsWith('.ts') ? '../../dist/' : './';
  return fileURLToPath(new URL(dist + name, import.meta.url));
}

/** The classes of `jvm/`: the JDBC helper, and the integration with Maven, Gradle and frameworks. */
export const JVM_HELPER = distFile('db-matrix.jar');
