// Runs a set-up's work counter: in the process that runs the tests, or else in the background. Any process can stop it.

import { startWorkCounter, type WorkCounter } from '../servers/work-counter.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { isRunning, isVisible, processIdOf } from '../shared/processes/process-id.ts';
import { pause, waitFor } from '../shared/retry.ts';
import { SECOND } from '../shared/time.ts';
import { databaseContext, startBackgroundTask } from './database.ts';
import { lendingSince } from './fresh.ts';
import type { Setup } from './setup.ts';
import type { Context } from './state.ts';

/** In milliseconds. It is shorter than any test runner takes to start, so a migration is told from the tests. */
const INTERVAL = 50;
/** After so many readings in a row that have found work, the pause is doubled, since each takes time from the tests. */
const UNBROKEN_READINGS = 40;
const ANSWER_LIMIT = 30 * SECOND;

/** The counters of this process, by their set-up's id. */
const ownCounters = new Map<string, { stop: AbortController; ended: Promise<void> }>();

async function countUntilStopped(counter: WorkCounter, setup: Setup, signal: AbortSignal): Promise<void> {
  const since = Date.now();
  for (let busyReadings = 0; ; ) {
    await pause(busyReadings < UNBROKEN_READINGS ? INTERVAL : 2 * INTERVAL, signal).catch(() => {});
    if (signal.aborted || !setup.has('counter') || setup.has('counterStop')) break;
    busyReadings = (await counter.read()) ? busyReadings + 1 : 0;
  }
  const log = await counter.finish((await lendingSince(since, setup))?.ownWork ?? []);
  // A set-up that has been torn down needs no log, and a missing one is noticed by whoever wants it.
  const keep = async () => {
    await setup.write('work', [...((await setup.read('work')) ?? []), log]);
    await setup.remove('counter');
  };
  await keep().catch(() => {});
}

/** False if the server's work cannot be counted. */
export async function startCounterHere(setup: Setup, context: Context): Promise<boolean> {
  const database = await setup.read('ready');
  // No copy may be half made as the counting begins.
  await lendingSince(Date.now(), setup);
  const counter = database && (await startWorkCounter(database, databaseContext(setup, context)));
  if (!counter) return false;
  await setup.remove('counterStop');
  await setup.write('counter', processIdOf());
  const stop = new AbortController();
  const ended = countUntilStopped(counter, setup, AbortSignal.any([stop.signal, context.signal]));
  ownCounters.set(setup.header.id, { stop, ended });
  return true;
}

/** What a background process does for `startCounterInBackground`. */
export async function countUntilAsked(setup: Setup, context: Context): Promise<void> {
  if (await startCounterHere(setup, context)) await ownCounters.get(setup.header.id)?.ended;
}

/** The same as `startCounterHere`, for steps that follow this process. */
export async function startCounterInBackground(setup: Setup, context: Context): Promise<boolean> {
  const background = await startBackgroundTask('count', setup, context);
  await waitFor(() => setup.has('counter') || !isRunning(background), ANSWER_LIMIT, context.signal);
  return setup.has('counter');
}

/** Has the counter add its log to the set-up's. False if there was one that could not, having been killed. */
export async function stopCounter(setup: Setup): Promise<boolean> {
  const own = ownCounters.get(setup.header.id);
  ownCounters.delete(setup.header.id);
  own?.stop.abort();
  await own?.ended;

  const process = await setup.read('counter');
  if (!process) return true;
  await setup.write('counterStop', true);
  const hasEnded = () => !setup.has('counter') || (isVisible(process) && !isRunning(process));
  if (process.pid !== processIdOf().pid) await waitFor(hasEnded, ANSWER_LIMIT, hurrySignal());
  const hasAnswered = !setup.has('counter');
  await setup.remove('counter');
  return hasAnswered;
}
