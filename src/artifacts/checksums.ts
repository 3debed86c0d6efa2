import { readFile } from 'node:fs/promises';
import { hashFile } from '../shared/files/digest.ts';
import { ifPresent, writeAtomically } from '../shared/files/fs.ts';
import { FetchError, type Fetcher, unlessMissing } from './fetcher.ts';
import { readBody } from './http/client.ts';
import type { Remote } from './sources.ts';

export interface Checksum {
  algorithm: string;
  value: string;
}

/** In hexadecimal digits, and in the order of asking. */
const LENGTHS = { sha1: 40, sha256: 64, sha512: 128, md5: 32 };
const LARGEST_FILE = 64 * 1024;

/** A checksum file may hold the file's name beside the value. */
function parse(text: string, algorithm: keyof typeof LENGTHS): Checksum | undefined {
  const value = new RegExp(`\\b[\\da-f]{${LENGTHS[algorithm]}}\\b`).exec(text.toLowerCase())?.[0];
  return value ? { algorithm, value } : undefined;
}

/** The checksum that a repository publishes for a file; `undefined` only if it publishes none. */
export async function publishedChecksum(fetcher: Fetcher, remote: Remote, file: string): Promise<Checksum | undefined> {
  for (const algorithm of Object.keys(LENGTHS) as (keyof typeof LENGTHS)[]) {
    const name = `${file}.${algorithm}`;
    const bytes = await unlessMissing(fetcher.fetch(remote, name, (body) => readBody(body, LARGEST_FILE)));
    if (!bytes) continue;
    const checksum = parse(bytes.toString(), algorithm);
    if (checksum) return checksum;
    throw new FetchError(`${remote.url}/${name}`, 'text that is no checksum');
  }
  return undefined;
}

/** Writes the `.sha1` file beside a file. */
export async function writeChecksum(file: string): Promise<void> {
  await writeAtomically(`${file}.sha1`, await hashFile(file));
}

async function checksumBeside(file: string): Promise<Checksum | undefined> {
  const text = await ifPresent(readFile(`${file}.sha1`, 'latin1'));
  return parse(text ?? '', 'sha1');
}

/** Whether a file on disk has this checksum, or else the one in the `.sha1` file beside it. */
export async function isIntact(file: string, checksum?: Checksum): Promise<boolean> {
  const expected = checksum ?? (await checksumBeside(file));
  if (!expected) return false;
  return (await ifPresent(hashFile(file, expected.algorithm))) === expected.value;
}
