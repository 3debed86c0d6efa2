import path from 'node:path';
import { isDatabaseStep } from '../databases/database.ts';
import { problemsOf } from '../shared/errors.ts';
import { interruptSignal } from '../shared/interrupt.ts';
import type { Logger } from '../shared/log.ts';
import type { Environment } from '../shared/settings.ts';
import { startHere } from './database.ts';
import { Slot, TornDown } from './setup.ts';
import { undoSteps } from './undo.ts';

/** Starts a set-up's database for `wait: false`, after the process that asked for it has returned. */
export async function work(directory: string, env: Environment, makeLog: (root: string) => Logger): Promise<void> {
  const home = path.resolve(directory, '../../..');
  const setup = await new Slot(home, path.basename(directory)).open();
  const request = await setup?.read('request');
  if (!setup || !request || (await setup.read('stop'))) return;
  const log = makeLog(request.settings.root);
  for (const secret of request.secrets) log.mask(secret);
  const { context } = setup.watchForStop({ settings: { ...request.settings, env }, log, signal: interruptSignal() });
  try {
    await startHere(request.plan, setup, context, (database) => setup.write('address', database));
  } catch (error) {
    if (error instanceof TornDown) return;
    await undoSteps(setup, isDatabaseStep, context);
    await setup.write('failed', problemsOf(error));
  }
}
