// Watches a database from when its use counts. Our own work on it, such as a reset, is done while the watch is paused.
// A companion may be a proxy for that database, so we talk to companions only outside the database's own watch.

import { forgetTestJvms } from '../languages/jvm/test-jvms.ts';
import type { DetectedUse } from '../servers/provider.ts';
import { providerOf } from '../servers/providers.ts';
import { mayCountWork } from '../servers/work-counter.ts';
import type { WorkLog } from '../shared/work.ts';
import { startCounterHere, startCounterInBackground, stopCounter } from './counter.ts';
import { databaseContext } from './database.ts';
import { lendingSince } from './fresh.ts';
import type { Setup } from './setup.ts';
import type { Context, Watch } from './state.ts';

/** Where the server's work is counted. `nowhere`: it is only noted whether anybody has used the database. */
export type Counting = 'here' | 'in the background' | 'nowhere';

/** What a watch has seen: the server's work, in a log for each stretch between pauses; or else only whether it was used. */
export type Observation = { logs: WorkLog[] } | DetectedUse;

export interface CompanionUse {
  profile: string;
  use: DetectedUse['use'];
}

/** Where Maven and Gradle find the profile, and leave their receipts. */
export async function profileDirectoryOf(setup: Setup): Promise<string | undefined> {
  return (await setup.read('applied'))?.buildVariables.DB_MATRIX_HANDOFF;
}

async function markOf(setup: Setup, context: Context): Promise<unknown> {
  const database = await setup.read('ready');
  return database && providerOf(database.plan).useDetector?.mark(database, databaseContext(setup, context));
}

async function startCounter(setup: Setup, counting: Counting, context: Context): Promise<boolean> {
  const database = await setup.read('ready');
  if (counting === 'nowhere' || !database || !mayCountWork(database.plan)) return false;
  return counting === 'here' ? startCounterHere(setup, context) : startCounterInBackground(setup, context);
}

/** Only use from now on counts. */
export async function beginWatch(setup: Setup, counting: Counting, context: Context): Promise<void> {
  await stopCounter(setup);
  await Promise.all((await setup.companions()).map((companion) => beginWatch(companion, 'nowhere', context)));
  await setup.remove('work');
  await forgetTestJvms(await profileDirectoryOf(setup));
  const isCounted = await startCounter(setup, counting, context);
  const mark = isCounted ? undefined : await markOf(setup, context);
  await setup.write('watch', { since: Date.now(), isCounted, mark });
}

async function detectUse(setup: Setup, watch: Watch | undefined, context: Context): Promise<DetectedUse> {
  const database = await setup.read('ready');
  if (watch?.wasUsed) return { use: 'used' };
  if (watch && (await lendingSince(watch.since, setup))?.isCopyUsed) return { use: 'used' };
  const useDetector = database && providerOf(database.plan).useDetector;
  if (database && !useDetector) return { use: 'unknown', why: 'others may use that server too' };
  if (!useDetector || watch?.mark === undefined) return { use: 'unknown', why: 'no step has waited for the database' };
  return useDetector.since(watch.mark, database, databaseContext(setup, context));
}

/** What the database itself shows of its use since the watch began. Its work is counted no further. */
export async function observe(setup: Setup, context: Context): Promise<Observation> {
  const hasAnswered = await stopCounter(setup);
  const [watch, logs = []] = [await setup.read('watch'), await setup.read('work')];
  if (!watch?.isCounted) return detectUse(setup, watch, context);
  const [first, ...rest] = logs;
  const doubt = "a part of the server's work could not be counted";
  if (!first) return { use: 'unknown', why: doubt };
  return { logs: hasAnswered && !watch.isIncomplete ? logs : [{ ...first, doubt }, ...rest] };
}

/** Whether each companion has been used. It must follow `observe`. */
export async function observeCompanions(setup: Setup, context: Context): Promise<CompanionUse[]> {
  const useOf = async (companion: Setup) => {
    const { use } = await detectUse(companion, await companion.read('watch'), context);
    return { profile: companion.header.profile, use };
  };
  return Promise.all((await setup.companions()).map(useOf));
}

/** Notes the use so far, if there is a watch. What follows does not count, until `resumeWatch`. */
export async function pauseWatch(setup: Setup, context: Context): Promise<void> {
  for (const member of (await setup.members()).reverse()) await pauseOne(member, context);
}

async function pauseOne(setup: Setup, context: Context): Promise<void> {
  const watch = await setup.read('watch');
  if (!watch) return;
  if (watch.isCounted) {
    if (!(await stopCounter(setup))) await setup.write('watch', { ...watch, isIncomplete: true });
    return;
  }
  const { use } = await detectUse(setup, watch, context);
  await setup.write('watch', { since: watch.since, wasUsed: use === 'used' });
}

/** False if there is no watch to resume. */
export async function resumeWatch(setup: Setup, context: Context): Promise<boolean> {
  const watch = await setup.read('watch');
  if (!watch) return false;
  for (const companion of await setup.companions()) await resumeWatch(companion, context);
  if (!watch.isCounted) await setup.write('watch', { ...watch, mark: await markOf(setup, context) });
  else if (!(await startCounterInBackground(setup, context)))
    await setup.write('watch', { ...watch, isIncomplete: true });
  return true;
}
