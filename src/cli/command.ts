import type { Logger } from '../core/log.ts';
import type { Settings } from '../core/settings.ts';
import type { Inputs } from '../front/inputs.ts';
import { inert } from '../front/messages.ts';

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
  if (text) process.stdout.write(`${inert(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}
