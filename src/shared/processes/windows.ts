// Windows has no process groups, tells no process's start cheaply, and soon gives a free id to another process.

import { spawn, spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { distFile } from '../assets.ts';
import { codeOf } from '../errors/errors.ts';
import { withOwnNodeOptions } from './own-node.ts';
import { GRACE, sendSignal } from './process-tree.ts';

/** libuv's `UV_FS_O_EXLOCK`, which Node passes on but does not name. */
const SHARED_WITH_NOBODY = 0x10000000;

/** For as long as a process runs, it holds its output open. That ends with it, whoever gets its id. */
export function isHeldOpen(file: string): boolean {
  try {
    closeSync(openSync(file, SHARED_WITH_NOBODY));
    return false;
  } catch (error) {
    return codeOf(error) === 'EBUSY';
  }
}

interface ListedProcess {
  parent: number;
  pid: number;
  /** As `Date.now()` counts, where the list has it. */
  started?: number;
}

/** Each prints a line for each process: its parent, its id, and if it can, its start. New systems lack the second. */
const LISTS = [
  [
    'powershell',
    '-NoProfile',
    '-Command',
    "Get-CimInstance Win32_Process | Where-Object CreationDate | ForEach-Object { '{0} {1} {2}' -f $_.ParentProcessId, $_.ProcessId, ([DateTimeOffset]$_.CreationDate).ToUnixTimeMilliseconds() }",
  ],
  ['wmic', 'process', 'get', 'ParentProcessId,ProcessId'],
];

function listProcesses(): ListedProcess[] {
  for (const [program = '', ...args] of LISTS) {
    const { stdout } = spawnSync(program, args, { encoding: 'latin1', timeout: 6 * GRACE, windowsHide: true });
    const lines = [...(stdout ?? '').replaceAll('\0', '').matchAll(/^(\d+) +(\d+) *(\d+)?/gm)];
    if (lines.length === 0) continue;
    return lines.map(([, parent, pid, started]) => ({
      parent: Number(parent),
      pid: Number(pid),
      started: started ? Number(started) : undefined,
    }));
  }
  return [];
}

/**
 * Ends what a process has started, which must have been running until now. One that is older than its parent has the
 * id of an earlier parent, and is not ours.
 */
export function endDescendants(pid: number, started: number): void {
  const now = Date.now();
  const all = listProcesses();
  const isReplaced = all.some((each) => each.pid === pid && (each.started ?? 0) > now);
  const tree = new Map([[pid, started]]);
  for (const [parent, since] of tree) {
    const isChild = (each: ListedProcess) => each.parent === parent && (each.started ?? since) >= since;
    const isOfNewOwner = (each: ListedProcess) => parent === pid && isReplaced && (each.started ?? 0) > now;
    for (const child of all.filter((each) => isChild(each) && !isOfNewOwner(each) && !tree.has(each.pid)))
      tree.set(child.pid, child.started ?? since);
  }
  for (const each of [...tree.keys()].slice(1)) sendSignal(each, 'SIGKILL');
}

/**
 * If we are killed, Windows ends our children and leaves theirs. So a guard waits for the end of its pipe from us, and
 * ends them at once, before any id can change hands. Gives the function that dismisses it.
 */
export function startGuard(pid: number, started: number): () => void {
  const args = [distFile('guard.js'), String(pid), String(started)];
  const guard = spawn(process.execPath, args, {
    env: withOwnNodeOptions(process.env),
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    windowsHide: true,
  });
  guard.on('error', () => {}).unref();
  return () => void guard.kill();
}
