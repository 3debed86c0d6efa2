import type { ChildProcess, StdioOptions } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { constants } from 'node:os';
import path from 'node:path';
import spawn from 'cross-spawn';
import { timeLimit, unlessAborted } from '../async.ts';
import { codeOf, Failure, messageOf } from '../errors/errors.ts';
import type { Environment } from '../settings.ts';
import { SECOND } from '../time.ts';
import type { UndoLog } from '../undo-log.ts';
import { hurrySignal, Interrupted } from './interrupt.ts';
import { processIdOf } from './process-id.ts';
import { endTree, GRACE, MARKER_VARIABLE, type ProcessUndo, sendSignal, signalTree } from './process-tree.ts';
import { endDescendants, startGuard } from './windows.ts';

export interface ProcessOptions {
  cwd?: string;
  env: Environment;
  /** Stops the process and all that it has started. So does the end of `limit`, in milliseconds. */
  signal: AbortSignal;
  limit: number;
  /** At the limit it gets an interrupt, as from Ctrl-C, after which a test runner still writes its report. */
  interruptsAtLimit?: boolean;
  /** Lets tear-down stop them after we have been killed. */
  undoLog?: UndoLog<ProcessUndo>;
  finishFirst?: ProcessUndo['finishFirst'];
  /** Only root can name one. */
  user?: { uid: number; gid: number };
}

export interface Ending {
  /** For a process that a signal has ended, 128 plus its number, as in a shell. */
  exitCode: number;
  timedOut: boolean;
}

interface Wiring {
  stdio: StdioOptions;
  /** It stays in our process group, where it can read keys and where Ctrl-C reaches it. */
  sharesTerminal?: boolean;
  /** It may start others, which must not outlive us. */
  isUsersCommand?: boolean;
  /** Called before any output can arrive. */
  connect?(child: ChildProcess): void;
}

/** A test runner prints its summary after Ctrl-C. */
const GRACE_AFTER_CTRL_C = 15 * SECOND;
/** A daemon that the process has left behind may hold its pipes open for hours. */
const DRAIN = SECOND;

function exitCodeOf(child: ChildProcess, program: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const end = (code: number | null, signal: NodeJS.Signals | null) =>
      resolve(code ?? 128 + (signal ? constants.signals[signal] : 0));
    child.on('close', end);
    child.on('exit', (code, signal) => setTimeout(end, DRAIN, code, signal).unref());
    child.on('error', (error) => {
      const cause = codeOf(error) === 'ENOENT' ? 'it was not found' : messageOf(error);
      const remedy = 'Install it, or check its path and permissions.';
      reject(new Failure(`"${program}" cannot be run: ${cause}.`, { remedy }));
    });
  });
}

/** `ctrl-c`: a process that shares our terminal has had its interrupt already. */
type Stopping = 'terminate' | 'interrupt' | 'ctrl-c';

function stoppingFor(reason: unknown): Stopping {
  return reason instanceof Interrupted && reason.signalName === 'SIGINT' ? 'ctrl-c' : 'terminate';
}

/** Killing the child alone would end only the `cmd.exe` of a tool such as Maven. */
function killOnWindows(child: ChildProcess, started: number): void {
  const isRunning = child.exitCode === null && child.signalCode === null;
  if (child.pid && isRunning) endDescendants(child.pid, started);
  child.kill();
}

interface Running {
  child: ChildProcess;
  /** As `Date.now()` counts, from just before. */
  started: number;
  exited: Promise<number>;
}

async function stop({ child, started, exited }: Running, step: ProcessUndo, how: Stopping, wiring: Wiring) {
  const exitsWithin = (ms: number) =>
    unlessAborted(AbortSignal.any([hurrySignal(), timeLimit(ms)]), exited).then(
      () => true,
      () => false,
    );
  if (step.finishFirst && (await exitsWithin(step.finishFirst))) return;
  if (how === 'terminate') signalTree(step, 'SIGTERM');
  else if (how === 'interrupt' || !wiring.sharesTerminal) signalTree(step, 'SIGINT');
  if (process.platform === 'win32' && how !== 'ctrl-c') killOnWindows(child, started);
  if (!(await exitsWithin(how === 'terminate' ? GRACE : GRACE_AFTER_CTRL_C))) {
    signalTree(step, 'SIGKILL');
    if (process.platform === 'win32') killOnWindows(child, started);
    else child.kill('SIGKILL');
  }
  if (child.pid && !wiring.sharesTerminal) sendSignal(-child.pid, 'SIGKILL');
  await endTree({ ...step, finishFirst: 0 });
}

/**
 * The one way in which db-matrix starts a process. Resolves once it runs; `ended` follows when it has ended.
 *
 * `@actions/exec` cannot do this job: it takes no signal or limit and does not tell the process's id. With it, a
 * `docker` that never answered outlived `--timeout` and three interrupts.
 */
export async function startProcess(
  [program = '', ...args]: string[],
  options: ProcessOptions,
  wiring: Wiring,
): Promise<{ child: ChildProcess; ended: Promise<Ending> }> {
  const { cwd, signal, limit, undoLog, finishFirst } = options;
  signal.throwIfAborted();
  const step: ProcessUndo = { kind: 'process', program: path.basename(program), marker: randomUUID(), finishFirst };
  const recorded = await undoLog?.record(step);
  const markers = `${options.env[MARKER_VARIABLE] ?? ''} ${step.marker}`.trim();
  const started = Date.now();
  const child = spawn(program, args, {
    cwd,
    env: { ...options.env, [MARKER_VARIABLE]: markers },
    stdio: wiring.stdio,
    ...options.user,
    // On Windows this would let it outlive us, which only a process that has no pipes to us should.
    detached: process.platform === 'win32' ? isInBackground(wiring) : !wiring.sharesTerminal,
    windowsHide: !wiring.sharesTerminal,
  });
  const exited = exitCodeOf(child, program);
  exited.catch(() => {});
  wiring.connect?.(child);
  if (child.pid) step.leader = processIdOf(child.pid);
  const needsGuard = process.platform === 'win32' && wiring.isUsersCommand;
  if (needsGuard && child.pid) child.on('exit', startGuard(child.pid, started));
  // If the log cannot be written to, the marker in it still finds the process.
  await recorded?.update(step).catch(() => {});

  async function supervise(): Promise<Ending> {
    const expired = Number.isFinite(limit) ? timeLimit(limit) : new AbortController().signal;
    const either = AbortSignal.any([signal, expired]);
    try {
      return { exitCode: await unlessAborted(either, exited), timedOut: false };
    } catch (error) {
      if (!either.aborted) throw error;
      const timedOut = !signal.aborted;
      const how = timedOut && options.interruptsAtLimit ? 'interrupt' : stoppingFor(either.reason);
      await stop({ child, started, exited }, timedOut ? { ...step, finishFirst: 0 } : step, how, wiring);
      return { exitCode: await exited, timedOut };
    }
  }
  const ended = supervise().finally(() => recorded?.forget());
  ended.catch(() => {});
  return { child, ended };
}

/** Its output goes to open files. */
function isInBackground({ stdio }: Wiring): boolean {
  return Array.isArray(stdio) && typeof stdio[1] === 'number';
}
