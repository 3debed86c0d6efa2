import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ifPresent } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import { type Checksum, isIntact } from './checksums.ts';
import { BadResponse } from './http/client.ts';

const END_OF_ARCHIVE = Buffer.from('PK\x05\x06', 'latin1');
const LONGEST_TRAILER = 22 + 0xffff;
const ABANDONED_AFTER = 60 * 60 * 1000;

/** Why a file cannot be a whole jar; `undefined` if it can. */
export async function whyNotAJar(file: string): Promise<string | undefined> {
  const handle = await open(file);
  try {
    const { size } = await handle.stat();
    const length = Math.min(size, LONGEST_TRAILER);
    const tail = await handle.read(Buffer.alloc(length), 0, length, size - length);
    if (tail.buffer.includes(END_OF_ARCHIVE)) return undefined;
    const head = await handle.read(Buffer.alloc(512), 0, 512, 0);
    return /^\s*</.test(head.buffer.toString()) ? 'an HTML page in place of the jar' : 'a file that is not a whole jar';
  } finally {
    await handle.close();
  }
}

/** Removes what a crash has left. A newer partial file may be another process's download. */
async function removeAbandonedParts(directory: string): Promise<void> {
  for (const name of await readdir(directory)) {
    if (!name.endsWith('.part')) continue;
    const file = path.join(directory, name);
    const stats = await ifPresent(stat(file));
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER) await rm(file, { force: true });
  }
}

/** Lets `write` fill and check a file of another name, which becomes `target` only if that ends well. */
export async function writeChecked(target: string, write: (partial: string) => Promise<void>): Promise<void> {
  const directory = path.dirname(target);
  await mkdir(directory, { recursive: true });
  await removeAbandonedParts(directory);
  const partial = path.join(directory, `${randomUUID()}.part`);
  try {
    await write(partial);
    await rename(partial, target);
  } finally {
    await rm(partial, { force: true });
  }
}

export const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

/** Writes a download to `file`, with its progress shown, and checks it. Gives its size. */
export async function saveJar(
  body: Readable,
  file: string,
  expected: { name: string; size?: number; checksum: Promise<Checksum | undefined> },
  log: Logger,
): Promise<number> {
  const progress = log.progress(expected.name);
  const output = createWriteStream(file);
  const copied = pipeline(body, output);
  const ofSize = expected.size ? ` of ${megabytes(expected.size)}` : '';
  body.on('data', () => progress.update(`${megabytes(output.bytesWritten)}${ofSize}`));
  await copied.finally(() => progress.done());
  const fault = await whyNotAJar(file);
  if (fault) throw new BadResponse(fault);
  const checksum = await expected.checksum;
  if (checksum && !(await isIntact(file, checksum)))
    throw new BadResponse(`the ${checksum.algorithm} checksum does not match`);
  return output.bytesWritten;
}
