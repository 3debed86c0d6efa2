// The workers' databases on a server that is not ours. Only one that this set-up has made is ever dropped.

import type { CreateDatabase, Databases } from '../../engines/databases.ts';
import { ENGINES } from '../../engines/registry.ts';
import { isOwnServer, type Plan } from '../../plan/plan.ts';
import { workerPlans } from '../../plan/workers.ts';
import { logsInByJdbc, openClient } from '../../servers/client.ts';
import type { CopyUndo, DatabaseContext } from '../../servers/context.ts';
import { Failure, messageOf } from '../../shared/errors/errors.ts';
import type { Logger } from '../../shared/log.ts';
import type { Environment } from '../../shared/settings.ts';
import type { Connection } from '../../sql/connection.ts';

/** For a plan whose checks have let it have more databases. */
export async function databasesOf({ engine }: Plan): Promise<Databases> {
  const databases = await ENGINES[engine].databases?.();
  if (!databases) throw new Error(`db-matrix makes no more databases on ${engine}`);
  return databases;
}

async function identityOf(name: string, plan: Plan, connection: Connection): Promise<string | undefined> {
  return (await databasesOf(plan)).identityOf(connection, name);
}

/** Fails if a worker's name is taken. It changes nothing. */
export async function requireFreeNames(plan: Plan, connection: Connection): Promise<void> {
  for (const { connection: worker } of workerPlans(plan)) {
    if ((await identityOf(worker.database, plan, connection)) === undefined) continue;
    throw new Failure(
      `The server of "${plan.profile.name}" has a database ${worker.database}, whose name a worker needs.`,
      {
        ...plan.profile.origin,
        remedy:
          'This set-up has not made it, and leaves it alone. Drop it yourself, or give the profile another database.',
      },
    );
  }
}

export function databaseCreator(plan: Plan, connection: Connection, context: DatabaseContext): CreateDatabase {
  return async (name, statement) => {
    // A server of ours goes with all that is in it.
    if (isOwnServer(plan.source)) return void (await connection.query(statement));
    const classpath = logsInByJdbc(plan) ? await context.classpath() : [];
    const step: CopyUndo = { kind: 'copy', plan, name, classpath };
    const recorded = await context.undoLog.record(step);
    await connection.query(statement).catch(async (error) => {
      if (!context.signal.aborted) await recorded.forget();
      throw error;
    });
    await (await databasesOf(plan)).mark?.(connection, name, context.id);
    await recorded.update({ ...step, identity: await identityOf(name, plan, connection) });
  };
}

export async function dropDatabase(name: string, plan: Plan, connection: Connection): Promise<void> {
  await (await databasesOf(plan)).drop(connection, name);
}

export async function dropCopy(
  { plan, name, identity, classpath }: CopyUndo,
  env: Environment,
  log: Logger,
): Promise<void> {
  const client = await openClient(plan, {
    settings: { projectDir: process.cwd(), env },
    classpath: async () => classpath,
  });
  try {
    const connection = await client.open(plan.connection);
    const present = await identityOf(name, plan, connection);
    if (present !== undefined && present === identity) await dropDatabase(name, plan, connection);
    else if (present !== undefined) {
      log.warn(`The database ${name} is left, since nothing shows that it is the one that db-matrix has made.`, {
        remedy: 'Drop it yourself, if it is not needed.',
      });
    }
    await connection.close();
  } catch (error) {
    throw new Failure(`The worker's database ${name} could not be dropped: ${messageOf(error)}`, {
      remedy: 'Run "db-matrix down" once the server answers, or add --force to forget it.',
    });
  } finally {
    await client.dispose();
  }
}
