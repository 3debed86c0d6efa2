import type { Edit } from '../sql/urls/address.ts';
import { type JdbcUrl, parseUrl } from '../sql/urls/jdbc-url.ts';
import { ENGINE_NAMES, ENGINES } from './registry.ts';

const SYNTAXES = ENGINE_NAMES.flatMap((name) => ENGINES[name].urlSyntaxes ?? []);

/** Reads the URL of any engine. Never fails: of a URL in no known syntax, nothing is known. */
export function parseJdbcUrl(url: string): JdbcUrl {
  return parseUrl(url, SYNTAXES);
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
