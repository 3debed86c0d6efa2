import { UsageError } from '../../shared/errors/errors.ts';
import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import type { Environment } from '../../shared/settings.ts';

/** A proxy as Maven's `settings.xml` gives it. */
export interface ProxyRule {
  /** The protocol of the requests that it carries. */
  protocol: string;
  address: string;
  username?: string;
  password?: string;
  /** Host names, in which `*` stands for any text. */
  except: string[];
}

function matchesWildcard(pattern: string, host: string): boolean {
  const parts = pattern
    .trim()
    .split('*')
    .map((part) => part.replace(/\W/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 'i').test(host);
}

/** An entry of `NO_PROXY` is a host or domain, perhaps with a port. */
function bypasses(entry: string, { hostname, port, protocol }: URL): boolean {
  const [, name = entry, wantedPort] = /^([^:]+|\[.*\]):(\d+)$/.exec(entry) ?? [];
  const defaultPort = protocol === 'https:' ? '443' : '80';
  if (wantedPort && wantedPort !== (port || defaultPort)) return false;
  const domain = name.toLowerCase().replace(/^\*?\./, '');
  return name === '*' || [domain, `[${domain}]`].includes(hostname) || hostname.endsWith(`.${domain}`);
}

function proxyOfRule({ address, username, password = '', except }: ProxyRule, url: URL): string | undefined {
  if (except.some((pattern) => matchesWildcard(pattern, url.hostname))) return undefined;
  if (!username) return `http://${address}`;
  return `http://${encodeUrlPart(username)}:${encodeUrlPart(password)}@${address}`;
}

function proxyOfEnvironment(protocol: string, url: URL, env: Environment): string | undefined {
  const variable = (name: string) => env[name] || env[name.toUpperCase()] || '';
  const address = variable(`${protocol}_proxy`);
  if (!address) return undefined;
  const exceptions = variable('no_proxy').split(/[\s,]+/);
  if (exceptions.some((entry) => entry && bypasses(entry, url))) return undefined;
  const proxy = address.includes('://') ? address : `http://${address}`;
  if (URL.canParse(proxy)) return proxy;
  throw new UsageError(`${protocol.toUpperCase()}_PROXY is not a URL.`, { remedy: 'Write it as http://host:port.' });
}

/** The proxy for a request: Maven's if it has one, else the environment's. */
export function proxyFor(url: URL, rules: ProxyRule[], env: Environment): string | undefined {
  const protocol = url.protocol.slice(0, -1);
  const rule = rules.find((each) => each.protocol === protocol) ?? rules.find((each) => each.protocol === 'http');
  return rule ? proxyOfRule(rule, url) : proxyOfEnvironment(protocol, url, env);
}
