import { setTimeout as sleep } from 'node:timers/promises';
import { causeOfDeath, endOfLog } from '../databases/container/health.ts';
import { releasePort } from '../databases/container/ports.ts';
import { removeContainers } from '../databases/container/runtime.ts';
import { restoreOverlays } from '../integrations/files/overlays.ts';
import { restore } from '../integrations/files/overwrite.ts';
import { timeLimit } from '../shared/async.ts';
import { problemsOf } from '../shared/errors.ts';
import type { Logger } from '../shared/log.ts';
import { isAlive } from '../shared/process-id.ts';
import type { Environment, Settings } from '../shared/settings.ts';
import { runHook } from './hooks.ts';
import { jobOf, listSessions, type Session, type Undo } from './session.ts';

const HOOK_TIMEOUT = 10 * 60_000;
const WORKER_TIMEOUT = 30_000;

export interface TeardownContext {
  log: Logger;
  settings: { env: Environment };
}

function warnOf(error: unknown, log: Logger): void {
  for (const problem of problemsOf(error)) log.problem({ ...problem, severity: 'warning' });
}

async function undo(entry: Undo, { log, settings: { env } }: TeardownContext): Promise<void> {
  switch (entry.kind) {
    case 'container':
      return removeContainers(entry);
    case 'port':
      return releasePort(entry);
    case 'lease':
      return (await import('../databases/allocator.ts')).release(entry, env, log);
    case 'file':
    case 'own-file':
      return restore(entry, log);
    case 'overlays':
      return restoreOverlays(entry);
    case 'hook':
      // Its database is about to go, so it gets no second try.
      return runHook(entry, env, timeLimit(HOOK_TIMEOUT)).catch((error) => warnOf(error, log));
  }
}

/** Replays the journal, or its entries of one kind. An entry that fails is kept for the next time. */
export async function replay(session: Session, context: TeardownContext, kind?: Undo['kind']): Promise<boolean> {
  let complete = true;
  for (const { entry, forget } of await session.entries()) {
    if (kind && entry.kind !== kind) continue;
    try {
      await undo(entry, context);
      await forget();
    } catch (error) {
      warnOf(error, context.log);
      complete = false;
    }
  }
  return complete;
}

/** Says how the database ended, with the end of its log, if it did not last. */
export async function obituary(session: Session): Promise<string | undefined> {
  const { container } = (await session.read('ready')) ?? {};
  const cause = container && (await causeOfDeath(container));
  if (!cause) return undefined;
  return `The database of "${session.header.profile}" ${cause} while it was in use.${cause === 'was removed' ? '' : ` ${await endOfLog(container)}`}`;
}

/** Undoes all that a session did. Only warns; false if something is left for a later try. */
export async function tearDown(session: Session, context: TeardownContext): Promise<boolean> {
  try {
    for (const secret of (await session.read('request'))?.secrets ?? []) context.log.mask(secret);
    const worker = await session.read('worker');
    if (worker && isAlive(worker)) {
      await session.write('stop', true);
      for (const deadline = Date.now() + WORKER_TIMEOUT; isAlive(worker) && Date.now() < deadline; ) await sleep(25);
    }
    const complete = await replay(session, context);
    await (complete ? session.remove() : session.write('failed', []));
    return complete;
  } catch (error) {
    warnOf(error, context.log);
    return false;
  }
}

/** Whether nobody will ever use the session or tear it down. */
async function isAbandoned(session: Session, settings: Pick<Settings, 'env' | 'root'>): Promise<boolean> {
  const { owner, kept, job, root } = session.header;
  // Two jobs never share a workspace at one time.
  if (job && jobOf(settings) && job !== jobOf(settings) && root === settings.root) return true;
  if (isAlive(owner)) return false;
  if (!kept || !(await session.read('applied'))) return true;
  const [worker, failed] = [await session.read('worker'), await session.read('failed')];
  // A failure in the background is kept until it has been reported.
  if (failed) return failed.length === 0;
  // It is read again, since the worker may have failed and ended in between.
  return !(worker && isAlive(worker)) && !(await session.read('ready')) && !(await session.read('failed'));
}

/** Clears what killed runs left behind. */
export async function sweep(context: TeardownContext & { settings: Settings }): Promise<void> {
  for (const session of await listSessions(context.settings.home)) {
    if (!(await isAbandoned(session, context.settings).catch(() => false))) continue;
    context.log.info(`Clearing what an earlier run left of "${session.header.profile}"`);
    await tearDown(session, context);
  }
}
