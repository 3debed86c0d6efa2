// The background process behind DB_FRESH_URL. It lives no longer than its set-up.

import { requestClose, requestOpen, requestUsage } from '../schema/fresh/client.ts';
import type { Usage } from '../schema/fresh/pool.ts';
import { timeLimit } from '../shared/async.ts';
import { Failure } from '../shared/errors/errors.ts';
import { isRunning, processIdOf } from '../shared/processes/process-id.ts';
import { pause, waitFor } from '../shared/retry.ts';
import { MINUTE, SECOND } from '../shared/time.ts';
import { databaseContext, startBackgroundTask } from './database.ts';
import type { Setup } from './setup.ts';
import type { Context, Request } from './state.ts';

const ANSWER_LIMIT = MINUTE;

async function runningUrl(setup: Setup): Promise<string | undefined> {
  const endpoint = await setup.read('fresh');
  return endpoint && isRunning(endpoint.process) ? endpoint.url : undefined;
}

/** Gives DB_FRESH_URL. The database need not be ready. */
export async function startLending(setup: Setup, context: Context): Promise<string> {
  const earlier = await runningUrl(setup);
  if (earlier) return earlier;
  const background = await startBackgroundTask('lend', setup, context);
  await waitFor(async () => (await runningUrl(setup)) || !isRunning(background), ANSWER_LIMIT, context.signal);
  const url = await runningUrl(setup);
  if (url) return url;
  throw new Failure(`The process that lends the fresh databases of "${setup.header.profile}" has not started.`, {
    remedy: 'Check that a program may listen on 127.0.0.1.',
  });
}

/** What that process does. */
export async function lendUntilStopped(
  { freshToken = '', secrets }: Request,
  setup: Setup,
  context: Context,
): Promise<void> {
  const { Lender } = await import('../schema/fresh/lender.ts');
  const { serve } = await import('../schema/fresh/endpoint.ts');
  const lender = new Lender(async () => (await setup.read('ready'))?.plan, databaseContext(setup, context));
  const { url, server } = await serve(lender, freshToken, secrets);
  try {
    await setup.write('fresh', { url, process: processIdOf() });
    const { kept, owner } = setup.header;
    // A run that has been killed asks nobody to stop.
    while (!context.signal.aborted && (kept || isRunning(owner))) await pause(SECOND, context.signal).catch(() => {});
  } finally {
    server.close();
    server.closeAllConnections();
    await lender.stop();
  }
}

/** Resolves once copies are ready to be lent. */
export async function openLending(setup: Setup, { signal }: Context): Promise<void> {
  const url = await runningUrl(setup);
  if (url) await requestOpen(url, signal);
}

/** Takes all copies back, and lends none until `openLending`. */
export async function closeLending(setup: Setup, { signal }: Context): Promise<void> {
  const url = await runningUrl(setup);
  if (url) await requestClose(url, signal);
}

/** Waits until no copy is being made or dropped. `undefined` if no process lends any, or it does not answer. */
export async function lendingSince(since: number, setup: Setup): Promise<Usage | undefined> {
  const url = await runningUrl(setup);
  return url ? requestUsage(url, since, timeLimit(ANSWER_LIMIT)).catch(() => undefined) : undefined;
}
