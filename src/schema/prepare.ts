// What is done to a database once its server answers: its extensions, its `init` scripts and, unless `migrate` is still
// to come, its template and its workers' databases.

import { workerNames, workerPlans } from '../plan/copies.ts';
import { isOwnServer, type Plan } from '../plan/plan.ts';
import type { Database } from '../servers/context.ts';
import { logIn } from '../servers/login.ts';
import type { Started, Startup } from '../servers/provider.ts';
import { providerOf } from '../servers/providers.ts';
import { Failure, messageOf } from '../shared/errors/errors.ts';
import type { Connection, Login } from '../sql/connection.ts';
import { identifier } from '../sql/quoting.ts';
import { makeTemplateAndWorkers } from './copies/make.ts';
import { dropDatabase, OwnDatabases, requireFreeNames } from './copies/ownership.ts';
import { canBeCopied, stampOf } from './copies/template.ts';
import { createExtensions } from './extensions.ts';

/** `login` is that of the server which has answered, and names the database to fill. */
async function runInitScripts(plan: Plan, login: Login, { context, client }: Startup): Promise<Database['scripts']> {
  if (plan.profile.init.length === 0) return undefined;
  const { loadScripts } = await import('./scripts/load.ts');
  const open = async (database = login.database) => (await client()).open({ ...login, database });
  const files = await loadScripts(plan, { open, ownsServer: isOwnServer(plan.source) }, context);
  return Object.fromEntries(files.map((file) => [file, stampOf(file)]));
}

/** For an engine that cannot copy a database. */
async function makeWorkersByScripts(plan: Plan, login: Login, startup: Startup): Promise<void> {
  try {
    const connection = await (await startup.client()).open(login);
    const own = await OwnDatabases.on(connection, plan, startup.context);
    for (const name of workerNames(plan)) await own.create(name, `CREATE DATABASE ${identifier(name)}`);
    await connection.close();
  } catch (error) {
    throw new Failure(`The workers' databases of "${plan.profile.name}" could not be made: ${messageOf(error)}`, {
      remedy: 'The user must be allowed to make databases.',
    });
  }
  const { host, port } = login;
  for (const worker of workerPlans(plan)) await runInitScripts(worker, { ...worker.connection, host, port }, startup);
}

async function makeCopies(plan: Plan, login: Login, startup: Startup): Promise<void> {
  if (plan.migrate) return;
  if (canBeCopied(plan)) await makeTemplateAndWorkers({ ...plan, connection: login }, startup.context);
  else if (plan.workers && plan.source !== 'embedded') await makeWorkersByScripts(plan, login, startup);
}

/** Comes before anything is changed. */
async function checkWorkersNames({ database, isReset }: Started, connection: Connection): Promise<void> {
  const { plan, logsCopies } = database;
  if (!plan.workers || plan.source === 'embedded') return;
  // That the set-up became ready shows that it has made them.
  const unlogged = isReset && !logsCopies ? workerNames(plan) : [];
  for (const name of unlogged) await dropDatabase(name, plan, connection);
  await requireFreeNames(plan, connection);
}

export async function prepareSchema(started: Started, startup: Startup): Promise<Database> {
  const { settings, log } = startup.context;
  const { plan } = started.database;
  if (started.skipsLogin) {
    await makeCopies(plan, plan.connection, startup);
    return started.database;
  }
  const connection = await logIn(plan, startup);
  await checkWorkersNames(started, connection);
  await started.beforeInit?.(connection);
  const remedy = providerOf(plan).protection?.(settings);
  await createExtensions(plan, connection, remedy, log);
  await connection.close();
  if (remedy && plan.profile.init.length > 0) {
    log.warn(`"init" is not run on the external database of "${plan.profile.name}".`, { remedy });
  }
  const scripts = remedy ? undefined : await runInitScripts(plan, connection.login, startup);
  await makeCopies(plan, connection.login, startup);
  return { ...started.database, version: connection.version, logsCopies: true, scripts };
}
