import { readFile } from 'node:fs/promises';
import { hashFile } from '../shared/files/digest.ts';
import { ifPresent } from '../shared/files/fs.ts';
import { type Fetcher, Refusal } from './fetcher.ts';
import { readBody } from './http/client.ts';
import type { Remote } from './sources.ts';

export interface Checksum {
  algorithm: string;
  value: string;
}

const LENGTHS = { sha1: 40, sha256: 64, sha512: 128, md5: 32 };

/** A checksum file may hold the file's name beside the value. */
function parse(text: string, algorithm: keyof typeof LENGTHS): Checksum | undefined {
  const value = new RegExp(`\\b[\\da-f]{${LENGTHS[algorithm]}}\\b`).exec(text.toLowerCase())?.[0];
  return value ? { algorithm, value } : undefined;
}

/** The checksum that a repository publishes for a file; `undefined` only if it publishes none. */
export async function publishedChecksum(fetcher: Fetcher, remote: Remote, file: string): Promise<Checksum | undefined> {
  for (const algorithm of Object.keys(LENGTHS) as (keyof typeof LENGTHS)[]) {
    try {
      const text = (
        await fetcher.fetch(remote, `${file}.${algorithm}`, (body) => readBody(body, 64 * 1024))
      ).toString();
      const checksum = parse(text, algorithm);
      if (checksum) return checksum;
      throw new Refusal(`${remote.url}/${file}.${algorithm}`, 'text that is no checksum', false);
    } catch (error) {
      if (!(error instanceof Refusal && error.missing)) throw error;
    }
  }
  return undefined;
}

/** Whether a file on disk has this checksum, or else the one in the `.sha1` file beside it. */
export async function isIntact(file: string, checksum?: Checksum): Promise<boolean> {
  const expected = checksum ?? parse((await ifPresent(readFile(`${file}.sha1`, 'latin1'))) ?? '', 'sha1');
  return !!expected && (await ifPresent(hashFile(file, expected.algorithm))) === expected.value;
}
