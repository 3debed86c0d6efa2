// The workers' databases on a server that is not ours. Only one that this set-up has made is ever dropped.

import { ENGINES } from '../../engines/registry.ts';
import { isOwnServer, type Plan } from '../../plan/plan.ts';
import { workerPlans } from '../../plan/workers.ts';
import { logsInByJdbc } from '../../servers/client.ts';
import type { CopyUndo, DatabaseContext } from '../../servers/context.ts';
import { Failure, messageOf } from '../../shared/errors/errors.ts';
import type { Logger } from '../../shared/log.ts';
import type { Connection, SqlClient } from '../../sql/connection.ts';
import { identifier, literal, quoted } from '../../sql/quoting.ts';
import { majorVersionOf } from '../../sql/version.ts';

/** Runs the statement that makes a database, and sees to it that tear-down drops that one. */
export type CreateDatabase = (name: string, statement: string) => Promise<void>;

const MARK = /db-matrix [\da-f]+/;
const isMysql = ({ engine }: Plan) => ENGINES[engine].protocol === 'mysql';

/** What tells a database from a later one of its name. `undefined`: there is none. MySQL has nothing but the name. */
async function identityOf(name: string, plan: Plan, connection: Connection): Promise<string | undefined> {
  const first = async (sql: string) => (await connection.query(sql))[0]?.at(-1);
  if (ENGINES[plan.engine].protocol === 'postgres')
    return first(`SELECT oid FROM pg_database WHERE datname = ${literal(name)}`);
  if (!isMysql(plan)) return first(`SELECT create_date FROM sys.databases WHERE name = N${literal(name)}`);
  const names = (await connection.query('SHOW DATABASES')).flat();
  if (!names.some((each) => each === name || each === name.toLowerCase())) return undefined;
  return MARK.exec((await first(`SHOW CREATE DATABASE ${quoted(name, '`')}`)) ?? '')?.[0] ?? '';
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
    // MariaDB has comments from 10.5 on.
    if (isMysql(plan))
      await connection.query(`ALTER DATABASE ${quoted(name, '`')} COMMENT 'db-matrix ${context.id}'`).catch(() => {});
    await recorded.update({ ...step, identity: await identityOf(name, plan, connection) });
  };
}

export async function dropDatabase(name: string, plan: Plan, connection: Connection): Promise<void> {
  // A test's pool may still be connected.
  const force = plan.engine === 'postgresql' && majorVersionOf(connection) >= 13 ? ' WITH (FORCE)' : '';
  if (isMysql(plan)) await connection.query('SET SESSION lock_wait_timeout = 30');
  await connection.query(`DROP DATABASE IF EXISTS ${isMysql(plan) ? quoted(name, '`') : identifier(name)}${force}`);
}

export async function dropCopy({ plan, name, identity }: CopyUndo, client: SqlClient, log: Logger): Promise<void> {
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
