import type { Bytes } from '../../../sql/connection.ts';
import { quoted } from '../../../sql/quoting.ts';
import { type Place, type ReadingState, refusal, type Step, textOf } from '../../../sql/scripts/steps.ts';

/** The client's commands by their letter after a backslash. */
export const COMMAND_LETTERS: Record<string, string> = {
  '.': 'source',
  u: 'use',
  d: 'delimiter',
  r: 'connect',
  C: 'charset',
  q: 'quit',
  '!': 'system',
  T: 'tee',
  R: 'prompt',
  P: 'pager',
  W: 'warnings',
  w: 'nowarning',
  t: 'notee',
  n: 'nopager',
  s: 'status',
  '-': 'sandbox',
};

const WITH_ARGUMENT = ['source', 'use', 'delimiter', 'connect', 'charset', 'system', 'tee', 'prompt', 'pager'];
const NAMES = [...Object.values(COMMAND_LETTERS), 'exit'];
const FIRST_WORD = /^[ \t]*([a-z]+)(?:[ \t]+(.*?))?[ \t\n]*$/is;
const ARGUMENT = /^(['"`])((?:(?!\1).|\1\1)*)\1|^[^ \t]*/s;

export interface Command {
  name: string;
  rest: Bytes;
}

export function takesArgument(name: string): boolean {
  return WITH_ARGUMENT.includes(name);
}

/** The command that a line or a statement is, if it is one. */
export function namedCommand(bytes: Bytes): Command | undefined {
  const [, word = ''] = /^[ \t]*([a-z]*)/i.exec(bytes) ?? [];
  const name = word.toLowerCase();
  if (!NAMES.includes(name)) return undefined;
  const [whole, , rest = ''] = FIRST_WORD.exec(bytes) ?? [];
  return whole && (takesArgument(name) || rest === '') ? { name, rest } : undefined;
}

function firstArgument(rest: Bytes): Bytes {
  const [whole = '', quote, inner = ''] = ARGUMENT.exec(rest) ?? [];
  return quote ? inner.replaceAll(quote + quote, quote) : whole;
}

/** What one of the client's own commands does. Those that change only what it prints do nothing. */
export function* runCommand({ name, rest }: Command, state: ReadingState, place: Place): Generator<Step> {
  const first = firstArgument(rest);
  if (first === '' && ['source', 'use', 'delimiter', 'charset'].includes(name)) {
    throw refusal(`"${name}" needs an argument.`, place, 'Correct the script.');
  }
  if (name === 'system' || (name === 'connect' && /[ \t]/.test(rest))) {
    throw refusal(`"${name} …" works only in the mysql client itself.`, place);
  }
  if (name === 'delimiter') state.delimiter = first;
  if (name === 'source') yield { kind: 'include', name: textOf(rest), ...place };
  if (name === 'use') yield { kind: 'statement', sql: `USE ${quoted(first, '`')}`, ...place };
  if (name === 'charset') yield { kind: 'statement', sql: `SET NAMES ${quoted(first, '`')}`, ...place };
  if (name === 'connect') yield { kind: 'connect', database: textOf(first) || undefined, ...place };
  if (name === 'quit' || name === 'exit') yield { kind: 'quit' };
}
