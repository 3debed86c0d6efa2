import type { Logger } from '../shared/log.ts';
import type { Settings } from '../shared/settings.ts';
import type { Setup } from './setup.ts';
import type { UndoStep } from './state.ts';
import { undoStep, warnOf } from './undo-steps.ts';

export interface UndoContext {
  log: Logger;
  settings: Pick<Settings, 'env'>;
}

/** Carries out the steps that are `wanted`, newest first. Gives those that failed, which stay on the log. */
export async function undoSteps(
  setup: Setup,
  wanted: (step: UndoStep) => boolean,
  context: UndoContext,
): Promise<UndoStep[]> {
  const failed: UndoStep[] = [];
  const isBlocked = (step: UndoStep) =>
    'file' in step && failed.some((other) => 'file' in other && other.file === step.file);
  for (const { step, forget } of await setup.steps()) {
    if (!wanted(step)) continue;
    // The changes to one file can only be undone in order.
    if (isBlocked(step)) {
      failed.push(step);
      continue;
    }
    try {
      await undoStep(step, { env: context.settings.env, log: context.log, undoLog: setup });
      await forget();
    } catch (error) {
      warnOf(error, context.log);
      failed.push(step);
    }
  }
  return failed;
}
