import { spawnSync } from 'node:child_process';
import { readFileSync, readlinkSync } from 'node:fs';
import { codeOf } from '../errors/errors.ts';
import { digest } from '../files/digest.ts';
import { readOfProcess } from './proc.ts';

/** A process, told apart from any later one that gets the same `pid`. No host name is part of it: those change. */
export interface ProcessId {
  pid: number;
  /** When it started, where the system tells. */
  started?: string;
  /** The boot and the container in which `pid` has its meaning. Unset: this one. */
  space?: string;
}

/** Positions in `/proc/PID/stat`, counted from the field after the command's name. */
const [STATE, START_TIME] = [0, 19];

function orEmpty(read: () => string): string {
  try {
    return read().trim();
  } catch {
    return '';
  }
}

const pidNamespace = () => orEmpty(() => readlinkSync('/proc/self/ns/pid'));

function currentSpace(): string {
  return digest([orEmpty(() => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8')), pidNamespace()], 12);
}

/** Names this machine or container. Unlike a `space`, it is the same after a restart. */
export function machineId(): string {
  return digest([orEmpty(() => readFileSync('/etc/machine-id', 'utf8')), pidNamespace()], 12);
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** `undefined` for a process that has ended, and on Windows. */
function startOf(pid: number): string | undefined {
  if (process.platform === 'win32' || !exists(pid)) return undefined;
  if (process.platform !== 'linux') {
    const options = { encoding: 'utf8', timeout: 5000, env: { TZ: 'UTC' } } as const;
    return spawnSync('/bin/ps', ['-o', 'lstart=', '-p', String(pid)], options).stdout?.replace(/\W/g, '') || undefined;
  }
  const stat = readOfProcess(pid, 'stat');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields[STATE] === 'Z' ? undefined : fields[START_TIME];
}

export function processIdOf(pid = process.pid): ProcessId {
  return { pid, started: startOf(pid), space: currentSpace() };
}

/** Whether this process could see that one: not so for one of another container, machine or boot. */
export function isVisible({ space }: ProcessId): boolean {
  return !space || space === currentSpace();
}

/** Whether the process is seen to be running. */
export function isRunning(id: ProcessId): boolean {
  if (!isVisible(id) || !exists(id.pid)) return false;
  if (!id.started) return process.platform !== 'linux';
  return startOf(id.pid) === id.started;
}

/** Whether it is certain to be the very process that was noted, and so may be ended. Windows does not tell. */
export function isProvenRunning(id: ProcessId): boolean {
  return !!id.started && isRunning(id);
}
