export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** One server in a URL, and how to make the URL name another in its place. */
export interface Address {
  /** Without the brackets of an IPv6 address. */
  host: string;
  port: number | undefined;
  setHost(host: string): Edit[];
  setPort(port: number): Edit[];
}

/** A piece of a URL, and its offset there. */
export interface Span {
  text: string;
  start: number;
}

export function slice({ text, start }: Span, from: number, to?: number): Span {
  return { text: text.slice(from, to), start: start + from };
}

export function replace(span: Span, text: string): Edit {
  return { start: span.start, end: span.start + span.text.length, text };
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

export function bracketed(host: string): string {
  return host.includes(':') ? `[${host}]` : host;
}

/** The span of a numbered group of a pattern that has the `d` flag. */
export function group(span: Span, match: RegExpExecArray | null, index: number): Span | undefined {
  const range = match?.indices?.[index];
  return range && slice(span, range[0], range[1]);
}

/** The pieces between the `separators` that stand outside brackets. */
export function splitOutsideBrackets(span: Span, separators: string): Span[] {
  const pieces: Span[] = [];
  let [from, depth] = [0, 0];
  for (let at = 0; at < span.text.length; at++) {
    const character = span.text.charAt(at);
    if ('(['.includes(character)) depth++;
    else if (')]'.includes(character)) depth--;
    else if (depth === 0 && separators.includes(character)) {
      pieces.push(slice(span, from, at));
      from = at + 1;
    }
  }
  return [...pieces, slice(span, from)];
}

/** An address from its two spans. Where the URL has no port, `addPort` says how to write one. */
export function addressOf(host: Span, port: Span | undefined, addPort: (port: number) => Edit): Address {
  return {
    host: host.text.replace(/^\[|\]$/g, '') || 'localhost',
    port: port && /^\d{1,5}$/.test(port.text) ? Number(port.text) : undefined,
    setHost: (name) => [replace(host, bracketed(name))],
    setPort: (number) => [port ? replace(port, String(number)) : addPort(number)],
  };
}

/** `host`, `host:port`, `[::1]:port` or `host\instance:port`. */
export function plainAddress(span: Span, portMark = ':'): Address {
  const match = /^(\[[^\]]*\]|[^:/\\]*)(?:\\[^:]*)?(?:[:/](.*))?$/ds.exec(span.text);
  const end = span.start + span.text.length;
  return addressOf(group(span, match, 1) ?? span, group(span, match, 2), (port) => insert(end, `${portMark}${port}`));
}

/** `(HOST=h)(PORT=p)` as Oracle and MySQL write it, or MySQL's `(host=h,port=p)`. */
export function describedAddress(span: Span): Address | undefined {
  const match = /[(,]\s*host\s*=\s*([^\s(),]*)\s*([),])/di.exec(span.text);
  const host = group(span, match, 1);
  if (!match || !host) return undefined;
  const port = group(span, /[(,]\s*port\s*=\s*([^\s(),]*)/di.exec(span.text), 1);
  const afterHost = span.start + match.index + match[0].length;
  const listed = !/^\s*\(?\s*address/i.test(span.text);
  const address = addressOf(host, port, (number) =>
    listed ? insert(afterHost - 1, `,port=${number}`) : insert(afterHost, `(port=${number})`),
  );
  return { ...address, setHost: (name) => [replace(host, name)] };
}

export function isLoopback(host: string): boolean {
  return /^(localhost\.?|localhost\.localdomain|127(\.\d{1,3}){3}|0\.0\.0\.0|::1|(0{1,4}:){7}0{0,3}1)$/i.test(host);
}
