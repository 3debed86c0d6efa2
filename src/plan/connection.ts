import { parseJdbcUrl, withAddress } from '../engines/jdbc-url.ts';
import { ENGINES } from '../engines/registry.ts';
import { withConnection } from '../profiles/connection-keys.ts';
import { bracketed, isLoopback } from '../sql/urls/address.ts';
import type { Plan } from './plan.ts';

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
    profile: { ...profile, env: followAll(profile.env), buildProperties: followAll(profile.buildProperties ?? {}) },
    connection: { ...connection, jdbcUrl, host, port },
    properties: withConnection(followAll(plan.properties), { url: jdbcUrl || undefined }),
  };
}

/** The plan as the tests get it. Our own work, such as `init` and the count of use, passes a pooler by. */
export function throughFront(plan: Plan): Plan {
  return plan.front ? moveTo(plan, plan.front.host, plan.front.port) : plan;
}

/** The plan with its database, which is one file, in another. */
export function moveToFile(plan: Plan, file: string): Plan {
  const jdbcUrl = ENGINES[plan.engine].urlOfFile?.(file) ?? plan.connection.jdbcUrl;
  return {
    ...plan,
    connection: { ...plan.connection, jdbcUrl, database: file },
    properties: withConnection(plan.properties, { url: jdbcUrl }),
  };
}

/** The plan with another JDBC URL, also in each property that had the old one. */
export function withJdbcUrl(plan: Plan, jdbcUrl: string): Plan {
  const { connection } = plan;
  const properties = Object.entries(plan.properties).map(([key, text]) => [
    key,
    text === connection.jdbcUrl ? jdbcUrl : text,
  ]);
  return {
    ...plan,
    connection: { ...connection, jdbcUrl },
    properties: withConnection(Object.fromEntries(properties), { url: jdbcUrl }),
  };
}
