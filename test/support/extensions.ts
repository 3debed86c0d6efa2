import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { inject } from 'vitest';
import { PGVECTOR, WHEELS } from '../rig/places.mjs';
import { repository } from './files.ts';

/** A machine with conda-forge's PostgreSQL on its PATH. */
export const WITH_PGVECTOR = { PATH: `${process.env.PATH}:${PGVECTOR}/bin` };

/** A pip that knows one directory, and no index. */
export const pipFinding = (directory = WHEELS) => ({ PIP_NO_INDEX: 'true', PIP_FIND_LINKS: directory });

/** Two test files may ask for one image at once. */
export function withExtensionImage(name) {
  const make = `(await import('${repository}/test/rig/extension-images.mjs')).makeExtensionImage('${name}')`;
  const lock = path.join(inject('sharedDirectory'), 'extension-images.lock');
  execFileSync('flock', [lock, process.execPath, '--input-type=module', '--eval', make]);
}
