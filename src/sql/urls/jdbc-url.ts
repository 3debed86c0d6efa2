import { type Span, slice } from './address.ts';
import { parseCommon } from './common.ts';
import type { UrlParts } from './parts.ts';

export interface JdbcUrl extends UrlParts {
  /** What follows `jdbc:` and any wrapping driver's prefix, in lower case: it tells the engine. */
  target: string;
}

const PREFIX = /^\s*jdbc:(?:(?:p6spy|log4jdbc|otel|tracing|aws-wrapper):)*/i;

/** One way to write what follows `jdbc:`. */
export interface UrlSyntax {
  prefix: RegExp;
  /** Reads what follows the prefix. */
  parse(rest: Span): UrlParts;
}

const USUAL_SYNTAX: UrlSyntax = { prefix: /^[\w.:-]+:\/\//, parse: parseCommon };

function withAccountFromParameters(parts: UrlParts): UrlParts {
  const { username, password, parameters } = parts;
  return {
    ...parts,
    username: username ?? parameters?.get('user') ?? parameters?.get('username'),
    password: password ?? parameters?.get('password'),
  };
}

/** Reads a URL by the first syntax that fits, or else as `scheme://host:port/database`. Of any other, nothing is known. */
export function parseUrl(url: string, syntaxes: UrlSyntax[] = []): JdbcUrl {
  const start = PREFIX.exec(url);
  if (!start) return { target: '', addresses: [] };
  const span = slice({ text: url, start: 0 }, start[0].length);
  const target = span.text.toLowerCase();
  for (const { prefix, parse } of [...syntaxes, USUAL_SYNTAX]) {
    const match = prefix.exec(span.text);
    if (match) return { ...withAccountFromParameters(parse(slice(span, match[0].length))), target };
  }
  return { target, addresses: [] };
}
