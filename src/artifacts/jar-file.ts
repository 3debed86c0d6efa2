import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { ifPresent } from '../shared/files.ts';

const END_OF_ARCHIVE = Buffer.from('PK\x05\x06', 'latin1');
const LONGEST_TRAILER = 22 + 0xffff;
const ABANDONED_AFTER = 60 * 60 * 1000;

/** Why a file cannot be a whole jar; `undefined` if it can. */
export async function jarFault(file: string): Promise<string | undefined> {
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

/** Lets `write` fill and check a file of another name, which becomes `target` only if that ends well. */
export async function publish(target: string, write: (partial: string) => Promise<void>): Promise<void> {
  const directory = path.dirname(target);
  await mkdir(directory, { recursive: true });
  for (const name of (await readdir(directory)).filter((entry) => entry.endsWith('.part'))) {
    const left = await ifPresent(stat(path.join(directory, name)));
    if (left && Date.now() - left.mtimeMs > ABANDONED_AFTER) await rm(path.join(directory, name), { force: true });
  }
  const partial = path.join(directory, `${randomUUID()}.part`);
  try {
    await write(partial);
    await rename(partial, target);
  } finally {
    await rm(partial, { force: true });
  }
}
