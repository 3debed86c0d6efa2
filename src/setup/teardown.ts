import { hurrySignal } from '../shared/processes/interrupt.ts';
import { isRunning, isVisible } from '../shared/processes/process-id.ts';
import { waitFor } from '../shared/retry.ts';
import type { Settings } from '../shared/settings.ts';
import { HOUR, SECOND } from '../shared/time.ts';
import { describeDeath } from './lifecycle.ts';
import { jobOf, type Setup, Slot } from './setup.ts';
import type { UndoStep } from './state.ts';
import { type UndoContext, undoSteps } from './undo.ts';
import { leftBy, warnOf } from './undo-steps.ts';

export const BACKGROUND_STOP_LIMIT = 30 * SECOND;

/** What a tear-down could not undo. */
export interface Remainder {
  steps: UndoStep[];
  /** For a message; empty if all is undone. */
  left: string[];
}

/** Says how the database or a companion has ended, with the end of its log, if one did not last. */
export async function deathOf(setup: Setup): Promise<string | undefined> {
  const deathOfOne = async (member: Setup) => {
    const database = await member.read('ready');
    return database && describeDeath(database, hurrySignal());
  };
  const deaths = await Promise.all((await setup.members()).map(deathOfOne));
  return deaths.filter(Boolean).join('\n') || undefined;
}

/** Whether a background process may still be starting the database. One in another container cannot be seen, and gets an hour. */
export async function isStartingInBackground(setup: Setup): Promise<boolean> {
  const background = await setup.read('worker');
  if (!background) return false;
  return isVisible(background) ? isRunning(background) : Date.now() - setup.header.created < HOUR;
}

async function undoAll(setup: Setup, context: UndoContext): Promise<UndoStep[]> {
  // Neither is worth failing for: on a full disk, putting the user's files back matters more.
  await setup.write('stop', true).catch(() => {});
  await setup.enter('stopping').catch(() => {});
  const background = await setup.read('worker');
  if (background) await waitFor(() => !isRunning(background), BACKGROUND_STOP_LIMIT, hurrySignal()).catch(() => {});
  // A process that still runs could add steps, or redo what they undo.
  const processes = await undoSteps(setup, ({ kind }) => kind === 'process', context);
  const others = await undoSteps(setup, ({ kind }) => kind !== 'process', context);
  return [...processes, ...others];
}

/** Undoes all that a set-up did, and removes it unless something is left. The caller holds its lock. Never throws. */
export async function tearDown(setup: Setup, context: UndoContext): Promise<Remainder> {
  try {
    const request = await setup.read('request').catch(() => undefined);
    for (const secret of request?.secrets ?? []) context.log.mask(secret);
    const steps = await undoAll(setup, context);
    const left = steps.map(leftBy);
    // Afterwards, since an `after` hook may need them.
    for (const companion of (await setup.companions()).reverse()) {
      const remainder = await tearDown(companion, context);
      steps.push(...remainder.steps);
      left.push(...remainder.left);
    }
    if (left.length === 0) await setup.slot.clear();
    return { steps, left: [...new Set(left)] };
  } catch (error) {
    warnOf(error, context.log);
    return { steps: [], left: [`its state in ${setup.directory}`] };
  }
}

/** Whether nobody will use the set-up or tear it down, given that nobody holds its lock. */
export async function isAbandoned(setup: Setup, settings: Pick<Settings, 'env' | 'root'>): Promise<boolean> {
  const { kept, job, root } = setup.header;
  if (await setup.holderWithoutLock()) return false;
  // Two jobs never share a workspace at one time.
  const isOfEarlierJob = !!job && !!jobOf(settings) && job !== jobOf(settings) && root === settings.root;
  if (isOfEarlierJob || !kept || (await setup.read('stop'))) return true;
  const phase = await setup.phase();
  if (phase !== 'starting') return phase !== 'up';
  // The background process is asked about first, since it writes its result before it ends. A failure stays until it is reported.
  return !(await isStartingInBackground(setup)) && !(await setup.read('ready')) && !(await setup.read('failed'));
}

async function sweepSlot(slot: Slot, context: UndoContext & { settings: Settings }): Promise<void> {
  const abandonedSetup = async () => {
    const setup = await slot.open();
    return setup && (await isAbandoned(setup, context.settings).catch(() => false)) ? setup : undefined;
  };
  const release = (slot.isRemnant() || (await abandonedSetup())) && (await slot.lock.tryAcquire());
  if (!release) return;
  try {
    if (slot.isRemnant()) return await slot.clear();
    // Its holder may have handed it over just before we got the lock.
    const setup = await abandonedSetup();
    if (!setup) return;
    context.log.info(`Clearing what an earlier run left of "${setup.header.profile}"`);
    await tearDown(setup, context);
  } finally {
    release();
  }
}

/** Clears what killed runs have left behind, except the set-ups that the caller has dealt with. */
export async function sweep(context: UndoContext & { settings: Settings }, except: Setup[] = []): Promise<void> {
  for (const slot of await Slot.all(context.settings.home)) {
    if (!except.some(({ directory }) => directory === slot.directory)) await sweepSlot(slot, context);
  }
}
