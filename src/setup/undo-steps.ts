// Each kind of step on the undo log: how it is undone, and what stays behind if it is not.

import { rm } from 'node:fs/promises';
import { restore } from '../handoff/files/overwrite.ts';
import { restoreOverlays } from '../languages/jvm/overlays.ts';
import { dropCopy } from '../schema/copies/ownership.ts';
import { removeProject } from '../servers/compose/remove.ts';
import { removeNetwork } from '../servers/container/own-network.ts';
import { removeContainers } from '../servers/container/remove.ts';
import { stopServer } from '../servers/native/stop.ts';
import { releasePort } from '../servers/ports.ts';
import { problemsOf } from '../shared/errors/errors.ts';
import type { Logger } from '../shared/log.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { endTree, type ProcessUndo } from '../shared/processes/process-tree.ts';
import type { Environment } from '../shared/settings.ts';
import { MINUTE } from '../shared/time.ts';
import type { UndoLog } from '../shared/undo-log.ts';
import { runHook } from './hooks.ts';
import type { UndoStep } from './state.ts';

export const AFTER_HOOK_LIMIT = 10 * MINUTE;

export interface StepContext {
  env: Environment;
  log: Logger;
  /** For the processes that undoing starts. */
  undoLog?: UndoLog<ProcessUndo>;
}

interface Undoing<Step> {
  undo(step: Step, context: StepContext): Promise<void>;
  left(step: Step): string;
  /** Starting the database has made it. */
  isOfDatabase?: boolean;
}

export function warnOf(error: unknown, log: Logger): void {
  for (const problem of problemsOf(error)) log.problem({ ...problem, severity: 'warning' });
}

const STEPS: { [Kind in UndoStep['kind']]: Undoing<UndoStep & { kind: Kind }> } = {
  container: {
    undo: (step) => removeContainers(step, hurrySignal()),
    left: ({ owner }) => `the container with the label db-matrix.id=${owner}`,
    isOfDatabase: true,
  },
  network: {
    undo: (step) => removeNetwork(step, hurrySignal()),
    left: ({ owner }) => `the network with the label db-matrix.id=${owner}`,
  },
  compose: {
    undo: (step) => removeProject(step, hurrySignal()),
    left: ({ owner }) => `the containers, networks and volumes with the label db-matrix.id=${owner}`,
    isOfDatabase: true,
  },
  server: {
    undo: (step) => stopServer(step, hurrySignal()),
    left: ({ dataDirectory }) => `the server in ${dataDirectory}`,
    isOfDatabase: true,
  },
  copy: {
    undo: (step, { env, log }) => dropCopy(step, env, log),
    left: ({ name }) => `the database ${name}`,
    isOfDatabase: true,
  },
  directory: {
    undo: ({ directory }) => rm(directory, { recursive: true, force: true, maxRetries: 3 }),
    left: ({ directory }) => `the directory ${directory}`,
    isOfDatabase: true,
  },
  port: {
    undo: releasePort,
    left: ({ file }) => `the file ${file}`,
    isOfDatabase: true,
  },
  lease: {
    undo: async (step, { env, log }) =>
      (await import('../servers/allocator.ts')).release(step, env, log, hurrySignal()),
    left: ({ uuid }) => `the allocator's lease ${uuid}`,
    isOfDatabase: true,
  },
  process: {
    undo: (step) => endTree(step),
    left: ({ program }) => `the process "${program}"`,
  },
  file: {
    undo: (step, { log }) => restore(step, log),
    left: ({ file }) => `the file ${file}`,
  },
  'own-file': {
    undo: (step, { log }) => restore(step, log),
    left: ({ file }) => `the file ${file}`,
  },
  overlays: {
    undo: (step) => restoreOverlays(step),
    left: () => "the profile in Maven's built resources",
  },
  hook: {
    async undo(step, { env, log, undoLog }) {
      const options = { env, signal: hurrySignal(), limit: AFTER_HOOK_LIMIT, undoLog };
      // Its database is about to go, so it gets no second try.
      await runHook(step, options).catch((error) => warnOf(error, log));
    },
    left: () => 'the "after" hook, which has not run',
  },
};

function undoingOf(step: UndoStep): Undoing<UndoStep> {
  return STEPS[step.kind] as Undoing<UndoStep>;
}

export function undoStep(step: UndoStep, context: StepContext): Promise<void> {
  return undoingOf(step).undo(step, context);
}

/** What stays behind if a step is not carried out. */
export function leftBy(step: UndoStep): string {
  return undoingOf(step).left(step);
}

export function isDatabaseStep(step: UndoStep): boolean {
  return !!undoingOf(step).isOfDatabase;
}
