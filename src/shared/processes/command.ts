import type { ChildProcess } from 'node:child_process';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { Failure } from '../errors/errors.ts';
import { safeLengthFinder, secretHider } from '../secrets/hide.ts';
import type { Environment } from '../settings.ts';
import { type Ending, type ProcessOptions, startProcess } from './process.ts';
import { findCommand, homeOf } from './tools.ts';

export interface OutputOptions {
  /** Hidden in the command's output. */
  secrets: string[];
  /** Put ahead of each line, where commands run side by side. */
  prefix?: string;
  /** Keeps our standard output for results. */
  toStderr?: boolean;
  /** Gets the output too, by whole lines. */
  onOutput?(lines: string): void;
}

export interface Captured extends Ending {
  stdout: string;
  stderr: string;
}

/** A longer line of output is passed on in parts. */
const LONGEST_LINE = 256 * 1024;

/** On Windows that is Git's, as on GitHub's runners. The `bash` in System32 would run the line in another machine, WSL. */
function findBash(env: Environment): string | undefined {
  const onPath = findCommand('bash', env);
  if (process.platform !== 'win32') return onPath && 'bash';
  if (onPath && !/[\\/](System32|WindowsApps)[\\/]/i.test(onPath)) return onPath;
  const git = findCommand('git', env);
  const homes = [git && homeOf(git), path.join(env.ProgramFiles ?? 'C:\\Program Files', 'Git')];
  return findCommand('bash', {
    PATH: homes.flatMap((home) => (home ? path.join(home, 'bin') : [])).join(path.delimiter),
  });
}

/** The arguments that run a line of shell as a workflow's `run:` would. */
export function shellCommand(script: string, env: Environment): string[] {
  const bash = findBash(env);
  if (bash) return [bash, '--noprofile', '--norc', '-eo', 'pipefail', '-c', script];
  if (process.platform !== 'win32' || findCommand('sh', env)) return ['sh', '-c', `set -e; ${script}`];
  throw new Failure('A hook or command is a line for bash, on every system, and there is no bash here.', {
    remedy: 'Install Git for Windows, which has one, or put bash.exe or sh.exe on the PATH.',
  });
}

/** Hands output to `take` by whole lines, so that no secret is split between two calls. Gives the function that ends it. */
function readLines(from: Readable, secrets: string[], take: (lines: string) => void): () => void {
  const safeLength = safeLengthFinder(secrets);
  const decoder = new StringDecoder('utf8');
  let unfinishedLine = '';
  from.on('data', (bytes: Buffer) => {
    const chunk = decoder.write(bytes);
    const end = chunk.lastIndexOf('\n') + 1;
    if (end > 0) {
      take(unfinishedLine + chunk.slice(0, end));
      unfinishedLine = '';
    }
    unfinishedLine += chunk.slice(end);
    if (unfinishedLine.length > LONGEST_LINE) {
      const length = safeLength(unfinishedLine);
      take(unfinishedLine.slice(0, length));
      unfinishedLine = unfinishedLine.slice(length);
    }
  });
  return () => {
    from.destroy();
    if (unfinishedLine) take(`${unfinishedLine}\n`);
  };
}

const isChanged = ({ secrets, prefix }: OutputOptions) => secrets.length > 0 || !!prefix;

/** Passes output on: as it comes, unless it must be changed. Gives the function that ends it. */
function relay(from: Readable | null, to: NodeJS.WriteStream, options: OutputOptions): () => void {
  const { secrets, prefix = '', onOutput } = options;
  if (!from) return () => {};
  if (!isChanged(options)) from.on('data', (bytes: Buffer) => to.write(bytes));
  const hide = secretHider(secrets);
  return readLines(from, secrets, (lines) => {
    onOutput?.(lines);
    if (isChanged(options)) to.write(hide(lines).replace(/^(?=.|\n)/gm, () => prefix));
  });
}

/** Runs a user's command to its end, and shows its output. */
export async function runCommand(command: string[], options: ProcessOptions & OutputOptions): Promise<Ending> {
  const isFiltered = isChanged(options) || !!options.onOutput;
  const stdout = options.toStderr ? process.stderr : process.stdout;
  const sharesTerminal = !!process.stdin.isTTY;
  const relays: (() => void)[] = [];
  const { ended } = await startProcess(command, options, {
    stdio: [sharesTerminal ? 'inherit' : 'ignore', isFiltered ? 'pipe' : stdout, isFiltered ? 'pipe' : 'inherit'],
    sharesTerminal,
    isUsersCommand: true,
    connect: (child) => relays.push(relay(child.stdout, stdout, options), relay(child.stderr, process.stderr, options)),
  });
  try {
    return await ended;
  } finally {
    for (const endRelay of relays) endRelay();
  }
}

/** Runs a tool to its end, and gives its output. Throws if the signal has stopped it. */
export async function captureCommand(
  command: string[],
  options: ProcessOptions,
  input: string | Buffer = '',
): Promise<Captured> {
  const output = { stdout: '', stderr: '' };
  const connect = (child: ChildProcess) => {
    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.setEncoding('utf8').on('data', (chunk: string) => {
        output[name] += chunk;
      });
    }
    child.stdin?.on('error', () => {}).end(input);
  };
  const { ended } = await startProcess(command, options, { stdio: 'pipe', connect });
  const ending = await ended;
  options.signal.throwIfAborted();
  return { ...ending, ...output };
}
