import {
  type Address,
  bracketed,
  type Edit,
  group,
  insert,
  plainAddress,
  type Span,
  slice,
} from '../sql/urls/address.ts';
import { parseCommon, parseParameters } from '../sql/urls/common.ts';
import type { UrlParts } from '../sql/urls/parts.ts';
import { parseOracle } from './oracle/url.ts';
import { parseSqlServer } from './sqlserver/url.ts';

export interface JdbcUrl extends UrlParts {
  /** What follows `jdbc:` and any wrapping driver's prefix, in lower case: it tells the engine. */
  target: string;
}

const PREFIX = /^\s*jdbc:(?:(?:p6spy|log4jdbc|otel|tracing|aws-wrapper):)*/i;
const FIREBIRD = { databaseEnd: /\?/, parameterSeparator: /[&;]/ };

function embedded(span: Span): UrlParts {
  const [name = ''] = span.text.split(/[;?]/);
  const database = name.replace(/^(mem|memory|file|directory):/i, '');
  const parameters = parseParameters(span.text.slice(name.length));
  const inMemory = /^$|^(file:)?:?mem(ory)?:/i.test(name) || parameters.get('mode') === 'memory';
  return { addresses: [], embedded: true, inMemory, database, parameters };
}

/** A URL that names a database alone means the local server. Naming another server inserts one in front. */
function implicitHost(span: Span, syntax = {}): UrlParts {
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

/** `host[/port]:database`, or a database alone. */
function legacyFirebird(span: Span): UrlParts {
  const match = /^((?:\[[^\]]*\]|[^:/?\\]{2,})(?:\/\d+)?):/d.exec(span.text);
  const server = group(span, match, 1);
  if (!match || !server) return implicitHost(span, FIREBIRD);
  const rest = parseCommon({ text: `/${span.text.slice(match[0].length)}`, start: 0 }, FIREBIRD);
  return { ...rest, addresses: [plainAddress(server, '/')] };
}

/** The first prefix that fits says how to read the rest. */
const SYNTAXES: [prefix: RegExp, parse: (rest: Span) => UrlParts][] = [
  [/^(?:h2:(?:tcp|ssl):|hsqldb:(?:hsql|http)s?:|derby:)\/\//i, parseCommon],
  [/^(?:h2|hsqldb|derby|sqlite|duckdb|firebird(?:sql)?:embedded):/i, embedded],
  [/^oracle:\w+:/i, parseOracle],
  [/^sqlserver:\/\//i, parseSqlServer],
  [/^db2:\/\//i, (rest) => parseCommon(rest, { databaseEnd: /[:;]/ })],
  [/^sap:\/\//i, (rest) => parseCommon(rest, { hostSeparators: ';,' })],
  [/^sybase:tds:/i, parseCommon],
  [/^firebird(?:sql)?:(?:\w+:)?\/\//i, (rest) => parseCommon(rest, FIREBIRD)],
  [/^firebird(?:sql)?:(?:(?:java|native|oo):)?/i, legacyFirebird],
  [/^[\w.:-]+:\/\//, parseCommon],
  [/^postgresql:/i, implicitHost],
];

/** Never fails: of a URL in no known syntax, nothing is known. */
export function parseJdbcUrl(url: string): JdbcUrl {
  const prefix = PREFIX.exec(url);
  if (!prefix) return { target: '', addresses: [] };
  const span = slice({ text: url, start: 0 }, prefix[0].length);
  const target = span.text.toLowerCase();
  for (const [pattern, parse] of SYNTAXES) {
    const match = pattern.exec(span.text);
    if (!match) continue;
    const parts = parse(slice(span, match[0].length));
    const named = (...names: string[]) =>
      names.map((name) => parts.parameters?.get(name)).find((value) => value !== undefined);
    return {
      ...parts,
      target,
      username: parts.username ?? named('user', 'username'),
      password: parts.password ?? named('password'),
    };
  }
  return { target, addresses: [] };
}

/** Points each server of `url` at one address. Every other byte stays, and so does an omitted `defaultPort`. */
export function withAddress(url: string, host: string, port: number, defaultPort?: number): string {
  const { addresses, implicitHost: implicit } = parseJdbcUrl(url);
  const edits = addresses.flatMap((address): Edit[] => {
    const [newHost, newPort] = [address.host !== host, (address.port ?? defaultPort) !== port];
    const both = implicit && (newHost || newPort);
    // An empty host with a port is no address, so the host is written with it.
    const writeHost = newHost || both || (newPort && address.setHost(host).every(({ start, end }) => start === end));
    return [...(writeHost ? address.setHost(host) : []), ...(newPort || both ? address.setPort(port) : [])];
  });
  let [result, from] = ['', 0];
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    result += url.slice(from, start) + text;
    from = end;
  }
  return result + url.slice(from);
}
