import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { codeOf } from './errors.ts';

/** A process. Where the system tells when it started, a later process with the same id is not taken for it. */
export interface Owner {
  host: string;
  pid: number;
  started?: string;
}

function procFields(pid: number): string[] | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  } catch {
    return undefined;
  }
}

const [STATE, START_TIME] = [0, 19];

export function ownerOf(pid = process.pid): Owner {
  return { host: hostname(), pid, started: procFields(pid)?.[START_TIME] };
}

/** A process on another host, or in another container, cannot be seen and is taken to live. */
export function isAlive({ host, pid, started }: Owner): boolean {
  if (host !== hostname()) return true;
  const fields = procFields(pid);
  if (fields) return fields[STATE] !== 'Z' && fields[START_TIME] === started;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
