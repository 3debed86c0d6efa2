import type { Environment } from '../../shared/settings.ts';
import type { ClientVariables, Destination } from '../../sql/connection-strings.ts';
import { libpqParameters } from './parameters.ts';

/** The keyword of libpq that each of its variables stands for. */
const KEYWORDS: Record<string, string> = {
  PGHOST: 'host',
  PGPORT: 'port',
  PGDATABASE: 'dbname',
  PGUSER: 'user',
  PGPASSWORD: 'password',
  PGSSLMODE: 'sslmode',
  PGSSLROOTCERT: 'sslrootcert',
  PGOPTIONS: 'options',
};

/** A job's variable can be emptied but not unset, and libpq refuses an empty one of these. */
const LIBPQ_DEFAULTS: Record<string, string> = { PGSSLMODE: 'prefer' };

function keywordsOf(destination: Destination): Map<string, string> {
  const { host, port, database, username, password } = destination;
  const given = Object.entries({ host, port: String(port ?? ''), dbname: database, user: username, password });
  const keywords = new Map([...given.filter(([, value]) => value), ...libpqParameters(destination)]);
  // Go's lib/pq insists on TLS unless it is told otherwise, and a server that we start has none without `tls`.
  if (destination.isOwnServer && !keywords.has('sslmode')) keywords.set('sslmode', 'disable');
  return keywords;
}

function pairOf(keyword: string, value: string): string {
  return `${keyword}=${/^[\w./:-]+$/.test(value) ? value : `'${value.replace(/['\\]/g, '\\$&')}'`}`;
}

/** `host=… port=…`, which libpq, lib/pq and pgx read. */
export function keywordString(destination: Destination): string {
  return [...keywordsOf(destination)].map(([keyword, value]) => pairOf(keyword, value)).join(' ');
}

/** Whether the user has set this variable. One that an earlier set-up exported agrees with that set-up's DSN. */
function isUsersOwn(name: string, env: Environment): boolean {
  const value = env[name];
  if (!value || (env.DB_PROFILE && value === LIBPQ_DEFAULTS[name])) return false;
  return !` ${env.DB_GO_DSN} `.includes(` ${pairOf(KEYWORDS[name] ?? '', value)} `);
}

/** These lead to another server, whatever else is set. */
const REDIRECTING = ['PGSERVICE', 'PGHOSTADDR'];
/** These may be right for a server of the user's, and would keep a client out of one of ours, or change its session. */
const OF_USERS_SERVER = [
  'PGOPTIONS',
  'PGSSLROOTCERT',
  'PGREQUIRESSL',
  'PGSSLNEGOTIATION',
  'PGCHANNELBINDING',
  'PGGSSENCMODE',
  'PGREQUIREAUTH',
  'PGTARGETSESSIONATTRS',
];

/** One whole connection: nothing of the user's is left that would mix with it. */
export function libpqVariables(destination: Destination, env: Environment): ClientVariables {
  const keywords = keywordsOf(destination);
  const variables: Record<string, string> = {};
  for (const [name, keyword] of Object.entries(KEYWORDS)) {
    const value = keywords.get(keyword);
    if (value !== undefined) variables[name] = value;
  }
  const inTheWay = destination.isOwnServer ? [...REDIRECTING, ...OF_USERS_SERVER] : REDIRECTING;
  const unset = inTheWay.filter((name) => !(name in variables));
  const isOverridden = (name: string) => isUsersOwn(name, env) && env[name] !== variables[name];
  return { variables, unset, overridden: [...Object.keys(variables), ...unset].filter(isOverridden) };
}

export function withoutProfile(name: string, env: Environment): string {
  return (isUsersOwn(name, env) ? env[name] : LIBPQ_DEFAULTS[name]) ?? '';
}
