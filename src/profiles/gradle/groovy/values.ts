/** Text, with the values that it took from the environment and the variables that were missing. */
export interface Text {
  type: 'text';
  text: string;
  /** Groovy would see `null` or `false` here. */
  falsy?: boolean;
  /** Not a string in Groovy, so `+` would not join it. */
  numeric?: boolean;
  secrets: string[];
  /** Environment variables without a value; `text` holds `${env.NAME}` in their place. */
  unset: string[];
}

export type Value =
  | Text
  | { type: 'null' }
  | { type: 'list'; items: Value[] }
  | { type: 'map'; entries: Map<string, Value> }
  /** `files(…)`, or with `tree` the jars that `fileTree(…)` finds. */
  | { type: 'files'; paths: string[]; tree?: { includes: string[]; excludes: string[] } }
  /** A name whose members we know, such as `System`. */
  | { type: 'builtin'; name: 'System' | 'environment' | 'project' | 'rootProject' | 'providers' }
  | { type: 'unknown'; reason: string };

export const NULL: Value = { type: 'null' };

export function textValue(text: string, more: Partial<Text> = {}): Text {
  return { type: 'text', text, secrets: [], unset: [], ...more };
}

export function unknown(reason: string): Value {
  return { type: 'unknown', reason };
}

export function booleanValue(value: boolean): Text {
  return textValue(String(value), { falsy: !value });
}

export function isTruthy(value: Value): boolean {
  if (value.type === 'text') return !value.falsy && value.text !== '';
  if (value.type === 'list') return value.items.length > 0;
  if (value.type === 'map') return value.entries.size > 0;
  return value.type !== 'null';
}

/** Why `value` cannot serve as text. */
export function whyNotText(value: Value): string {
  if (value.type === 'unknown') return value.reason;
  return value.type === 'null' ? 'a value that it uses is not set' : 'it is not text';
}

const MAX_TEXT = 64 * 1024;

export function concatenate(values: Value[]): Value {
  const texts: Text[] = [];
  let length = 0;
  for (const value of values) {
    if (value.type !== 'text') return unknown(whyNotText(value));
    length += value.text.length;
    if (length > MAX_TEXT) return unknown(`it is longer than ${MAX_TEXT} characters`);
    texts.push(value);
  }
  return textValue(texts.map(({ text }) => text).join(''), {
    secrets: [...new Set(texts.flatMap(({ secrets }) => secrets))],
    unset: [...new Set(texts.flatMap(({ unset }) => unset))],
  });
}

/** The values with one level of lists opened. */
export function flatten(values: Value[]): Value[] {
  return values.flatMap((value) => (value.type === 'list' ? value.items : [value]));
}
