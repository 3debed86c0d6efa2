import { fileURLToPath } from 'node:url';

/** The path of a file of `src/assets/`. The build copies that directory beside the bundles. */
export function assetPath(name: string): string {
  return fileURLToPath(new URL(`./assets/${name}`, import.meta.url));
}
