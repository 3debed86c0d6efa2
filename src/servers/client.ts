import path from 'node:path';
import { mysqlClient } from '../engines/mysql/client.ts';
import { postgresClient } from '../engines/postgresql/client.ts';
import { ENGINES } from '../engines/registry.ts';
import { nodeSqlite, sqliteClient } from '../engines/sqlite/client.ts';
import type { Plan } from '../plan/plan.ts';
import type { SqlClient } from '../sql/connection.ts';
import { jdbcClient } from '../sql/jdbc.ts';
import type { DatabaseContext } from './context.ts';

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

type ClientContext = Pick<DatabaseContext, 'classpath'> &
  Partial<Pick<DatabaseContext, 'undoLog'>> & { settings: Pick<DatabaseContext['settings'], 'projectDir' | 'env'> };

/** The client for the plan's engine. Its user must dispose of it. */
export async function openClient(plan: Plan, context: ClientContext): Promise<SqlClient> {
  const { protocol, probe } = ENGINES[plan.engine];
  if (protocol === 'postgres') return postgresClient();
  if (protocol === 'mysql') return mysqlClient();
  const sqlite = builtInSqlite(plan);
  if (sqlite) return sqliteClient(sqlite);
  const { projectDir, env } = context.settings;
  return jdbcClient({
    classpath: await context.classpath(),
    directory: projectDir,
    env,
    probe,
    undoLog: context.undoLog,
  });
}
