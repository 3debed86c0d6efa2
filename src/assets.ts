import { fileURLToPath } from 'node:url';

/** A file of `dist/`. This module lies directly in `src/`, and once bundled directly in `dist/`. */
export function distFile(name: string): string {
  return fileURLToPath(new URL(`../dist/${name}`, import.meta.url));
}

/** The classes of `src/jvm/`: the JDBC bridge, and the hand-off to Gradle and Maven. */
export const JVM_HELPER = distFile('db-matrix.jar');
