import { rescueOriginal } from '../handoff/files/overwrite.ts';
import type { Profile } from '../profiles/profile.ts';
import { findLabelled } from '../servers/container/remove.ts';
import { findInstances } from '../servers/native/orphans.ts';
import type { Release } from '../shared/files/lock.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { isProvenRunning } from '../shared/processes/process-id.ts';
import { GRACE, sendSignal } from '../shared/processes/process-tree.ts';
import { waitFor } from '../shared/retry.ts';
import type { Settings } from '../shared/settings.ts';
import { MINUTE, SECOND } from '../shared/time.ts';
import { Setup, Slot } from './setup.ts';
import type { UndoStep } from './state.ts';
import { deathOf, type Remainder, sweep, tearDown } from './teardown.ts';
import type { UndoContext } from './undo.ts';
import { AFTER_HOOK_LIMIT, leftBy, undoStep, warnOf } from './undo-steps.ts';

/** How long the holder of a set-up gets to begin its tear-down, and then to finish it. */
const REACTION_LIMIT = 30 * SECOND;
const TEAR_DOWN_LIMIT = AFTER_HOOK_LIMIT + 5 * MINUTE;

export interface DownRequest {
  isNamed(profile: Pick<Profile, 'name' | 'baseName'>): boolean;
  anyRepository: boolean;
  /** Forget what cannot be undone. */
  force: boolean;
}

type Context = UndoContext & { settings: Settings };

/** Takes the lock of a set-up. Its holder is asked to stop, and killed if it does not. */
async function takeOver(setup: Setup, { log }: UndoContext): Promise<Release | 'gone' | undefined> {
  const lockOrGone = async () => {
    if (!(await setup.exists())) return 'gone' as const;
    return (await setup.holderWithoutLock()) ? undefined : setup.slot.lock.tryAcquire();
  };
  const within = (limit: number) => waitFor(lockOrGone, limit, hurrySignal()).catch(() => undefined);
  const atOnce = await lockOrGone();
  if (atOnce) return atOnce;

  const holder = await setup.holder();
  log.info(
    `Stopping the command that is working on "${setup.header.profile}"${holder ? ` (process ${holder.pid})` : ''}`,
  );
  // It may be gone already.
  await setup.write('stop', true).catch(() => {});
  const older = await setup.holderWithoutLock();
  if (older) sendSignal(older.pid, 'SIGTERM');
  let taken = await within(REACTION_LIMIT);
  if (!taken && (await setup.phase()) === 'stopping') taken = await within(TEAR_DOWN_LIMIT);
  if (taken) return taken;

  const stuck = await setup.holder();
  if (stuck && isProvenRunning(stuck)) sendSignal(stuck.pid, 'SIGKILL');
  return within(GRACE);
}

async function forget(setup: Setup, { steps }: Remainder, { log }: UndoContext): Promise<void> {
  for (const step of steps) {
    const original = step.kind === 'file' && (await rescueOriginal(step));
    log.warn(
      `Left, and now forgotten: ${leftBy(step)}.`,
      original ? { remedy: `Its original is in ${original}.` } : {},
    );
  }
  if (steps.length === 0)
    log.warn(`The state of "${setup.header.profile}" cannot be read, so what it lists is not undone.`);
  await setup.slot.clear();
}

/** Tears down one set-up, whoever is working on it. */
export async function takeDown(setup: Setup, force: boolean, context: UndoContext): Promise<Remainder> {
  const { log } = context;
  const nothing = { steps: [], left: [] };
  const release = await takeOver(setup, context);
  if (release === 'gone') return nothing;
  if (!release) return { steps: [], left: ['a command that is still working on it'] };
  try {
    if (!(await setup.exists())) return nothing;
    const isInUse = (await setup.phase().catch(() => undefined)) !== 'stopping';
    const death = isInUse && (await deathOf(setup).catch(() => undefined));
    const remainder = await tearDown(setup, context);
    if (death) log.warn(death);
    if (!force || remainder.left.length === 0) return remainder;
    await forget(setup, remainder, context);
    return nothing;
  } finally {
    release();
  }
}

/** Removes the servers whose set-up has lost its state. Gives how many there were, and how many are left. */
async function removeOrphans(
  request: DownRequest,
  { settings, log }: Context,
): Promise<{ found: number; left: number }> {
  // The servers are listed first, since each is made after its state and removed before it.
  const containers = await findLabelled(settings, request.anyRepository, hurrySignal());
  const servers = [...containers.map((step) => ({ ...step, step })), ...findInstances(settings, request.anyRepository)];
  const slots = await Slot.all(settings.home);
  const ofCompanions = await Promise.all(slots.map((slot) => slot.companions()));
  const headers = await Promise.all([...slots, ...ofCompanions.flat()].map((slot) => slot.header()));
  const orphans = servers.filter(
    ({ owner, profile }) =>
      !headers.some((header) => header?.id === owner) &&
      request.isNamed({ name: profile, baseName: profile.replace(/-[^-]+$/, '') }),
  );
  let left = 0;
  const undo = (step: UndoStep) =>
    undoStep(step, { env: settings.env, log }).catch((error) => {
      warnOf(error, log);
      left++;
    });
  for (const { step, profile } of orphans) {
    const what = step.kind === 'compose' ? 'Compose project' : step.kind;
    log.info(`Removing a ${what} of "${profile}" whose state is gone`);
    await undo(step);
  }
  // A set-up's network has the label of one of its containers, and can go once all have.
  for (const { step } of orphans) {
    if (step.kind === 'container') await undo({ ...step, kind: 'network' });
  }
  return { found: orphans.length, left };
}

/** Tears down the set-ups that are asked for. Says whether it found any, and whether all is undone. */
export async function down(
  request: DownRequest,
  context: Context,
): Promise<{ foundAny: boolean; isComplete: boolean }> {
  const { settings, log } = context;
  const setups = (await Setup.all(settings.home)).filter(
    ({ header: { root, profile, baseName } }) =>
      (request.anyRepository || root === settings.root) && request.isNamed({ name: profile, baseName }),
  );
  let isComplete = true;
  for (const setup of setups) {
    const { profile } = setup.header;
    const { left } = await takeDown(setup, request.force, context);
    if (left.length === 0) {
      log.info(`"${profile}" is down`);
      continue;
    }
    isComplete = false;
    const remedy = 'Mend the cause and run "db-matrix down" again, or add --force to forget it.';
    log.problem({ severity: 'error', message: `Of "${profile}", this is left: ${left.join('; ')}.`, remedy });
  }
  await sweep(context, setups);
  const orphans = await removeOrphans(request, context);
  return { foundAny: setups.length + orphans.found > 0, isComplete: isComplete && orphans.left === 0 };
}
