import { isPlainService, type Plan } from '../plan/plan.ts';
import type { Profile } from '../profiles/profile.ts';
import { secretsOf } from '../profiles/secrets.ts';
import type { Database } from '../servers/context.ts';
import { providerOf } from '../servers/providers.ts';
import { Failure } from '../shared/errors/errors.ts';
import { waitFor } from '../shared/retry.ts';
import { HOUR, SECOND } from '../shared/time.ts';
import { apply } from './apply.ts';
import { companionsOf } from './companions.ts';
import { awaitAllReady } from './database.ts';
import { runProfileHooks } from './hooks.ts';
import { servesSettings } from './lifecycle.ts';
import { finishSchema } from './migrate.ts';
import { fingerprintOf, prepare } from './prepare.ts';
import { type Setup, Slot, TornDown } from './setup.ts';
import type { Applied, Context, Request } from './state.ts';
import { deathOf, isAbandoned, sweep, tearDown } from './teardown.ts';

/** Does `work` as the only process that works on this slot. */
async function withLock<T>(
  slot: Slot,
  profile: string,
  { settings, log, signal }: Context,
  work: () => Promise<T>,
): Promise<T> {
  const tryToLock = async () => !(await (await slot.open())?.holderWithoutLock()) && slot.lock.tryAcquire();
  const limit = settings.timeout ? settings.timeout * SECOND : HOUR;
  if (slot.lock.holder()) log.info(`Waiting for another command that is working on "${profile}"`);
  const release = await waitFor(tryToLock, limit, signal);
  if (!release) {
    throw new Failure(`Another command has been working on "${profile}" for all of ${limit / SECOND} s.`, {
      remedy: 'Raise timeout, or stop it with "db-matrix down".',
    });
  }
  try {
    return await work();
  } finally {
    release();
  }
}

/** Does `work` with a signal that `down` can send too. A failure that follows the signal is reported as the signal. */
async function untilStopped<T>(setup: Setup, outer: Context, work: (context: Context) => Promise<T>): Promise<T> {
  const { context, unwatch } = setup.watchForStop(outer);
  try {
    const result = await work(context);
    context.signal.throwIfAborted();
    return result;
  } catch (error) {
    throw context.signal.aborted ? context.signal.reason : error;
  } finally {
    unwatch();
  }
}

/** The request of an earlier set-up of this profile, if that can go on. */
async function resumableRequest(
  setup: Setup,
  profile: Profile,
  { settings, log }: Context,
): Promise<Request | undefined> {
  const request = await setup.read('request');
  if (!request || (await isAbandoned(setup, settings))) return undefined;
  for (const secret of request.secrets) log.mask(secret);
  const death = await deathOf(setup);
  const isSame =
    request.fingerprint === (await fingerprintOf(profile)) && servesSettings(request.plan, request.settings, settings);
  if (death) log.warn(death);
  else if (!isSame) log.info(`"${profile.name}" has changed since it was set up, so it starts anew`);
  return isSame && !death ? request : undefined;
}

/** The set-up in the slot if it can go on, with its request. Otherwise a new one. */
async function resumeOrCreate(
  slot: Slot,
  profile: Profile,
  context: Context,
): Promise<{ setup: Setup; request?: Request }> {
  const earlier = await slot.open();
  if (earlier) {
    const request = await resumableRequest(earlier, profile, context);
    if (request) return { setup: earlier, request };
    const { left } = await tearDown(earlier, context);
    if (left.length > 0) {
      throw new Failure(`The earlier set-up of "${profile.name}" is in the way: ${left.join('; ')}.`, {
        remedy: 'Mend the cause above, or run "db-matrix down --force".',
      });
    }
  }
  return { setup: await slot.create(profile, context.settings, true) };
}

/** The last steps of a set-up. Its companions' come first, since its own may need them. */
export async function prepareForTests(setup: Setup, context: Context): Promise<void> {
  for (const member of [...(await companionsOf(setup, context)), { setup, context }]) {
    await finishSchema(member.setup, member.context);
    await runProfileHooks(member.setup, member.context);
  }
}

async function plansOf(setup: Setup): Promise<Plan[]> {
  const requests = await Promise.all((await setup.members()).map((member) => member.read('request')));
  return requests.flatMap((request) => request?.plan ?? []);
}

function sayReady({ version, plan }: Database, { log }: Context): void {
  const { host, port } = plan.front ?? plan.connection;
  const what = version ?? (isPlainService(plan) ? plan.image : undefined) ?? plan.engine;
  log.info(`"${plan.profile.name}" is ready: ${what}${host ? ` at ${host}:${port}` : `, ${plan.source}`}`);
}

async function handOver(request: Request, setup: Setup, context: Context): Promise<Applied> {
  const plans = await plansOf(setup);
  const waits = context.settings.wait || plans.every((plan) => providerOf(plan).isInProcess);
  if (waits) {
    for (const database of await awaitAllReady(setup, context)) sayReady(database, context);
  }
  const applied = await apply(request, setup, context);
  // With `wait: false` the build is still to come, and `migrate` may need it.
  const hasMigrate = plans.some(({ migrate }) => migrate);
  if (context.settings.wait || (waits && !hasMigrate)) await prepareForTests(setup, context);
  context.signal.throwIfAborted();
  await setup.enter(waits || (await setup.phase()) === 'up' ? 'up' : 'starting');
  return applied;
}

/**
 * Sets a profile up and leaves it so. `opened` learns the set-up before anything is started.
 * A failure leaves nothing behind, except a database that an earlier call has made ready.
 */
export async function setUp(
  profile: Profile,
  outer: Context,
  opened?: (setup: Setup) => Promise<void>,
): Promise<{ setup: Setup; applied: Applied }> {
  for (const secret of secretsOf(profile, outer.settings.properties)) outer.log.mask(secret);
  await sweep(outer);
  const slot = Slot.ofKept(profile, outer.settings);
  return withLock(slot, profile.name, outer, async () => {
    const { setup, request: earlier } = await resumeOrCreate(slot, profile, outer);
    try {
      return await untilStopped(setup, outer, async (context) => {
        await opened?.(setup);
        const request = earlier ?? (await prepare(profile, setup, context));
        return { setup, applied: await handOver(request, setup, context) };
      });
    } catch (error) {
      const isReady = (await setup.members()).every((member) => member.has('ready'));
      if (!earlier || !isReady) await tearDown(setup, outer);
      throw error;
    }
  });
}

/** Does `work` on a set-up that has been handed over, once its database is ready. */
export function whenReady(setup: Setup, outer: Context, work: (context: Context) => Promise<void>): Promise<void> {
  return withLock(setup.slot, setup.header.profile, outer, async () => {
    if (!(await setup.exists()) || (await isAbandoned(setup, outer.settings))) throw new TornDown(setup.header.profile);
    await untilStopped(setup, outer, async (context) => {
      await awaitAllReady(setup, context);
      await setup.enter('up');
      await work(context);
    });
  });
}

/** Does what `wait: false` has left undone: waits for the database, and prepares it for the tests. */
export function finishSetUp(setup: Setup, outer: Context): Promise<void> {
  return whenReady(setup, outer, (context) => prepareForTests(setup, context));
}
