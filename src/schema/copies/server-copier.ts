import { ENGINES } from '../../engines/registry.ts';
import type { Admin, Templates } from '../../engines/templates.ts';
import { workerNames } from '../../plan/copies.ts';
import { isOwnServer, type Plan } from '../../plan/plan.ts';
import { openClient } from '../../servers/client.ts';
import type { DatabaseContext } from '../../servers/context.ts';
import { mayCountWork } from '../../servers/work-counter.ts';
import type { Connection } from '../../sql/connection.ts';
import { type Copier, ownName } from './copier.ts';
import { OwnDatabases } from './ownership.ts';

async function ownWorkCounter(plan: Plan, connection: Connection): Promise<Copier['takeOwnWork']> {
  const count = ENGINES[plan.engine].meter?.countOwnWork;
  if (!count || !mayCountWork(plan)) return undefined;
  let counted = await count(connection);
  return async () => {
    const before = counted;
    counted = await count(connection);
    return counted - before;
  };
}

export async function serverCopier(
  plan: Plan,
  templates: Templates,
  isBesideTests: boolean,
  context: DatabaseContext,
): Promise<Copier> {
  const client = await openClient(plan, context);
  const database = plan.connection.database || plan.connection.username;
  const server = { isOwnServer: isOwnServer(plan.source) };
  try {
    const open = (name: string) => client.open({ ...plan.connection, database: name });
    const connection = await templates.logIn({ ...server, database, isBesideTests, open });
    const own = await OwnDatabases.on(connection, plan, context);
    const admin: Admin = { ...server, connection, create: (name, statement) => own.create(name, statement) };
    return {
      takeTemplate: () => templates.take(admin, database, ownName('template')),
      newName: () => ownName('fresh'),
      copy: (template, name) => templates.copy(admin, template, name),
      drop: (name) => own.drop(name),
      takeOwnWork: isBesideTests ? await ownWorkCounter(plan, connection) : undefined,
      restOfServer: async () => templates.restOfServer?.(connection, [database, ...workerNames(plan)]),
      async close() {
        // The connection may have been lost.
        await connection.close().catch(() => {});
        await client.dispose();
      },
    };
  } catch (error) {
    await client.dispose();
    throw error;
  }
}
