// The databases that we make beside the profile's. On a server that is not ours, only one that this set-up has made
// is ever dropped.

import type { Databases } from '../../engines/databases.ts';
import { ENGINES } from '../../engines/registry.ts';
import { OWN_PREFIX } from '../../engines/templates.ts';
import { workerPlans } from '../../plan/copies.ts';
import { isOwnServer, type Plan } from '../../plan/plan.ts';
import { logsInByJdbc, openClient } from '../../servers/client.ts';
import type { CopyUndo, DatabaseContext } from '../../servers/context.ts';
import { Failure, messageOf } from '../../shared/errors/errors.ts';
import type { Logger } from '../../shared/log.ts';
import type { Environment } from '../../shared/settings.ts';
import type { Recorded } from '../../shared/undo-log.ts';
import type { Connection } from '../../sql/connection.ts';

/** For a plan whose checks have let it have more databases. */
async function databasesOf({ engine }: Plan): Promise<Databases> {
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

/** What the undo log has of the databases that this process has made, by their names. */
const recorded = new Map<string, Recorded<CopyUndo>>();

/** Makes and drops databases on one connection, and keeps the undo log in step. */
export class OwnDatabases {
  readonly #connection: Connection;
  readonly #plan: Plan;
  readonly #databases: Databases;
  readonly #context: DatabaseContext;

  static async on(connection: Connection, plan: Plan, context: DatabaseContext): Promise<OwnDatabases> {
    return new OwnDatabases(connection, plan, await databasesOf(plan), context);
  }

  private constructor(connection: Connection, plan: Plan, databases: Databases, context: DatabaseContext) {
    this.#connection = connection;
    this.#plan = plan;
    this.#databases = databases;
    this.#context = context;
  }

  async create(name: string, statement: string): Promise<void> {
    const [connection, plan, context] = [this.#connection, this.#plan, this.#context];
    // A server of ours goes with all that is in it.
    if (isOwnServer(plan.source)) return void (await connection.query(statement));
    const classpath = logsInByJdbc(plan) ? await context.classpath() : [];
    const step: CopyUndo = { kind: 'copy', plan, name, classpath };
    const record = await context.undoLog.record(step);
    await connection.query(statement).catch(async (error) => {
      if (!context.signal.aborted) await record.forget();
      throw error;
    });
    await this.#databases.mark?.(connection, name, context.id);
    await record.update({ ...step, identity: await this.#databases.identityOf(connection, name) });
    recorded.set(name, record);
  }

  async drop(name: string): Promise<void> {
    const record = recorded.get(name);
    if (!record && !isOwnServer(this.#plan.source)) return;
    await this.#databases.drop(this.#connection, name);
    await record?.forget();
    recorded.delete(name);
  }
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
    // Nobody else can have taken a name that we have made up.
    const isOurs = present === identity || name.startsWith(OWN_PREFIX);
    if (present !== undefined && isOurs) await dropDatabase(name, plan, connection);
    else if (present !== undefined) {
      log.warn(`The database ${name} is left, since nothing shows that it is the one that db-matrix has made.`, {
        remedy: 'Drop it yourself, if it is not needed.',
      });
    }
    await connection.close();
  } catch (error) {
    throw new Failure(`The database ${name} could not be dropped: ${messageOf(error)}`, {
      remedy: 'Run "db-matrix down" once the server answers, or add --force to forget it.',
    });
  } finally {
    await client.dispose();
  }
}
