import { chmodSync, chownSync, mkdirSync, realpathSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Build } from '../../engines/native.ts';
import type { Plan } from '../../plan/plan.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { digest } from '../../shared/files/digest.ts';
import { kindOf } from '../../shared/files/fs.ts';
import type { Recorded } from '../../shared/undo-log.ts';
import type { DatabaseContext, ServerUndo } from '../context.ts';
import { requireRunnable } from './causes.ts';
import type { FoundBuild } from './find-build.ts';
import { logFileOf } from './stop.ts';
import { forbidsPrograms, isOpenToAll, serverUser, type User } from './system.ts';
import { copyData, linkTree } from './trees.ts';

const MEMORY = '/dev/shm';
const LEAST_FREE_MEMORY = 1024 ** 3;
/** In an instance's first directory: its undo step, by which `down` finds it if the state is lost. */
export const INSTANCE_FILE = 'site.json';

/** The directories of one server. They are outside the store, which its user may not be allowed to enter. */
export interface Instance {
  build: Build;
  user: User | undefined;
  dataDirectory: string;
  scratchDirectory: string;
  logFile: string;
  step: ServerUndo;
  recorded: Recorded<ServerUndo>;
}

export const instancePrefix = (home: string) => `db-matrix-server-${digest(home, 8)}-`;

/** Each that exists, the user's own first. */
export function temporaryDirectories(): string[] {
  const all = process.platform === 'win32' ? [tmpdir()] : [tmpdir(), '/tmp', '/var/tmp'];
  return [...new Set(all.filter((each) => kindOf(each) === 'directory').map((each) => realpathSync(each)))];
}

function temporaryDirectoryFor(user: User | undefined, holdsPrograms: boolean): string {
  const open = temporaryDirectories().filter((each) => !user || isOpenToAll(each));
  const chosen = open.find((each) => !holdsPrograms || !forbidsPrograms(each)) ?? open[0];
  if (chosen) return chosen;
  throw new Failure(`There is no temporary directory for a server: ${tmpdir()} is missing or closed to its user.`, {
    remedy: 'Set TMPDIR to a directory that every user may enter.',
  });
}

/** Whether the programs must appear in another place to be run. */
function needsLinks(home: string, user: User | undefined): boolean {
  // MariaDB's installer is a script that takes a space in its path for the end of it.
  const hasSpace = process.platform !== 'win32' && /\s/.test(home);
  return hasSpace || forbidsPrograms(realpathSync(home)) || (!!user && !isOpenToAll(realpathSync(home)));
}

function hasRoomInMemory(): boolean {
  if (process.platform !== 'linux' || !kindOf(MEMORY)) return false;
  const { bavail, bsize } = statfsSync(MEMORY);
  return bavail * bsize >= LEAST_FREE_MEMORY;
}

/** Another user may pass through it, to what is theirs. It fails if anybody has made it first. */
function makeTop(directory: string, user: User | undefined): void {
  mkdirSync(directory, { mode: 0o700 });
  if (user) chmodSync(directory, 0o711);
}

function makePrivateDirectory(directory: string, user: User | undefined): void {
  mkdirSync(directory, { mode: 0o700 });
  if (user) chownSync(directory, user.uid, user.gid);
}

export function writePrivateFiles(files: Record<string, string>, user: User | undefined): void {
  for (const [file, text] of Object.entries(files)) {
    writeFileSync(file, text, { mode: 0o600 });
    if (user) chownSync(file, user.uid, user.gid);
  }
}

/** Makes an instance, and puts it on the undo log. Its data directory is a copy of `initialised`, or else empty. */
export async function makeInstance(
  { engine, profile }: Plan,
  found: FoundBuild,
  context: DatabaseContext,
  initialised?: string,
): Promise<Instance> {
  const { settings, undoLog, id } = context;
  const user = serverUser();
  const name = `${instancePrefix(settings.home)}${id}`;
  const isLinked = needsLinks(found.home, user);
  const top = path.join(temporaryDirectoryFor(user, isLinked), name);
  if (isLinked) requireRunnable(path.dirname(top));
  // AppArmor lets an installed server write to /tmp, but not to memory. And programs may not run from there.
  const isInMemory = settings.tune && !found.isInstalled && hasRoomInMemory();
  const dataTop = isInMemory ? path.join(MEMORY, name) : top;
  const build = {
    home: isLinked ? path.join(top, 'programs') : found.home,
    version: found.version,
    program: found.program,
  };
  const dataDirectory = path.join(dataTop, 'data');
  const directories = [...new Set([top, dataTop])];
  const step: ServerUndo = { kind: 'server', engine, build, dataDirectory, directories };
  const recorded = await undoLog.record(step);

  for (const directory of directories) makeTop(directory, user);
  writeFileSync(
    path.join(top, INSTANCE_FILE),
    JSON.stringify({ step, owner: id, profile: profile.name, root: settings.root }),
    { mode: 0o600 },
  );
  if (!initialised) makePrivateDirectory(dataDirectory, user);
  const copying = initialised && copyData(initialised, dataDirectory, user);
  try {
    if (isLinked) linkTree(found.home, build.home);
  } finally {
    await copying;
  }
  const scratchDirectory = path.join(dataTop, 'scratch');
  makePrivateDirectory(scratchDirectory, user);
  return { build, user, dataDirectory, scratchDirectory, logFile: logFileOf(step), step, recorded };
}
