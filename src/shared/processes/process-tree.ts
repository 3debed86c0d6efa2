import { Failure } from '../errors/errors.ts';
import { waitFor } from '../retry.ts';
import { SECOND } from '../time.ts';
import { hurrySignal } from './interrupt.ts';
import { listProcesses, readOfProcess } from './proc.ts';
import { isProvenRunning, type ProcessId } from './process-id.ts';

/** Holds the marker of each command of ours that a process descends from. */
export const MARKER_VARIABLE = 'DB_MATRIX_PROCESS';
export const GRACE = 5 * SECOND;

/** A child process, with all that it has started. */
export interface ProcessUndo {
  kind: 'process';
  program: string;
  /** In the environment of each. So on Linux they are found even if they have left their group, or were never noted. */
  marker: string;
  /** Known once it has started. */
  leader?: ProcessId;
  /** The milliseconds that it gets to end by itself, where stopping it half-way would leave more behind. */
  finishFirst?: number;
}

function markedProcesses(marker: string): number[] {
  return listProcesses().filter((pid) => pid !== process.pid && readOfProcess(pid, 'environ').includes(marker));
}

/** Sends a signal to a process, or with a negative id to a group. False if there is none. */
export function sendSignal(pid: number, name: NodeJS.Signals): boolean {
  try {
    return process.kill(pid, name);
  } catch {
    return false;
  }
}

function hasLeader({ leader }: ProcessUndo): boolean {
  return !!leader && isProvenRunning(leader);
}

export function signalTree(step: ProcessUndo, name: NodeJS.Signals): void {
  const marked = markedProcesses(step.marker);
  const leader = hasLeader(step) ? step.leader?.pid : undefined;
  // A second interrupt makes many programs quit at once, so the group and its members do not both get one.
  if (leader && sendSignal(-leader, name) && name !== 'SIGKILL') return;
  for (const pid of new Set([...marked, ...(leader ? [leader] : [])])) sendSignal(pid, name);
}

/** Ends the process and its descendants: by waiting if it asks for that, then by SIGTERM, then by SIGKILL. */
export async function endTree(step: ProcessUndo): Promise<void> {
  const hasEnded = () => !hasLeader(step) && markedProcesses(step.marker).length === 0;
  const endsWithin = (limit: number) => waitFor(hasEnded, limit, hurrySignal()).catch(() => false);
  if (await endsWithin(step.finishFirst ?? 0)) return;
  signalTree(step, 'SIGTERM');
  if (await endsWithin(GRACE)) return;
  const killAll = () => {
    signalTree(step, 'SIGKILL');
    return hasEnded();
  };
  if (await waitFor(killAll, GRACE, hurrySignal())) return;
  throw new Failure(`"${step.program}" is still running.`, { remedy: 'End it yourself, then run "db-matrix down".' });
}
