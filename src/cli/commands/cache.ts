import { lstat, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { megabytes } from '../../artifacts/jar-file.ts';
import { Setup } from '../../setup/setup.ts';
import { UsageError } from '../../shared/errors.ts';
import { ifPresent } from '../../shared/files.ts';
import { textTable } from '../../shared/formats/table.ts';
import { type Invocation, print, printJson } from '../command.ts';

/** The store's directories, and what is in each. The state beside them is no cache. */
const PARTS = {
  servers: 'server',
  initialised: 'data directory',
  drivers: 'drivers',
  compiled: 'compiled CLI',
  repositories: "build tool's repositories",
};

async function sizeOf(file: string): Promise<number> {
  const stats = await ifPresent(lstat(file));
  if (!stats?.isDirectory()) return stats?.size ?? 0;
  const sizes = await Promise.all(
    ((await ifPresent(readdir(file))) ?? []).map((name) => sizeOf(path.join(file, name))),
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

async function entriesIn(home: string): Promise<{ kind: string; name: string; bytes: number }[]> {
  const entries = [];
  for (const [part, kind] of Object.entries(PARTS)) {
    for (const name of (await ifPresent(readdir(path.join(home, part)))) ?? []) {
      entries.push({ kind, name, bytes: await sizeOf(path.join(home, part, name)) });
    }
  }
  return entries;
}

async function clear(home: string): Promise<void> {
  const inUse = [...new Set((await Setup.all(home)).map(({ header }) => `"${header.profile}"`))];
  if (inUse.length > 0) {
    throw new UsageError(`The store is in use by ${inUse.join(', ')}.`, {
      remedy: 'Run "db-matrix down --all" first.',
    });
  }
  for (const part of Object.keys(PARTS)) await rm(path.join(home, part), { recursive: true, force: true });
}

export async function cache({ args: [action = 'list'], settings: { home }, has }: Invocation): Promise<void> {
  if (action !== 'list' && action !== 'clear') {
    throw new UsageError(`"${action}" is nothing that cache does.`, {
      remedy: 'Write "db-matrix cache" or "db-matrix cache clear".',
    });
  }
  const entries = await entriesIn(home);
  const total = megabytes(entries.reduce((sum, { bytes }) => sum + bytes, 0));
  if (action === 'clear') await clear(home);
  if (has('json')) return printJson({ directory: home, entries });
  if (action === 'clear') return print(`Removed ${total} from ${home}`);
  if (entries.length > 0)
    print(
      textTable([['What', 'Name', 'Size'], ...entries.map(({ kind, name, bytes }) => [kind, name, megabytes(bytes)])]),
    );
  print(`${total} in ${home}`);
}
