import { problemsOf } from '../shared/errors/errors.ts';
import type { Logger } from '../shared/log.ts';
import { interruptSignal } from '../shared/processes/interrupt.ts';
import type { Environment } from '../shared/settings.ts';
import { countUntilAsked } from './counter.ts';
import { startHere } from './database.ts';
import { lendUntilStopped } from './fresh.ts';
import { type Setup, Slot, TornDown } from './setup.ts';
import type { Context, Request } from './state.ts';
import { undoSteps } from './undo.ts';
import { isDatabaseStep } from './undo-steps.ts';

async function startDatabase({ plan }: Request, setup: Setup, context: Context): Promise<void> {
  try {
    await startHere(plan, setup, context, (database) => setup.write('address', database));
  } catch (error) {
    if (error instanceof TornDown) return;
    await undoSteps(setup, isDatabaseStep, context);
    await setup.write('failed', problemsOf(error));
  }
}

/** Does a task for a set-up, after the process that asked for it has returned. */
export async function work(
  [directory = '', task]: string[],
  env: Environment,
  makeLog: (root: string) => Logger,
): Promise<void> {
  const setup = await Slot.at(directory).open();
  const request = await setup?.read('request');
  if (!setup || !request || (await setup.read('stop'))) return;
  const log = makeLog(request.settings.root);
  for (const secret of request.secrets) log.mask(secret);
  const { context } = setup.watchForStop({ settings: { ...request.settings, env }, log, signal: interruptSignal() });
  if (task === 'count') await countUntilAsked(setup, context);
  else if (task === 'lend') await lendUntilStopped(request, setup, context);
  else await startDatabase(request, setup, context);
}
