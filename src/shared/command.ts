import type { Readable } from 'node:stream';
import spawn from 'cross-spawn';
import { codeOf, Failure } from './errors.ts';
import { secretHider } from './secrets.ts';
import type { Environment } from './settings.ts';
import { findCommand } from './tools.ts';

export interface CommandOptions {
  cwd: string;
  env: Environment;
  signal: AbortSignal;
  /** Hidden in the command's output. */
  secrets: string[];
  /** Put ahead of each line, where commands run side by side. */
  prefix?: string;
  /** Keeps our standard output for results. */
  toStderr?: boolean;
  /** Gets all of the output, which is then not shown. */
  capture?(text: string): void;
}

const GRACE = 5000;
const DRAIN = 1000;

/** The arguments that run a line of shell as a workflow's `run:` would. */
export function shellCommand(script: string, env: Environment): string[] {
  return findCommand('bash', env)
    ? ['bash', '--noprofile', '--norc', '-eo', 'pipefail', '-c', script]
    : ['sh', '-ec', script];
}

/** Passes output on by whole lines, so that no secret is split between two writes. */
function relay(from: Readable | null, to: NodeJS.WriteStream, options: CommandOptions): () => void {
  const { secrets, prefix = '', capture = (text) => to.write(text) } = options;
  const hide = secretHider(secrets);
  let pending = '';
  const write = (text: string) => text && capture(hide(text).replace(/^(?=.|\n)/gm, prefix));
  from?.setEncoding('utf8').on('data', (chunk: string) => {
    const end = chunk.lastIndexOf('\n') + 1;
    if (end > 0) write(pending + chunk.slice(0, end));
    pending = (end > 0 ? '' : pending) + chunk.slice(end);
  });
  return () => {
    from?.destroy();
    write(pending && `${pending}\n`);
  };
}

/** Runs a user's command to its end, and gives its exit code. The signal stops it and all that it started. */
export function runCommand([program = '', ...args]: string[], options: CommandOptions): Promise<number> {
  const { cwd, env, signal } = options;
  signal.throwIfAborted();
  const piped = options.secrets.length > 0 || !!options.prefix || !!options.capture;
  const stdout = options.toStderr ? process.stderr : process.stdout;
  // On a terminal the command stays in our process group, where it can read keys and Ctrl-C reaches it.
  const detached = process.platform !== 'win32' && !process.stdin.isTTY;
  const child = spawn(program, args, {
    cwd,
    env,
    detached,
    stdio: [detached ? 'ignore' : 'inherit', piped ? 'pipe' : stdout, piped ? 'pipe' : 'inherit'],
  });
  const flushes = [relay(child.stdout, stdout, options), relay(child.stderr, process.stderr, options)];

  const kill = (how: NodeJS.Signals) => {
    try {
      if (child.pid) process.kill(detached ? -child.pid : child.pid, how);
    } catch {
      // It has already ended.
    }
  };
  let timer: NodeJS.Timeout | undefined;
  const stop = () => {
    kill('SIGTERM');
    timer = setTimeout(() => kill('SIGKILL'), GRACE);
  };
  signal.addEventListener('abort', stop, { once: true });

  return new Promise<number>((resolve, reject) => {
    child.on('error', (error) => {
      const cause = codeOf(error) === 'ENOENT' ? 'it was not found' : error.message;
      reject(
        new Failure(`"${program}" cannot be run: ${cause}.`, {
          remedy: 'Install it, or check its path and permissions.',
        }),
      );
    });
    child.on('close', (code) => resolve(code ?? 128));
    // A daemon that the command left behind may hold the pipes open for hours.
    child.on('exit', (code) => setTimeout(() => resolve(code ?? 128), DRAIN).unref());
  }).finally(() => {
    signal.removeEventListener('abort', stop);
    clearTimeout(timer);
    if (signal.aborted && detached) kill('SIGKILL');
    for (const flush of flushes) flush();
  });
}
