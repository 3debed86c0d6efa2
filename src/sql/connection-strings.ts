// The connection as other languages than Java write it. Each engine says how, from these parts.

import { encodeUrlPart } from '../shared/secrets/spellings.ts';
import type { Environment } from '../shared/settings.ts';
import type { Login } from './connection.ts';
import { bracketed } from './urls/address.ts';
import type { JdbcUrl } from './urls/jdbc-url.ts';

/** What a connection string is to lead to. */
export interface Destination extends Login {
  url: JdbcUrl;
  /** db-matrix has started the server. */
  isOwnServer: boolean;
}

export type AdoNetKeywords = Record<string, string | number | undefined>;

export interface ClientVariables {
  variables: Record<string, string>;
  unset: string[];
  /** Those of either kind in which the user had another value. */
  overridden: string[];
}

export interface ConnectionStrings {
  /** The scheme of `DATABASE_URL`. Unset: the engine's name. */
  scheme?: string;
  /** The scheme of `DB_ENGINE_URL`, where it is another. */
  ownScheme?: string;
  /** Unset: `serverUrl`, with no parameters. */
  url?(scheme: string, destination: Destination): string;
  /** Whether the client of this scheme can be told in a URL to verify the server. Unset: each can. */
  verifiesUnder?(scheme: string): boolean;
  /** The second argument of Go's `sql.Open`, for the engine's usual driver. */
  goDsn?(destination: Destination): string;
  /** For the engine's usual .NET provider. */
  adoNet?(destination: Destination): AdoNetKeywords;
  /** The variables that the engine's own clients read. */
  clientVariables?: {
    of(destination: Destination, env: Environment): ClientVariables;
    /** What one of them is to be again once another engine's profile is set up. */
    withoutProfile(name: string, env: Environment): string;
  };
}

/** Parameters that only a JDBC driver knows, though they are not in camel case as most of its own are. */
const JDBC_ONLY =
  /^(user|username|password|ssl|sslfactory|sslfactoryarg|sslhostnameverifier|sslpasswordcallback|stringtype|loglevel|autosave|gsslib|binarytransfer|logger|paranoid|pool|pipe|log|timezone|autocommit)$/;

export function jdbcParameters({ jdbcUrl }: Login): URLSearchParams {
  return new URLSearchParams(/\?(.*)/s.exec(jdbcUrl)?.[1]);
}

/** The URL's parameters that are written as other languages write theirs. Their clients refuse or misread the rest. */
export function portableParameters(login: Login): Map<string, string> {
  return new Map(
    [...jdbcParameters(login)].filter(([name]) => /^[a-z][a-z\d_-]*$/.test(name) && !JDBC_ONLY.test(name)),
  );
}

/** Its slashes stay, so an ordinary path has no `%`, at which Alembic's reader of settings would stop. */
export function encodePath(text: string): string {
  return text.split('/').map(encodeUrlPart).join('/');
}

/** `?a=b&c=d`, or nothing. A space is never `+`, which libpq would keep. */
export function queryOf(parameters: Map<string, string>, caFile?: string): string {
  const encode = (value: string) => (value === caFile ? encodePath(value) : encodeUrlPart(value));
  const pairs = [...parameters].map(([name, value]) => `${name}=${encode(value)}`);
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

/** `user:password@host:port` */
export function authorityOf({ username, password, host, port }: Login): string {
  const account = username && `${encodeUrlPart(username)}${password && `:${encodeUrlPart(password)}`}@`;
  return `${account}${bracketed(host)}${port ? `:${port}` : ''}`;
}

/** `scheme://user:password@host:port/database`. Empty where the JDBC URL names no host. */
export function serverUrl(scheme: string, login: Login, parameters = new Map<string, string>()): string {
  if (!login.host) return '';
  return `${scheme}://${authorityOf(login)}/${encodePath(login.database)}${queryOf(parameters, login.caFile)}`;
}

/** The same for a service that may have no database, and a password with no user, as Redis has. */
export function serviceUrl(scheme: string, login: Login): string {
  const passwordAlone = !login.username && login.password ? `:${encodeUrlPart(login.password)}@` : '';
  const database = login.database && `/${encodeUrlPart(login.database)}`;
  return `${scheme}://${passwordAlone}${authorityOf(login)}${database}`;
}
