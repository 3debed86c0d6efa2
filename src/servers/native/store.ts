import { randomUUID } from 'node:crypto';
import { lstatSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { ifPresent, kindOf } from '../../shared/files/fs.ts';
import { walk } from '../../shared/files/walk.ts';
import type { DatabaseContext } from '../context.ts';

/** The unpacked builds, and the data directories as their servers have just initialised them. */
export const buildsIn = (home: string) => path.join(home, 'servers');
export const initialisedIn = (home: string) => path.join(home, 'initialised');

/** Does `work` in a new directory beside the store's entries, which is gone after any exit. */
export async function withWorkDirectory<T>(
  { settings, undoLog }: DatabaseContext,
  work: (directory: string) => Promise<T>,
): Promise<T> {
  const directory = path.join(buildsIn(settings.home), `.work-${randomUUID()}`);
  const recorded = await undoLog.record({ kind: 'directory', directory });
  try {
    await mkdir(directory, { recursive: true });
    return await work(directory);
  } finally {
    await rm(directory, { recursive: true, force: true, maxRetries: 3 });
    await recorded.forget();
  }
}

/** In each entry: the size of each of its files, as they were when it was made. */
const CONTENTS = 'db-matrix-contents.json';

function writeContents(directory: string): void {
  const entries = [...walk(directory)].filter(({ relativePath }) => relativePath !== CONTENTS);
  const sizes = entries.map((entry) => [entry.relativePath, sizeOf(entry.path)]);
  writeFileSync(path.join(directory, CONTENTS), JSON.stringify(Object.fromEntries(sizes)));
}

/** 0 for what is no file, and `undefined` for what is missing. */
function sizeOf(file: string): number | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  return stats && (stats.isFile() ? stats.size : 0);
}

/** Whether an entry has lost a file or a part of one. One that version 1.0.0 has made is taken as it is first seen. */
export function isDamaged(entry: string): boolean {
  try {
    if (!kindOf(path.join(entry, CONTENTS))) writeContents(entry);
    const sizes = Object.entries(JSON.parse(readFileSync(path.join(entry, CONTENTS), 'utf8')));
    return sizes.some(([name, size]) => sizeOf(`${entry}${path.sep}${name}`) !== size);
  } catch (error) {
    return error instanceof SyntaxError;
  }
}

/** Takes an entry out of the store in one step, so that no other process finds half of it. */
export function discard(entry: string, context: DatabaseContext): Promise<void> {
  context.log.info(`${path.basename(entry)} in the store is damaged, so it is made anew`);
  return withWorkDirectory(context, async (directory) => {
    await ifPresent(rename(entry, path.join(directory, 'damaged')));
  });
}

/** Makes a finished directory an entry of the store. Of two processes that do so at once, the first counts. */
export async function addToStore(finished: string, entry: string): Promise<void> {
  if (!kindOf(path.join(finished, CONTENTS))) writeContents(finished);
  await mkdir(path.dirname(entry), { recursive: true });
  await rename(finished, entry).catch((error) => {
    if (!kindOf(entry)) throw error;
  });
}

/** Gives the entry, which `fill` first makes unless it is there whole. The directory that it gets does not exist yet. */
export async function keptOrMade(
  entry: string,
  context: DatabaseContext,
  fill: (directory: string) => Promise<void>,
): Promise<string> {
  if (kindOf(entry) && isDamaged(entry)) await discard(entry, context);
  if (kindOf(entry)) return entry;
  await withWorkDirectory(context, async (work) => {
    const directory = path.join(work, 'entry');
    await fill(directory);
    // It may have begun as a copy of another entry.
    rmSync(path.join(directory, CONTENTS), { force: true });
    await addToStore(directory, entry);
  });
  return entry;
}
