// Linux's /proc, in which a process may vanish between any two reads.

import { readdirSync, readFileSync } from 'node:fs';

/** Empty on other systems. */
export function listProcesses(): number[] {
  if (process.platform !== 'linux') return [];
  return readdirSync('/proc')
    .map(Number)
    .filter((pid) => pid > 0);
}

/** One of a process's files. Empty if the process has ended, or is not ours to see. */
export function readOfProcess(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}
