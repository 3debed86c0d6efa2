import { readdir, stat, utimes } from 'node:fs/promises';
import path from 'node:path';
import { isInMemory } from '../plan/plan.ts';
import { digest } from '../shared/files/digest.ts';
import type { Database, DatabaseContext } from './context.ts';
import type { UseDetector } from './provider.ts';

/** The database's file, and those that its engine keeps beside it, such as `app.mv.db` or `app-wal`. */
async function filesOf({ plan }: Database, { settings }: DatabaseContext): Promise<string[]> {
  const file = path.resolve(settings.projectDir, plan.connection.database.replace(/^file:/, ''));
  const directory = path.dirname(file);
  const names = await readdir(directory).catch(() => []);
  // All of a fresh file's directory is the database's.
  if (plan.freshFile) return [directory, ...names.map((name) => path.join(directory, name))];
  const name = path.basename(file);
  const isOfDatabase = (other: string) =>
    other === name || /^(\.\w+)+$|^-(wal|shm|journal)$/.test(other.slice(name.length));
  return names
    .filter((other) => other.startsWith(name) && isOfDatabase(other))
    .map((other) => path.join(directory, other));
}

/** Changes when a file is written; and for a fresh file, which no indexer or back-up reads, when it is read. */
async function stateOf(database: Database, context: DatabaseContext): Promise<string> {
  const states: string[] = [];
  for (const file of await filesOf(database, context)) {
    const stats = await stat(file, { bigint: true }).catch(() => undefined);
    const lastRead = database.plan.freshFile && stats?.isFile() ? stats.atimeNs : '';
    states.push(`${file} ${stats?.size} ${stats?.mtimeNs} ${lastRead}`);
  }
  return digest(states);
}

/** A file that is untouched proves nothing: Django, for one, tests on SQLite in memory whatever file is named. */
export const fileUseDetector: UseDetector<string> = {
  async mark(database, context) {
    if (isInMemory(database.plan)) return '';
    // Linux notes a read only if the last one was long ago.
    if (database.plan.freshFile) await utimes(database.plan.connection.database, 0, new Date()).catch(() => {});
    return stateOf(database, context);
  },

  async since(mark, database, context) {
    if (isInMemory(database.plan))
      return {
        use: 'unknown',
        why: "the database is in the tests' own memory, which only a test JVM of Maven or Gradle reports on",
      };
    if ((await stateOf(database, context)) !== mark) return { use: 'used' };
    return { use: 'unknown', why: 'its file is untouched, so the tests either skip it or run this engine in memory' };
  },
};
