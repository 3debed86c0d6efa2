import {
  type Address,
  addressOf,
  group,
  insert,
  plainAddress,
  replace,
  type Span,
  slice,
} from '../../sql/urls/address.ts';
import type { UrlParts } from '../../sql/urls/parts.ts';

/** What follows `jdbc:sqlserver://`: `[host[\instance][:port]][;name=value…]`, where `{…}` quotes a value. */
export function parseSqlServer(span: Span): UrlParts {
  const server = slice(span, 0, `${span.text};`.indexOf(';'));
  const spans = new Map<string, Span>();
  for (const match of span.text.matchAll(/;([^;=]*)=\s*(\{(?:[^}]|\}\})*\}?|[^;]*)/dg)) {
    const value = group(span, match, 2);
    if (value) spans.set(match[1]?.trim().toLowerCase() ?? '', value);
  }
  const unquoted = (text: string) => (/^\{.*\}$/s.test(text) ? text.slice(1, -1).replaceAll('}}', '}') : text.trim());
  const parameters = new Map([...spans].map(([name, value]) => [name, unquoted(value.text)]));

  const inFront = plainAddress(server);
  const host = spans.get('servername') ?? spans.get('server');
  const port = spans.get('portnumber') ?? spans.get('port');
  const named =
    host && addressOf(host, undefined, (number) => insert(host.start + host.text.length, `;portNumber=${number}`));
  const address: Address = named ? { ...named, setHost: (name) => [replace(host, name)] } : inFront;
  if (port) {
    address.port = Number(port.text) || undefined;
    address.setPort = (number) => [replace(port, String(number))];
  } else if (named && inFront.port) {
    address.port = inFront.port;
    address.setPort = inFront.setPort;
  }
  return { addresses: [address], database: parameters.get('databasename') ?? parameters.get('database'), parameters };
}
