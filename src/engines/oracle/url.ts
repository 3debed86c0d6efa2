import {
  describedAddress,
  group,
  plainAddress,
  type Span,
  slice,
  splitOutsideBrackets,
} from '../../sql/urls/address.ts';
import type { UrlParts } from '../../sql/urls/parts.ts';

function descriptor(span: Span): UrlParts {
  const starts = [...span.text.matchAll(/\(\s*address\s*=/gi)].map((match) => match.index);
  const addresses = starts.flatMap((start, index) => describedAddress(slice(span, start, starts[index + 1])) ?? []);
  const [, key, database] = /\(\s*(service_name|sid)\s*=\s*([^\s()]+)/i.exec(span.text) ?? [];
  return { addresses, database, sid: key?.toLowerCase() === 'sid' };
}

/** `host:port:SID`, and Easy Connect: `[tcp:][//]host[:port][,…][/service]`. */
function shortForm(span: Span): UrlParts {
  const sidForm = /^(?:\/\/)?((?:\[[^\]]*\]|[^:/,]+):\d*):([^:/?]+)/d.exec(span.text);
  const server = group(span, sidForm, 1);
  if (server) return { addresses: [plainAddress(server)], database: sidForm?.[2], sid: true };
  const match = /^((?:tcps?:)?\/\/)?([^/?]*)(?:\/([^:/?]*))?/di.exec(span.text);
  const hosts = group(span, match, 2);
  const isAlias = !match?.[1] && match?.[3] === undefined && !/[:.]|^localhost$/i.test(hosts?.text ?? '');
  if (!hosts || isAlias || /^ldaps?:/i.test(span.text)) return { addresses: [] };
  const addresses = splitOutsideBrackets(hosts, ',;').map((host) => plainAddress(host));
  return { addresses, database: match?.[3] || undefined };
}

/** What follows `jdbc:oracle:thin:`. */
export function parseOracle(span: Span): UrlParts {
  const match = /^(?:("[^"]*"|[^/@]*)\/("[^"]*"|[^@]*))?@\s*/.exec(span.text);
  if (!match) return { addresses: [] };
  const [username, password] = [match[1], match[2]].map((text) => text?.replace(/^"(.*)"$/s, '$1') || undefined);
  const target = slice(span, match[0].length);
  return { ...(target.text.startsWith('(') ? descriptor(target) : shortForm(target)), username, password };
}
