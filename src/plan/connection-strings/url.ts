import path from 'node:path';
import { parseJdbcUrl } from '../../engines/jdbc-url.ts';
import { ENGINES } from '../../engines/registry.ts';
import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import { bracketed } from '../../sql/urls/address.ts';
import type { Plan } from '../plan.ts';
import { libpqParameters, portableParameters } from './parameters.ts';

/** `?a=b&c=d`, or nothing. A space is never `+`, which libpq would keep. */
export function queryOf(parameters: Map<string, string>): string {
  const pairs = [...parameters].map(([name, value]) => `${name}=${encodeUrlPart(value)}`);
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

/** `user:password@host:port` */
export function authorityOf({ connection: { username, password, host, port } }: Plan): string {
  const account = username && `${encodeUrlPart(username)}${password && `:${encodeUrlPart(password)}`}@`;
  return `${account}${bracketed(host)}${port ? `:${port}` : ''}`;
}

/** The path of an SQLite database, or `:memory:`. */
export function sqliteFile({ connection }: Plan): string {
  return parseJdbcUrl(connection.jdbcUrl).inMemory ? ':memory:' : connection.database.replaceAll(path.sep, '/');
}

function sqliteUrl(plan: Plan, scheme: string): string {
  // Prisma's "file:" and Rails's "sqlite3:" are followed by the path itself. Python's URLs have an empty host first.
  return ['file', 'sqlite3'].includes(scheme) ? `${scheme}:${sqliteFile(plan)}` : `${scheme}:///${sqliteFile(plan)}`;
}

function urlUnder(scheme: string, plan: Plan): string {
  const { engine, source, connection } = plan;
  if (engine === 'sqlite') return sqliteUrl(plan, scheme);
  if (source === 'embedded') return connection.jdbcUrl.replace(/^jdbc:/i, '');
  if (!connection.host) return '';
  const database = connection.database.split('/').map(encodeUrlPart).join('/');
  const url = `${scheme}://${authorityOf(plan)}/${database}`;
  const { protocol } = ENGINES[engine];
  if (!protocol) return url;
  return url + queryOf(protocol === 'postgres' ? libpqParameters(plan) : portableParameters(plan));
}

function usualScheme({ engine, connection }: Plan): string {
  if (engine === 'generic') return parseJdbcUrl(connection.jdbcUrl).target.split(':')[0] || engine;
  return ENGINES[engine].scheme ?? engine;
}

/** The connection as other languages write it: `postgresql://user:password@host:port/db`. */
export function databaseUrl(plan: Plan): string {
  return urlUnder(plan.profile.urlScheme ?? usualScheme(plan), plan);
}

/** The same for the clients that know only the engine's own scheme. */
export function engineUrl(plan: Plan): string {
  return urlUnder(ENGINES[plan.engine].ownScheme ?? usualScheme(plan), plan);
}
