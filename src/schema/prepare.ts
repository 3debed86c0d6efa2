// What is done to a database once its server answers: its `init` scripts, and its workers' databases.

import { isOwnServer, type Plan } from '../plan/plan.ts';
import { workerPlans } from '../plan/workers.ts';
import type { Database } from '../servers/context.ts';
import { logIn } from '../servers/login.ts';
import type { Started, Startup } from '../servers/provider.ts';
import { providerOf } from '../servers/providers.ts';
import type { Connection, Login } from '../sql/connection.ts';

/** `login` is that of the server which has answered, and names the database to fill. */
async function runInitScripts(plan: Plan, login: Login, { context, client }: Startup): Promise<void> {
  if (plan.profile.init.length === 0) return;
  const { loadScripts } = await import('./scripts/load.ts');
  const open = async (database = login.database) => (await client()).open({ ...login, database });
  await loadScripts(plan, { open, ownsServer: isOwnServer(plan.source) }, context);
}

async function addWorkers(plan: Plan, login: Login, startup: Startup): Promise<void> {
  if (!plan.workers) return;
  const { makeWorkers } = await import('./workers/make.ts');
  const { host, port } = login;
  await makeWorkers(
    plan,
    {
      open: async () => (await startup.client()).open(login),
      runInit: (worker) => runInitScripts(worker, { ...worker.connection, host, port }, startup),
    },
    startup.context,
  );
}

/** Comes before anything is changed. */
async function checkWorkersNames({ database, isReset }: Started, connection: Connection): Promise<void> {
  const { plan, logsCopies } = database;
  if (!plan.workers || plan.source === 'embedded') return;
  const { dropDatabase, requireFreeNames } = await import('./workers/ownership.ts');
  // That the set-up became ready shows that it has made them.
  const unlogged = isReset && !logsCopies ? workerPlans(plan) : [];
  for (const worker of unlogged) await dropDatabase(worker.connection.database, plan, connection);
  await requireFreeNames(plan, connection);
}

export async function prepareSchema(started: Started, startup: Startup): Promise<Database> {
  const { settings, log } = startup.context;
  const { plan } = started.database;
  if (started.skipsLogin) {
    await addWorkers(plan, plan.connection, startup);
    return started.database;
  }
  const connection = await logIn(plan, startup);
  await checkWorkersNames(started, connection);
  await started.beforeInit?.(connection);
  await connection.close();
  const remedy = providerOf(plan).protection?.(settings);
  if (!remedy) await runInitScripts(plan, connection.login, startup);
  else if (plan.profile.init.length > 0)
    log.warn(`"init" is not run on the external database of "${plan.profile.name}".`, { remedy });
  await addWorkers(plan, connection.login, startup);
  return { ...started.database, version: connection.version, logsCopies: true };
}
