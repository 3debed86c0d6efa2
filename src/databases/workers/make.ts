import { copyFile } from 'node:fs/promises';
import { ENGINES } from '../../engines/registry.ts';
import type { Connection } from '../../engines/sql/connection.ts';
import { identifier } from '../../engines/sql/quoting.ts';
import { Failure, messageOf } from '../../shared/errors.ts';
import type { Plan } from '../plan/plan.ts';
import { copyMysql } from './mysql.ts';
import { workerPlans } from './plan.ts';
import { copyPostgres } from './postgres.ts';

export interface WorkerTools {
  /** Logs in to the profile's own database. */
  open(): Promise<Connection>;
  runInit(worker: Plan): Promise<void>;
}

async function createEmpty(connection: Connection, names: string[]): Promise<void> {
  for (const name of names) {
    await connection.query(`DROP DATABASE IF EXISTS ${identifier(name)}`);
    await connection.query(`CREATE DATABASE ${identifier(name)}`);
  }
}

function copierOf({ engine }: Plan) {
  if (engine === 'postgresql') return copyPostgres;
  return ENGINES[engine].protocol === 'mysql' ? copyMysql : undefined;
}

/** Makes each worker's database as `init` has left the first: by a copy where the engine allows, else by `init` again. */
export async function makeWorkers(plan: Plan, { open, runInit }: WorkerTools): Promise<void> {
  const workers = workerPlans(plan);
  const names = workers.map(({ connection }) => connection.database);
  if (plan.source === 'embedded') {
    if (plan.freshFile) for (const file of names) await copyFile(plan.connection.database, file);
    return;
  }
  const copy = copierOf(plan);
  try {
    const connection = await open();
    await (copy ? copy(connection, plan.connection.database, names) : createEmpty(connection, names));
    await connection.close();
  } catch (error) {
    throw new Failure(`The workers' databases of "${plan.profile.name}" could not be made: ${messageOf(error)}`, {
      remedy: 'The user must be allowed to make databases, and nothing else may be connected to them.',
    });
  }
  if (!copy) for (const worker of workers) await runInit(worker);
}
