import { group, plainAddress, type Span } from '../../sql/urls/address.ts';
import { parseCommon, parseEmbedded, parseWithoutHost } from '../../sql/urls/common.ts';
import type { UrlSyntax } from '../../sql/urls/jdbc-url.ts';
import type { UrlParts } from '../../sql/urls/parts.ts';

const SYNTAX = { databaseEnd: /\?/, parameterSeparator: /[&;]/ };

/** `host[/port]:database`, or a database alone. */
function parseLegacy(span: Span): UrlParts {
  const match = /^((?:\[[^\]]*\]|[^:/?\\]{2,})(?:\/\d+)?):/d.exec(span.text);
  const server = group(span, match, 1);
  if (!match || !server) return parseWithoutHost(span, SYNTAX);
  const rest = parseCommon({ text: `/${span.text.slice(match[0].length)}`, start: 0 }, SYNTAX);
  return { ...rest, addresses: [plainAddress(server, '/')] };
}

export const urlSyntaxes: UrlSyntax[] = [
  { prefix: /^firebird(?:sql)?:embedded:/i, parse: parseEmbedded },
  { prefix: /^firebird(?:sql)?:(?:\w+:)?\/\//i, parse: (rest) => parseCommon(rest, SYNTAX) },
  { prefix: /^firebird(?:sql)?:(?:(?:java|native|oo):)?/i, parse: parseLegacy },
];
