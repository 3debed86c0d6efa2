import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { codeOf, Failure } from '../shared/errors.ts';
import { byCodeUnit, ifPresent, writeAtomically } from '../shared/files.ts';
import type { Owner } from '../shared/process-id.ts';
import type { Journal } from '../shared/undo-log.ts';

/** The version of all that lies in a set-up's directory. */
export const STATE_FORMAT = 1;

export interface Header {
  format: number;
  id: string;
  /** As `Date.now()` counts. */
  created: number;
  profile: string;
  baseName: string;
  root: string;
  projectDir: string;
  /** The process that began the set-up. */
  owner: Owner;
  /** It outlives its owner, until `down` or the post step. */
  kept: boolean;
  /** The workflow job that it belongs to. */
  job?: string;
}

const PRIVATE = 0o600;

async function readJson<T>(file: string): Promise<T | undefined> {
  const text = await ifPresent(readFile(file, 'utf8'));
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    throw new Failure('This state file is damaged.', { file, remedy: 'Delete it, then run "db-matrix down".' });
  }
}

/**
 * One set-up's directory: a header, named records, and the journal. Each is a file of its own, written whole, so that
 * several processes can share it and a crash tears none.
 */
export class StateDirectory<Records, Entry extends { kind: string }> implements Journal<Entry> {
  readonly directory: string;
  readonly header: Header;
  #recorded = 0;

  constructor(directory: string, header: Header) {
    this.directory = directory;
    this.header = header;
  }

  read<Name extends keyof Records & string>(name: Name): Promise<Records[Name] | undefined> {
    return readJson(path.join(this.directory, `${name}.json`));
  }

  write<Name extends keyof Records & string>(name: Name, value: Records[Name]): Promise<void> {
    return writeAtomically(path.join(this.directory, `${name}.json`), JSON.stringify(value), PRIVATE);
  }

  async record(entry: Entry): Promise<void> {
    this.#recorded = Math.max(this.#recorded + 1, Date.now() * 1000);
    await writeAtomically(
      path.join(this.directory, 'undo', `${this.#recorded}-${process.pid}.json`),
      JSON.stringify(entry),
      PRIVATE,
    );
  }

  /** The journal, newest first. `forget` removes an entry that has been undone. */
  async entries(): Promise<{ entry: Entry; forget(): Promise<void> }[]> {
    const directory = path.join(this.directory, 'undo');
    const names = ((await ifPresent(readdir(directory))) ?? [])
      .filter((name) => name.endsWith('.json'))
      .sort(byCodeUnit)
      .reverse();
    const entries = [];
    for (const file of names.map((name) => path.join(directory, name))) {
      const entry = await readJson<Entry>(file);
      if (entry) entries.push({ entry, forget: () => rm(file, { force: true }) });
    }
    return entries;
  }

  remove(): Promise<void> {
    return rm(this.directory, { recursive: true, force: true, maxRetries: 3 });
  }
}

const setUpsIn = (home: string) => path.join(home, 'state', 'set-ups');

export async function readHeader(directory: string): Promise<Header | undefined> {
  const header = await readJson<Header>(path.join(directory, 'header.json'));
  return header?.format === STATE_FORMAT ? header : undefined;
}

/** Makes the directory `name`, header and all, in one step. `undefined` if it is already there. */
export async function claimDirectory(home: string, name: string, header: Header): Promise<string | undefined> {
  const directory = path.join(setUpsIn(home), name);
  const draft = path.join(home, 'state', `new-${randomUUID()}`);
  await mkdir(setUpsIn(home), { recursive: true });
  await mkdir(draft, { mode: 0o700 });
  try {
    await writeAtomically(path.join(draft, 'header.json'), JSON.stringify(header), PRIVATE);
    await rename(draft, directory);
    return directory;
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (['ENOTEMPTY', 'EEXIST', 'EPERM'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

/** Every set-up under `home` in a format that this release knows, newest first. */
export async function listDirectories(home: string): Promise<{ directory: string; header: Header }[]> {
  const names = (await ifPresent(readdir(setUpsIn(home)))) ?? [];
  const found = await Promise.all(
    names.map(async (name) => {
      const directory = path.join(setUpsIn(home), name);
      const header = await readHeader(directory).catch(() => undefined);
      return header ? [{ directory, header }] : [];
    }),
  );
  return found.flat().sort((a, b) => b.header.created - a.header.created);
}
