import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { kindOf } from '../../shared/files.ts';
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

/** Makes a finished directory an entry of the store. Of two processes that do so at once, the first counts. */
export async function addToStore(finished: string, entry: string): Promise<void> {
  await mkdir(path.dirname(entry), { recursive: true });
  await rename(finished, entry).catch((error) => {
    if (!kindOf(entry)) throw error;
  });
}
