import { closeSync, openSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Plan } from '../plan/plan.ts';
import type { Database, DatabaseContext } from '../servers/context.ts';
import { providerOf } from '../servers/providers.ts';
import { distFile } from '../shared/assets.ts';
import { together } from '../shared/async.ts';
import { Failure, Failures } from '../shared/errors/errors.ts';
import { ifPresent } from '../shared/files/fs.ts';
import { withOwnNodeOptions } from '../shared/processes/own-node.ts';
import { startProcess } from '../shared/processes/process.ts';
import { type ProcessId, processIdOf } from '../shared/processes/process-id.ts';
import { waitFor } from '../shared/retry.ts';
import { DAY } from '../shared/time.ts';
import { startDatabase } from './lifecycle.ts';
import type { Setup } from './setup.ts';
import type { Context, Records } from './state.ts';
import { BACKGROUND_STOP_LIMIT, isStartingInBackground } from './teardown.ts';

const BACKGROUND_LOG = 'worker.log';

/** Waits for a record that another task or process is to write. That one has limits of its own, and may fail or die. */
async function awaitRecord<Name extends keyof Records>(
  setup: Setup,
  name: Name,
  isWriterAlive: () => Promise<boolean>,
  signal: AbortSignal,
): Promise<Records[Name]> {
  const stopped = new Failure(`The set-up of "${setup.header.profile}" was stopped before it had finished.`, {
    remedy: 'Set the profile up again.',
  });
  const probe = async () => {
    // In this order, a writer that has just finished is not taken for one that has died.
    const isAlive = await isWriterAlive();
    const failed = await setup.read('failed');
    if (failed?.length) throw new Failures(failed);
    const record = await setup.read(name);
    if (!record && !isAlive) throw stopped;
    return record;
  };
  const record = await waitFor(probe, DAY, signal);
  if (!record) throw stopped;
  return record;
}

export function databaseContext(setup: Setup, { settings, log, signal, cache }: Context): DatabaseContext {
  const isFetching = async () => !!(await setup.holder());
  const classpath = () => awaitRecord(setup, 'loginClasspath', isFetching, signal);
  const findSources: DatabaseContext['findSources'] = async (repositories) => {
    const { findUsersRepositories } = await import('../languages/jvm/drivers.ts');
    return findUsersRepositories(repositories, { settings, log, signal, undoLog: setup });
  };
  const awaitCompanions = async (names: string[]) => {
    const companions = await (await setup.outermost()).companions();
    for (const companion of companions.filter(({ header }) => names.includes(header.profile))) {
      const isStarting = async () => (await isFetching()) || isStartingInBackground(companion);
      await awaitRecord(companion, 'ready', isStarting, signal);
    }
  };
  const { header, directory } = setup;
  return {
    settings,
    log,
    signal,
    cache,
    undoLog: setup,
    id: header.id,
    // A companion may be a replica or a proxy, in which no template must be made.
    mayBeReset: header.kept && !setup.slot.outer,
    directory,
    classpath,
    findSources,
    awaitCompanions,
  };
}

/** Starts the database in this process, and writes down that it is ready. */
export async function startHere(
  plan: Plan,
  setup: Setup,
  context: Context,
  announce?: DatabaseContext['announce'],
): Promise<Database> {
  const database = await startDatabase(plan, { ...databaseContext(setup, context), announce });
  await setup.write('address', database);
  await setup.write('ready', { ...database, setupMs: Date.now() - setup.header.created });
  return database;
}

/** What a background process is started for: to start the database, to count its work, or to lend copies of it. */
export type BackgroundTask = 'start' | 'count' | 'lend';

/** Starts a process of ours that outlives this one, until its task is done or tear-down ends it. */
export async function startBackgroundTask(
  task: BackgroundTask,
  setup: Setup,
  { settings }: Context,
): Promise<ProcessId> {
  const logFile = openSync(path.join(setup.directory, BACKGROUND_LOG), 'a', 0o600);
  try {
    const env = withOwnNodeOptions(settings.env);
    // Tear-down asks the background process to stop, and so it needs no signal.
    const options = { env, signal: new AbortController().signal, limit: Infinity, undoLog: setup };
    const command = [process.execPath, distFile('background.js'), setup.directory, task];
    const { child } = await startProcess(
      command,
      { ...options, finishFirst: BACKGROUND_STOP_LIMIT },
      { stdio: ['ignore', logFile, logFile] },
    );
    child.unref();
    return processIdOf(child.pid);
  } finally {
    closeSync(logFile);
  }
}

/** Leaves the start to a worker. Resolves once the database's address is known. */
export async function startInBackground(plan: Plan, setup: Setup, context: Context): Promise<Database> {
  if (context.cache) await providerOf(plan).fetchAhead?.(plan, databaseContext(setup, context));
  await setup.write('worker', await startBackgroundTask('start', setup, context));
  return awaitRecord(setup, 'address', () => isStartingInBackground(setup), context.signal);
}

/** Waits until the database is ready, and shows what a background process has said on the way. */
export async function awaitReady(setup: Setup, { log, signal }: Context): Promise<Records['ready']> {
  const wasInBackground = (await (await setup.outermost()).phase()) === 'starting';
  try {
    return await awaitRecord(setup, 'ready', () => isStartingInBackground(setup), signal);
  } finally {
    const said = wasInBackground && (await ifPresent(readFile(path.join(setup.directory, BACKGROUND_LOG), 'utf8')));
    if (said) log.info(said.trimEnd());
  }
}

/** The same for a set-up and its companions, in the order of `members`. The first failure ends the wait. */
export async function awaitAllReady(setup: Setup, context: Context): Promise<Records['ready'][]> {
  const members = await setup.members();
  return together(context.signal, (signal) => members.map((member) => awaitReady(member, { ...context, signal })));
}
