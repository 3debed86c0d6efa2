import { unescape as unescapeUrl } from 'node:querystring';
import { describedAddress, plainAddress, type Span, slice, splitOutsideBrackets } from './address.ts';
import type { UrlParts } from './parts.ts';

/** `?a=b&c=d` is URL-encoded; `;a=b;c=d` and Db2's `:a=b;` are not. */
export function parseParameters(text: string, separator = text.startsWith('?') ? /&/ : /;/): Map<string, string> {
  const decode = (value: string) => (text.startsWith('?') ? unescapeUrl(value.replaceAll('+', ' ')) : value);
  const pairs = text
    .slice(1)
    .split(separator)
    .filter((pair) => pair.includes('='));
  return new Map(
    pairs.map((pair) => [
      pair.slice(0, pair.indexOf('=')).trim().toLowerCase(),
      decode(pair.slice(pair.indexOf('=') + 1)),
    ]),
  );
}

export interface Syntax {
  hostSeparators?: string;
  /** What ends the database's name. */
  databaseEnd?: RegExp;
  parameterSeparator?: RegExp;
}

/** What follows `//` in most URLs: `[user:password@]host[:port][,…][/database][parameters]`. */
export function parseCommon(span: Span, syntax: Syntax = {}): UrlParts {
  const { hostSeparators = ',', databaseEnd = /[?;]/ } = syntax;
  const [authority = span] = splitOutsideBrackets(span, hostSeparators.includes(';') ? '/?' : '/?;');
  const at = authority.text.lastIndexOf('@');
  const [username, ...password] = at < 0 ? [] : authority.text.slice(0, at).split(':');
  const addresses = splitOutsideBrackets(slice(authority, at + 1), hostSeparators).map(
    (host) => describedAddress(host) ?? plainAddress(host),
  );
  const rest = span.text.slice(authority.text.length).replace(/^\//, '');
  const end = rest.search(databaseEnd);
  const parameters = parseParameters(end < 0 ? '' : rest.slice(end), syntax.parameterSeparator);
  return {
    addresses,
    database: unescapeUrl(end < 0 ? rest : rest.slice(0, end)) || parameters.get('databasename'),
    username: username && unescapeUrl(username),
    password: password.length > 0 ? unescapeUrl(password.join(':')) : undefined,
    parameters,
  };
}
