import { encodeUrlPart } from '../core/secrets.ts';
import { ENGINES } from '../engines/registry.ts';
import { withConnection } from '../profiles/connection-keys.ts';
import { bracketed, isLoopback } from '../urls/address.ts';
import { parseJdbcUrl, withAddress } from '../urls/jdbc-url.ts';
import type { Plan } from './plan.ts';

/** The connection as other languages write it: `postgresql://user:password@host:port/db`. */
export function databaseUrl({ engine, source, connection }: Plan): string {
  const { jdbcUrl, host, port, database, username, password } = connection;
  const scheme =
    ENGINES[engine].scheme ?? (engine === 'generic' ? parseJdbcUrl(jdbcUrl).target.split(':')[0] || engine : engine);
  if (source === 'embedded') return jdbcUrl.replace(/^jdbc:/i, '');
  if (!host) return '';
  const account = username && `${encodeUrlPart(username)}${password && `:${encodeUrlPart(password)}`}@`;
  const tls = scheme === 'postgresql' && parseJdbcUrl(jdbcUrl).parameters?.get('sslmode');
  const name = database.split('/').map(encodeUrlPart).join('/');
  return `${scheme}://${account}${bracketed(host)}${port ? `:${port}` : ''}/${name}${tls ? `?sslmode=${encodeUrlPart(tls)}` : ''}`;
}

/** The plan with its server at another address. Every property and variable that named the old one follows. */
export function moveTo(plan: Plan, host: string, port: number): Plan {
  const { connection, profile } = plan;
  const defaultPort = ENGINES[plan.engine].port;
  const isOld = (name: string) => name === connection.host || (isLoopback(name) && isLoopback(connection.host));
  const { target } = parseJdbcUrl(connection.jdbcUrl);

  const follow = (key: string, text: string): string => {
    const url = parseJdbcUrl(text);
    const [address] = url.addresses;
    if (address) {
      const sameKind = url.target.split(':')[0] === target.split(':')[0];
      const same = isOld(address.host) && (address.port ?? (sameKind && defaultPort)) === connection.port;
      return same ? withAddress(text, host, port, defaultPort) : text;
    }
    if (/port(_?number)?$/i.test(key) && text === String(connection.port)) return String(port);
    if (/(server_?name|(db|database|datasource|pg)[._]?host)$/i.test(key) && isOld(text)) return host;
    return text.replace(/(?<![\w.-])(\[[\da-f:]+\]|[\w.-]+):(\d+)\b/gi, (old, name: string, number: string) =>
      isOld(name.replace(/[[\]]/g, '')) && Number(number) === connection.port ? `${bracketed(host)}:${port}` : old,
    );
  };
  const followAll = (texts: Record<string, string>) =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, follow(key, text)]));

  const jdbcUrl = withAddress(connection.jdbcUrl, host, port, defaultPort);
  return {
    ...plan,
    profile: { ...profile, env: followAll(profile.env) },
    connection: { ...connection, jdbcUrl, host, port },
    properties: withConnection(followAll(plan.properties), { url: jdbcUrl || undefined }),
  };
}
