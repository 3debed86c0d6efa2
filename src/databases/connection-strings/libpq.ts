import { ENGINES } from '../../engines/registry.ts';
import type { Environment } from '../../shared/settings.ts';
import { isOwnServer, type Plan } from '../plan/plan.ts';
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
export const LIBPQ_DEFAULTS: Record<string, string> = { PGSSLMODE: 'prefer' };

function keywordsOf(plan: Plan): Map<string, string> {
  const { host, port, database, username, password } = plan.connection;
  const given = Object.entries({ host, port: String(port ?? ''), dbname: database, user: username, password });
  const keywords = new Map([...given.filter(([, value]) => value), ...libpqParameters(plan)]);
  // Go's lib/pq insists on TLS unless it is told otherwise, and a server that we start has none.
  if (isOwnServer(plan.source) && !keywords.has('sslmode')) keywords.set('sslmode', 'disable');
  return keywords;
}

function pairOf(keyword: string, value: string): string {
  return `${keyword}=${/^[\w./:-]+$/.test(value) ? value : `'${value.replace(/['\\]/g, '\\$&')}'`}`;
}

/** `host=… port=…`, which libpq, lib/pq and pgx read. */
export function keywordString(plan: Plan): string {
  return [...keywordsOf(plan)].map(([keyword, value]) => pairOf(keyword, value)).join(' ');
}

/** Whether the user has set this variable. One that an earlier set-up exported agrees with that set-up's DSN. */
function isUsersOwn(name: string, env: Environment): boolean {
  const value = env[name];
  if (!value || (env.DB_PROFILE && value === LIBPQ_DEFAULTS[name])) return false;
  return !` ${env.DB_GO_DSN} `.includes(` ${pairOf(KEYWORDS[name] ?? '', value)} `);
}

/** The `PG*` variables to set, and the names of those that are left with another value of the user's. */
export function libpqVariables(plan: Plan, env: Environment): { variables: Record<string, string>; kept: string[] } {
  const variables: Record<string, string> = {};
  const kept: string[] = [];
  if (ENGINES[plan.engine].protocol !== 'postgres') return { variables, kept };
  const keywords = keywordsOf(plan);
  for (const [name, keyword] of Object.entries(KEYWORDS)) {
    const value = keywords.get(keyword);
    if (value === undefined) continue;
    if (!isUsersOwn(name, env)) variables[name] = value;
    else if (env[name] !== value) kept.push(name);
  }
  return { variables, kept };
}

/** The `PG*` variables of `env` that the user has set. */
export function usersLibpqVariables(env: Environment): Environment {
  const names = Object.keys(KEYWORDS).filter((name) => isUsersOwn(name, env));
  return Object.fromEntries(names.map((name) => [name, env[name]]));
}
