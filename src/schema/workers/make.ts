import { copyFile } from 'node:fs/promises';
import type { CreateDatabase } from '../../engines/databases.ts';
import type { Plan } from '../../plan/plan.ts';
import { workerPlans } from '../../plan/workers.ts';
import type { DatabaseContext } from '../../servers/context.ts';
import { Failure, messageOf } from '../../shared/errors/errors.ts';
import type { Connection } from '../../sql/connection.ts';
import { identifier } from '../../sql/quoting.ts';
import { databaseCreator, databasesOf } from './ownership.ts';

export interface WorkerTools {
  /** Logs in to the profile's own database. */
  open(): Promise<Connection>;
  runInit(worker: Plan): Promise<void>;
}

async function createEmpty(names: string[], create: CreateDatabase): Promise<void> {
  for (const name of names) await create(name, `CREATE DATABASE ${identifier(name)}`);
}

/** Makes each worker's database as `init` has left the first: by a copy where the engine allows, else by `init` again. */
export async function makeWorkers(plan: Plan, { open, runInit }: WorkerTools, context: DatabaseContext): Promise<void> {
  const workers = workerPlans(plan);
  const names = workers.map(({ connection }) => connection.database);
  if (plan.source === 'embedded') {
    if (plan.freshFile) for (const file of names) await copyFile(plan.connection.database, file);
    return;
  }
  const { copy } = await databasesOf(plan);
  try {
    const connection = await open();
    const create = databaseCreator(plan, connection, context);
    await (copy ? copy(connection, plan.connection.database, names, create) : createEmpty(names, create));
    await connection.close();
  } catch (error) {
    throw new Failure(`The workers' databases of "${plan.profile.name}" could not be made: ${messageOf(error)}`, {
      remedy:
        'The user must be allowed to make databases, their names must be free, and nothing else may be connected to the first.',
    });
  }
  if (!copy) for (const worker of workers) await runInit(worker);
}
