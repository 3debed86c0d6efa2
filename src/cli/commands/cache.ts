import { lstat, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { megabytes } from '../../artifacts/jar-file.ts';
import { Setup } from '../../setup/setup.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import { ifPresent } from '../../shared/files/fs.ts';
import { walkFiles } from '../../shared/files/walk.ts';
import { textTable } from '../../shared/formats/table.ts';
import { type Invocation, print, printJson } from '../command.ts';

const SYSTEM = '-(linux|darwin|win32)-\\w+(-musl)?';

/**
 * The store's directories, what is in each, and the names that we give to its entries. `DB_MATRIX_HOME` may be a
 * directory that has other things under these names. The state beside them is no cache.
 */
const PARTS = {
  servers: { kind: 'server', names: new RegExp(`${SYSTEM}$|^\\.work-`) },
  initialised: { kind: 'data directory', names: new RegExp(`${SYSTEM}-[\\da-f]{12}$`) },
  drivers: { kind: 'drivers', names: /^[\da-f]{12}$/ },
  compiled: { kind: 'compiled CLI', names: /^v\d+\.\d+\.\d+-\w+-[\da-f]+(-\d+)?$|^[\da-f]{8}$/ },
  repositories: { kind: "build tool's repositories", names: /^[\da-f]{16,}\.json$/ },
};

interface Entry {
  kind: string;
  name: string;
  bytes: number;
  file: string;
}

async function sizeOf(file: string): Promise<number> {
  const stats = await ifPresent(lstat(file));
  if (!stats?.isDirectory()) return stats?.size ?? 0;
  const files = [...walkFiles(file, { ignoresErrors: true })];
  const sizes = await Promise.all(files.map((each) => sizeOf(each.path)));
  return sizes.reduce((sum, size) => sum + size, 0);
}

async function entriesIn(home: string): Promise<Entry[]> {
  const entries = [];
  for (const [part, { kind, names }] of Object.entries(PARTS)) {
    for (const name of (await ifPresent(readdir(path.join(home, part)))) ?? []) {
      const file = path.join(home, part, name);
      if (names.test(name)) entries.push({ kind, name, bytes: await sizeOf(file), file });
    }
  }
  return entries;
}

async function clear(home: string, entries: Entry[]): Promise<void> {
  const inUse = [...new Set((await Setup.all(home)).map(({ header }) => `"${header.profile}"`))];
  if (inUse.length > 0) {
    throw new UsageError(`The store is in use by ${inUse.join(', ')}.`, {
      remedy: 'Run "db-matrix down --all" first.',
    });
  }
  for (const { file } of entries) await rm(file, { recursive: true, force: true });
}

export async function cache({ args: [action = 'list'], settings: { home }, has }: Invocation): Promise<void> {
  if (action !== 'list' && action !== 'clear') {
    throw new UsageError(`"${action}" is nothing that cache does.`, {
      remedy: 'Write "db-matrix cache" or "db-matrix cache clear".',
    });
  }
  const entries = await entriesIn(home);
  const total = megabytes(entries.reduce((sum, { bytes }) => sum + bytes, 0));
  if (action === 'clear') await clear(home, entries);
  if (has('json')) return printJson({ directory: home, entries: entries.map(({ file, ...entry }) => entry) });
  if (action === 'clear') return print(`Removed ${total} from ${home}`);
  if (entries.length > 0)
    print(
      textTable([['What', 'Name', 'Size'], ...entries.map(({ kind, name, bytes }) => [kind, name, megabytes(bytes)])]),
    );
  print(`${total} in ${home}`);
}
