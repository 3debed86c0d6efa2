import path from 'node:path';
import { ENGINES } from '../engines/registry.ts';
import type { Plan } from '../plan/plan.ts';
import type { SqlClient } from '../sql/connection.ts';
import { jdbcClient } from '../sql/jdbc.ts';
import type { DatabaseContext } from './context.ts';

/** Unless the profile chooses its own driver, or names a database that only the JDBC driver can open. */
function builtInClient({ engine, profile, connection }: Plan): SqlClient | undefined {
  const hasOwnDriver = !!profile.version || profile.jars.length > 0 || !!profile.dependencies?.length;
  if (hasOwnDriver || !path.isAbsolute(connection.database)) return undefined;
  return ENGINES[engine].builtInClient?.();
}

/** Whether set-up itself needs Java and a driver, to log in or to run `init`. */
export function logsInByJdbc(plan: Plan): boolean {
  const logsIn = plan.source !== 'embedded' || plan.profile.init.length > 0;
  return logsIn && !ENGINES[plan.engine].protocol && !builtInClient(plan);
}

type ClientContext = Pick<DatabaseContext, 'classpath'> &
  Partial<Pick<DatabaseContext, 'undoLog'>> & { settings: Pick<DatabaseContext['settings'], 'projectDir' | 'env'> };

/** The client for the plan's engine. Its user must dispose of it. */
export async function openClient(plan: Plan, context: ClientContext): Promise<SqlClient> {
  const { protocol, probe } = ENGINES[plan.engine];
  if (protocol) return protocol.client();
  const builtIn = builtInClient(plan);
  if (builtIn) return builtIn;
  const { projectDir, env } = context.settings;
  return jdbcClient({
    classpath: await context.classpath(),
    directory: projectDir,
    env,
    probe,
    undoLog: context.undoLog,
  });
}
