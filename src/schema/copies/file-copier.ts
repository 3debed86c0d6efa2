import { constants, statSync } from 'node:fs';
import { copyFile, mkdir, rm, utimes, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plan } from '../../plan/plan.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { type Copier, ownName } from './copier.ts';

/** A writer that has not closed the database leaves a part of it in one of these. */
const JOURNALS = ['-wal', '-journal'];

async function copyDatabase(from: string, to: string): Promise<void> {
  // A file that nothing has written to yet is an empty database.
  if (!kindOf(from)) return writeFile(to, '');
  for (const suffix of ['', ...JOURNALS]) {
    if (kindOf(from + suffix)) await copyFile(from + suffix, to + suffix, constants.COPYFILE_FICLONE);
  }
}

async function removeDatabase(file: string): Promise<void> {
  for (const suffix of ['', '-shm', ...JOURNALS]) await rm(file + suffix, { force: true, maxRetries: 3 });
}

/** For a database that is one file. The template and the fresh copies are in the set-up's own `directory`. */
export async function fileCopier({ connection: { database } }: Plan, directory: string): Promise<Copier> {
  const copies = path.join(directory, 'copies');
  await mkdir(copies, { recursive: true });
  return {
    async takeTemplate() {
      const name = path.join(copies, ownName('template'));
      await copyDatabase(database, name);
      return { name, source: database, bytes: statSync(name).size, losses: [], details: undefined };
    },
    newName: () => path.join(copies, ownName('fresh') + path.extname(database)),
    async copy(template, name) {
      await copyDatabase(template.name, name);
      // From these times on, the system notes any read or write.
      await utimes(name, 0, 0);
    },
    drop: removeDatabase,
    lastUseOf(name) {
      const stats = statSync(name, { throwIfNoEntry: false });
      return stats ? Math.max(stats.atimeMs, stats.mtimeMs) : Date.now();
    },
    close: async () => {},
  };
}
