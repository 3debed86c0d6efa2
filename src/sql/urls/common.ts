import { unescape as unescapeUrl } from 'node:querystring';
import {
  type Address,
  bracketed,
  describedAddress,
  insert,
  plainAddress,
  type Span,
  slice,
  splitOutsideBrackets,
} from './address.ts';
import type { UrlParts } from './parts.ts';

/** `?a=b&c=d` is URL-encoded; `;a=b;c=d` and Db2's `:a=b;` are not. */
function parseParameters(text: string, separator = text.startsWith('?') ? /&/ : /;/): Map<string, string> {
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

/** A database in a file, or in memory. */
export function parseEmbedded(span: Span): UrlParts {
  const [name = ''] = span.text.split(/[;?]/);
  const database = name.replace(/^(mem|memory|file|directory):/i, '');
  const parameters = parseParameters(span.text.slice(name.length));
  const inMemory = /^$|^(file:)?:?mem(ory)?:/i.test(name) || parameters.get('mode') === 'memory';
  return { addresses: [], embedded: true, inMemory, database, parameters };
}

/** A URL that names a database alone means the local server. Naming another server inserts one in front. */
export function parseWithoutHost(span: Span, syntax: Syntax = {}): UrlParts {
  const [open, close] = [insert(span.start, '//'), insert(span.start, span.text.startsWith('/') ? '' : '/')];
  const address: Address = {
    host: 'localhost',
    port: undefined,
    setHost: (host) => [open, insert(span.start, bracketed(host))],
    setPort: (port) => [insert(span.start, `:${port}`), close],
  };
  return {
    ...parseCommon({ ...span, text: `/${span.text.replace(/^\//, '')}` }, syntax),
    addresses: [address],
    implicitHost: true,
  };
}
