import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { nativeOf } from '../../engines/registry.ts';
import { Failure, messageOf } from '../../shared/errors/errors.ts';
import { isInside, kindOf } from '../../shared/files/fs.ts';
import { captureCommand } from '../../shared/processes/command.ts';
import { listProcesses, readOfProcess } from '../../shared/processes/proc.ts';
import {
  isProvenRunning,
  isRunning,
  isVisible,
  type ProcessId,
  processIdOf,
} from '../../shared/processes/process-id.ts';
import { GRACE, sendSignal } from '../../shared/processes/process-tree.ts';
import { findCommand } from '../../shared/processes/tools.ts';
import { isHeldOpen } from '../../shared/processes/windows.ts';
import type { ServerUndo } from '../context.ts';
import { serverEnvironment } from './system.ts';
import { removeTree } from './trees.ts';

/** The server removes it as it ends. */
export function readPidFile({ engine, dataDirectory }: ServerUndo): string[] {
  try {
    return readFileSync(path.join(dataDirectory, nativeOf(engine).pidFile), 'utf8').split('\n');
  } catch {
    return [];
  }
}

export const logFileOf = ({ directories }: Pick<ServerUndo, 'directories'>) =>
  path.join(directories[0] ?? '', 'server.log');

/** By more than its id, which may be another's by now: by its arguments, or on Windows by its hold on its log. */
function isServer(pid: number, step: ServerUndo): boolean {
  if (process.platform === 'win32') return isHeldOpen(logFileOf(step));
  if (process.platform !== 'linux') {
    const options = { encoding: 'utf8', timeout: GRACE } as const;
    return !!spawnSync('/bin/ps', ['-ww', '-o', 'command=', '-p', String(pid)], options).stdout?.includes(
      step.dataDirectory,
    );
  }
  const [program = '', ...args] = readOfProcess(pid, 'cmdline').split('\0');
  const namesData = args.some((word) => word.replace(/^--datadir=/, '') === step.dataDirectory);
  return namesData && program.startsWith(step.build.home);
}

/** The server, even if we were killed before we had noted it. */
function serverProcesses(step: ServerUndo): ProcessId[] {
  if (step.process && isProvenRunning(step.process) && isServer(step.process.pid, step)) return [step.process];
  const noted = step.process?.pid ?? Number(readPidFile(step)[0]);
  const candidates = process.platform === 'linux' ? listProcesses() : [noted].filter((pid) => pid > 0);
  return candidates.filter((pid) => isServer(pid, step)).map((pid) => processIdOf(pid));
}

/** Whether a server that has been started has ended since. */
export function hasEnded(step: ServerUndo): boolean {
  if (!step.process || !isVisible(step.process)) return false;
  return !isRunning(step.process) || (process.platform === 'win32' && !isServer(step.process.pid, step));
}

async function endWithin(processes: ProcessId[], limit: number): Promise<boolean> {
  const deadline = Date.now() + limit;
  while (processes.some(isRunning) && Date.now() < deadline) await sleep(2);
  return !processes.some(isRunning);
}

/** A server that is ending needs them no more, so the two need not wait for each other. */
function removeLinkedPrograms({ build, directories }: ServerUndo): void {
  if (directories.some((directory) => isInside(directory, build.home))) removeTree(build.home);
}

async function endServer(step: ServerUndo, signal: AbortSignal): Promise<void> {
  const { stopSignal, stopCommand } = nativeOf(step.engine);
  const running = serverProcesses(step).filter(isRunning);
  if (running.length === 0) return;
  if (process.platform === 'win32' && stopCommand) {
    const options = { env: serverEnvironment(process.env), signal, limit: 6 * GRACE };
    await captureCommand(stopCommand(step.build, step.dataDirectory), options);
  } else {
    for (const { pid } of running) sendSignal(pid, stopSignal);
    removeLinkedPrograms(step);
  }
  // PostgreSQL itself gives its children five seconds.
  if (await endWithin(running, 2 * GRACE)) return;
  for (const { pid } of serverProcesses(step)) sendSignal(pid, 'SIGKILL');
  if (!(await endWithin(running, GRACE))) throw new Error('it is still running');
}

/** A server that was killed may leave one small segment. It is ours only if that very process made it. */
async function removeSharedMemory(step: ServerUndo, signal: AbortSignal): Promise<void> {
  const lines = readPidFile(step);
  const id = nativeOf(step.engine).sharedMemoryId?.(lines);
  const table = '/proc/sysvipc/shm';
  const program = findCommand('ipcrm', { PATH: '/usr/bin:/bin' });
  if (!id || !program || !kindOf(table)) return;
  const segments = readFileSync(table, 'utf8')
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const isOurs = segments.some(([, segment, , , creator]) => segment === id && creator === lines[0]);
  if (isOurs) await captureCommand([program, '-m', id], { env: {}, signal, limit: GRACE });
}

/** Ends a native server, and removes its directories. */
export async function stopServer(step: ServerUndo, signal: AbortSignal): Promise<void> {
  try {
    await endServer(step, signal);
    await removeSharedMemory(step, signal);
    // The first holds the file by which an instance is found, so it goes last.
    for (const directory of step.directories.toReversed()) removeTree(directory);
  } catch (error) {
    throw new Failure(`The server in ${step.dataDirectory} could not be removed: ${messageOf(error)}`, {
      remedy: 'Run "db-matrix down" as the user that started it.',
    });
  }
}
