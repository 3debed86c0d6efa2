// The connection as other languages than Java write it.

import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import { ENGINES, UNKNOWN_ENGINE } from '../engines/registry.ts';
import type { Environment } from '../shared/settings.ts';
import {
  type ClientVariables,
  type ConnectionStrings,
  type Destination,
  serverUrl,
  serviceUrl,
} from '../sql/connection-strings.ts';
import { quoted } from '../sql/quoting.ts';
import { isOwnServer, isPlainService, type Plan } from './plan.ts';

function formsOf({ engine }: Plan): ConnectionStrings {
  return ENGINES[engine].connectionStrings ?? {};
}

function destinationOf({ connection, source }: Plan): Destination {
  return { ...connection, url: parseJdbcUrl(connection.jdbcUrl), isOwnServer: isOwnServer(source) };
}

function urlUnder(scheme: string, plan: Plan): string {
  const { url } = formsOf(plan);
  if (url) return url(scheme, destinationOf(plan));
  if (plan.source === 'embedded') return plan.connection.jdbcUrl.replace(/^jdbc:/i, '');
  if (isPlainService(plan)) return serviceUrl(scheme, plan.connection);
  return serverUrl(scheme, plan.connection);
}

/** `redis` of `docker.io/library/redis:7`. */
function schemeOfImage({ profile }: Plan): string | undefined {
  const image = profile.image ?? profile.compose?.server.image;
  return /(?:^|\/)([a-z][a-z\d.-]*)(?::[^/]*)?$/.exec(image?.replace(/@.*/, '') ?? '')?.[1];
}

function usualScheme(plan: Plan): string {
  const { engine, connection } = plan;
  if (isPlainService(plan)) return schemeOfImage(plan) ?? 'tcp';
  if (engine === UNKNOWN_ENGINE) return parseJdbcUrl(connection.jdbcUrl).target.split(':')[0] || engine;
  return formsOf(plan).scheme ?? engine;
}

/** `postgresql://user:password@host:port/db` */
export function databaseUrl(plan: Plan): string {
  return urlUnder(plan.profile.urlScheme ?? usualScheme(plan), plan);
}

/** The same for the clients that know only the engine's own scheme. */
export function engineUrl(plan: Plan): string {
  return urlUnder(formsOf(plan).ownScheme ?? usualScheme(plan), plan);
}

export function goDsn(plan: Plan): string {
  return formsOf(plan).goDsn?.(destinationOf(plan)) ?? '';
}

export function adoNetString(plan: Plan): string {
  const literal = (value: string) => (/[;"'=\s]/.test(value) ? quoted(value, '"') : value);
  return Object.entries(formsOf(plan).adoNet?.(destinationOf(plan)) ?? {})
    .filter(([, value]) => value)
    .map(([keyword, value]) => `${keyword}=${literal(String(value))}`)
    .join(';');
}

/** The variables that the engine's own clients read, such as libpq's. */
export function clientVariables(plan: Plan, env: Environment): ClientVariables {
  return formsOf(plan).clientVariables?.of(destinationOf(plan), env) ?? { variables: {}, unset: [], overridden: [] };
}

/** What a variable that this plan sets or unsets is to be again once another profile is set up. */
export function withoutProfile(name: string, plan: Plan, env: Environment): string {
  return formsOf(plan).clientVariables?.withoutProfile(name, env) ?? env[name] ?? '';
}
