import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ENGINES } from '../engines/registry.ts';
import type { SqlClient } from '../engines/sql/connection.ts';
import { timeLimit, unlessAborted } from '../shared/async.ts';
import { Failure, messageOf } from '../shared/errors.ts';
import type { DatabaseContext } from './context.ts';
import type { Plan } from './plan/plan.ts';
import { nodeSqlite, sqliteClient } from './sql/sqlite.ts';

/** Node's SQLite, unless the profile chooses its own, or names a database that only the JDBC driver can open. */
function builtInSqlite({ engine, profile, connection }: Plan) {
  const hasOwnDriver = !!profile.version || profile.jars.length > 0 || !!profile.dependencies?.length;
  return engine === 'sqlite' && !hasOwnDriver && path.isAbsolute(connection.database) ? nodeSqlite() : undefined;
}

/** Whether set-up itself needs Java and a driver, to log in or to run `init`. */
export function logsInByJdbc(plan: Plan): boolean {
  const logsIn = plan.source !== 'embedded' || plan.profile.init.length > 0;
  return logsIn && !ENGINES[plan.engine].protocol && !builtInSqlite(plan);
}

async function clientFor(plan: Plan, context: DatabaseContext): Promise<SqlClient> {
  const { protocol, probe } = ENGINES[plan.engine];
  if (protocol === 'postgres') return (await import('./sql/postgres.ts')).postgresClient();
  if (protocol === 'mysql') return (await import('./sql/mysql.ts')).mysqlClient();
  const sqlite = builtInSqlite(plan);
  if (sqlite) return sqliteClient(sqlite);
  const { projectDir, env } = context.settings;
  return (await import('./sql/jdbc.ts')).jdbcClient({
    classpath: await context.classpath(),
    directory: projectDir,
    env,
    probe,
  });
}

/** Lends a client for the engine to `use`, and closes it whatever happens. */
export async function withClient<T>(
  plan: Plan,
  context: DatabaseContext,
  use: (client: SqlClient) => Promise<T>,
): Promise<T> {
  const client = await clientFor(plan, context);
  try {
    return await unlessAborted(context.signal, use(client));
  } finally {
    client.dispose();
  }
}

export interface Patience {
  /** As `Date.now()` counts. */
  deadline: number;
  signal: AbortSignal;
  /** Makes the failure from the last attempt's error. */
  giveUp(last: string): Failure;
}

/** Repeats `attempt` until it works. It is eager at first, when most servers come up. A `Failure` ends it at once. */
export async function retry<T>({ deadline, signal, giveUp }: Patience, attempt: () => Promise<T>): Promise<T> {
  const started = Date.now();
  const expired = timeLimit(Math.max(deadline - started, 1));
  const either = AbortSignal.any([signal, expired]);
  let last = 'no answer';
  while (!either.aborted) {
    try {
      return await unlessAborted(either, attempt());
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (!either.aborted) last = messageOf(error);
    }
    await sleep(Math.min(Math.max((Date.now() - started) / 200, 20), 1000));
  }
  signal.throwIfAborted();
  throw giveUp(last);
}
