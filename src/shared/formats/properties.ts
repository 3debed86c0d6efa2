import { UsageError } from '../errors/errors.ts';

export interface PropertyEntry {
  key: string;
  value: string;
  /** The line on which the entry starts, from 1. */
  line: number;
  /** The offsets of the whole entry in the text: from its key to just before its last line end. */
  start: number;
  end: number;
}

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const ESCAPED: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f' };

function unescapeText(text: string, file: string | undefined, line: number): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escaped: string) => {
    if (escaped === 'u') {
      throw new UsageError('"\\u" must be followed by four hexadecimal digits.', {
        file,
        line,
        remedy: 'Write a backslash as "\\\\".',
      });
    }
    return escaped.length > 1
      ? String.fromCharCode(Number.parseInt(escaped.slice(1), 16))
      : (ESCAPES[escaped] ?? escaped);
  });
}

function endsInEscape(text: string): boolean {
  let count = 0;
  while (text[text.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}

function splitEntry(logical: string): [key: string, value: string] {
  let end = 0;
  while (end < logical.length && !'=: \t\f'.includes(logical.charAt(end))) end += logical[end] === '\\' ? 2 : 1;
  return [logical.slice(0, end), logical.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, '')];
}

/** The entries of a `.properties` text in file order, read as `java.util.Properties` reads them. */
export function parseProperties(text: string, file?: string): PropertyEntry[] {
  const entries: PropertyEntry[] = [];
  let logical = '';
  let first = { line: 0, start: 0 };
  let line = 0;
  for (const match of text.matchAll(/([ \t\f]*)([^\r\n]*)(\r\n|[\r\n]|$)/g)) {
    const [whole, indent = '', content = '', lineEnd = ''] = match;
    line++;
    if (logical === '') {
      if (content === '' || content.startsWith('#') || content.startsWith('!')) continue;
      first = { line, start: match.index + indent.length };
    }
    const continued = endsInEscape(content);
    logical += continued ? content.slice(0, -1) : content;
    const atEnd = match.index + whole.length === text.length;
    // Java ends the entry where the text ends at the backslash or one character later, even if it is still empty.
    if (continued && !(atEnd && lineEnd.length < 2)) continue;
    const [key, value] = splitEntry(logical);
    entries.push({
      key: unescapeText(key, file, first.line),
      value: unescapeText(value, file, first.line),
      ...first,
      end: match.index + indent.length + content.length,
    });
    logical = '';
  }
  return entries;
}

export function readProperties(text: string, file?: string): Record<string, string> {
  return Object.fromEntries(parseProperties(text, file).map(({ key, value }) => [key, value]));
}

/** A value in ASCII, so that it reads the same in Latin-1 and in UTF-8. */
export function escapePropertyValue(value: string): string {
  return value.replace(/^[ =:]|\\|[^ -~]/g, (character) =>
    ' =:\\'.includes(character)
      ? `\\${character}`
      : (ESCAPED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

export function formatProperty(key: string, value: string): string {
  const escapedKey = key.replace(/[^\w.-]/g, (character) =>
    '#!'.includes(character) ? `\\${character}` : escapePropertyValue(character),
  );
  return `${escapedKey}=${escapePropertyValue(value)}`;
}

export function formatProperties(properties: Record<string, string>): string {
  return Object.entries(properties)
    .map(([key, value]) => `${formatProperty(key, value)}\n`)
    .join('');
}
