import type { FileContext, FileUndo } from '../handoff/files/overwrite.ts';
import type { Staged } from '../handoff/stage.ts';
import { Failure } from '../shared/errors/errors.ts';
import { Lock } from '../shared/files/lock.ts';
import { type BuildSettings, writtenPaths } from '../shared/settings.ts';
import { MINUTE } from '../shared/time.ts';
import { Setup } from './setup.ts';
import type { Context } from './state.ts';
import { undoSteps } from './undo.ts';

const LOCK_LIMIT = 10 * MINUTE;

async function changesBy(setup: Setup): Promise<FileUndo[]> {
  return (await setup.steps()).flatMap(({ step }) => (step.kind === 'file' ? step : []));
}

export async function fileContextOf(
  setup: Setup,
  { log }: Context,
): Promise<FileContext & { id: string; undoLog: Setup }> {
  return { id: setup.header.id, directory: setup.directory, undoLog: setup, earlier: await changesBy(setup), log };
}

/** Puts back the project's files that a set-up has changed. The caller holds its lock. */
export async function restoreProjectFiles(setup: Setup, context: Context): Promise<void> {
  const failed = await undoSteps(setup, ({ kind }) => kind === 'file', context);
  if (failed.length === 0) return;
  throw new Failure(`"${setup.header.profile}" could not be taken out of the project's files.`, {
    remedy: 'Mend the cause above.',
  });
}

/** Takes another set-up out of the project's files. False if a command is working on it. */
async function displace(other: Setup, context: Context): Promise<boolean> {
  const release = !(await other.holderWithoutLock()) && (await other.slot.lock.tryAcquire());
  if (!release) return false;
  try {
    if (!(await other.exists())) return true;
    context.log.info(`Taking "${other.header.profile}" out of the project's files`);
    await restoreProjectFiles(other, context);
    return true;
  } finally {
    release();
  }
}

/** The other set-ups that have changed files, each with those files. */
async function otherOwners(setup: Setup, { settings }: Context): Promise<Map<Setup, Set<string>>> {
  const owners = new Map<Setup, Set<string>>();
  for (const other of await Setup.all(settings.home)) {
    const changes = other.header.id === setup.header.id ? [] : await changesBy(other).catch(() => []);
    if (changes.length > 0) owners.set(other, new Set(changes.map(({ file }) => file)));
  }
  return owners;
}

async function writeAsOnlyOwner(setup: Setup, staged: Staged, build: BuildSettings, context: Context): Promise<void> {
  const owners = await otherOwners(setup, context);
  const claim = async (file: string) => {
    for (const [other, files] of owners) {
      if (!files.has(file)) continue;
      if (!(await displace(other, context))) {
        const remedy = 'Wait until it has ended, or stop it with "db-matrix down".';
        throw new Failure(`Another run has written "${other.header.profile}" into this file.`, { file, remedy });
      }
      owners.delete(other);
    }
  };
  const { writeProjectFiles } = await import('../handoff/files/project-files.ts');
  await writeProjectFiles(staged, build, { ...(await fileContextOf(setup, context)), claim });
}

/** Writes the profile into the project's files. Each file has one owner at a time, so its backup is the original. */
export async function changeProjectFiles(
  setup: Setup,
  staged: Staged,
  build: BuildSettings,
  context: Context,
): Promise<void> {
  // The profile that the project had before must not show through, even in files that this one leaves alone.
  for (const other of (await otherOwners(setup, context)).keys()) {
    if (other.header.projectDir === setup.header.projectDir) await displace(other, context);
  }
  if (writtenPaths(build).length === 0) return;
  const release = await new Lock(context.settings.home, 'project-files').acquire(LOCK_LIMIT, context.signal);
  if (!release)
    throw new Failure("Another command is still writing a project's files.", { remedy: 'Wait until it has ended.' });
  try {
    await writeAsOnlyOwner(setup, staged, build, context);
  } finally {
    release();
  }
}
