import { constants } from 'node:os';
import { Failure } from '../errors/errors.ts';

export class Interrupted extends Failure {
  override readonly exitCode: number;
  readonly signalName: NodeJS.Signals;

  constructor(name: NodeJS.Signals) {
    super(`Stopped by ${name}.`);
    this.signalName = name;
    this.exitCode = 128 + constants.signals[name];
  }
}

/** npm and other launchers pass on a Ctrl-C that the terminal has sent to us as well. */
const SAME_KEY_PRESS = 200;

const first = new AbortController();
let repeated = new AbortController();
let firstAt: number | undefined;
let isListening = false;

function onInterrupt(name: NodeJS.Signals): void {
  firstAt ??= Date.now();
  first.abort(new Interrupted(name));
  if (Date.now() - firstAt < SAME_KEY_PRESS) return;
  const current = repeated;
  repeated = new AbortController();
  current.abort(new Interrupted(name));
}

/** A signal that Ctrl-C or a runner's cancellation aborts. From now on the process survives those, to tear down. */
export function interruptSignal(): AbortSignal {
  if (!isListening) for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(name, onInterrupt);
  isListening = true;
  return first.signal;
}

/** The signal for clean-up. The first interrupt does not abort it; each later one ends the wait that is under way. */
export function hurrySignal(): AbortSignal {
  return repeated.signal;
}

/** Ends the process once its output is out, whatever sockets or timers a library still holds. */
export async function exit(code: number): Promise<never> {
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  );
  process.exit(code);
}
