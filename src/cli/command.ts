import type { Inputs } from '../io/inputs.ts';
import { printable } from '../io/messages.ts';
import type { Logger } from '../shared/log.ts';
import type { Settings } from '../shared/settings.ts';

/** What a command gets. It gives its exit code, or nothing for 0. */
export interface Invocation {
  args: string[];
  inputs: Inputs;
  /** Whether a flag with no value was given. */
  has(flag: string): boolean;
  settings: Settings;
  log: Logger;
}

export function print(text: string): void {
  if (text) process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}
