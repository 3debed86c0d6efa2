import { restore } from '../handoff/files/overwrite.ts';
import { restoreOverlays } from '../languages/jvm/overlays.ts';
import { problemsOf } from '../shared/errors/errors.ts';
import type { Logger } from '../shared/log.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { endTree } from '../shared/processes/process-tree.ts';
import type { Settings } from '../shared/settings.ts';
import { MINUTE } from '../shared/time.ts';
import { runHook } from './hooks.ts';
import { isDatabaseStep, undoDatabaseStep } from './lifecycle.ts';
import type { Setup } from './setup.ts';
import type { UndoStep } from './state.ts';

export const AFTER_HOOK_LIMIT = 10 * MINUTE;

export interface UndoContext {
  log: Logger;
  settings: Pick<Settings, 'env'>;
}

export function warnOf(error: unknown, log: Logger): void {
  for (const problem of problemsOf(error)) log.problem({ ...problem, severity: 'warning' });
}

async function undo(step: UndoStep, setup: Setup, { log, settings: { env } }: UndoContext): Promise<void> {
  if (isDatabaseStep(step)) return undoDatabaseStep(step, env, log, hurrySignal());
  switch (step.kind) {
    case 'process':
      return endTree(step);
    case 'file':
    case 'own-file':
      return restore(step, log);
    case 'overlays':
      return restoreOverlays(step);
    case 'hook': {
      const options = { env, signal: hurrySignal(), limit: AFTER_HOOK_LIMIT, undoLog: setup };
      // Its database is about to go, so it gets no second try.
      return runHook(step, options).catch((error) => warnOf(error, log));
    }
  }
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
      await undo(step, setup, context);
      await forget();
    } catch (error) {
      warnOf(error, context.log);
      failed.push(step);
    }
  }
  return failed;
}

/** What stays behind if a step is not carried out. */
export function leftBy(step: UndoStep): string {
  switch (step.kind) {
    case 'process':
      return `the process "${step.program}"`;
    case 'container':
      return `the container with the label db-matrix.id=${step.owner}`;
    case 'server':
      return `the server in ${step.dataDirectory}`;
    case 'copy':
      return `the worker's database ${step.name}`;
    case 'directory':
      return `the directory ${step.directory}`;
    case 'lease':
      return `the allocator's lease ${step.uuid}`;
    case 'overlays':
      return "the profile in Maven's built resources";
    case 'hook':
      return 'the "after" hook, which has not run';
    default:
      return `the file ${step.file}`;
  }
}
