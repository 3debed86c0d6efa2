import { ENGINES } from '../engines/registry.ts';
import { type Connection, LoginRefused, type SqlClient } from '../engines/sql/connection.ts';
import { parseJdbcUrl } from '../engines/urls/jdbc-url.ts';
import { Failure, messageOf, UsageError } from '../shared/errors.ts';
import type { Database, DatabaseContext } from './context.ts';
import { runInit } from './init.ts';
import { retry, withClient } from './login.ts';
import type { Plan } from './plan/plan.ts';
import type { JdbcConnection } from './sql/jdbc.ts';

const DEFAULT_SECONDS = 30;
const OPT_IN = 'If it is yours to change, set modify-external to true (--modify-external).';

function logIn(
  client: SqlClient,
  { profile, connection, source }: Plan,
  { settings, signal }: DatabaseContext,
): Promise<Connection> {
  const seconds = settings.timeout ?? DEFAULT_SECONDS;
  const { addresses } = parseJdbcUrl(connection.jdbcUrl);
  const place = connection.host ? ` at ${connection.host}${connection.port ? `:${connection.port}` : ''}` : '';
  const failure = (cause: string) =>
    new Failure(`The log-in to the ${source} database of "${profile.name}"${place} failed${cause}`, {
      remedy: `Check the URL, user and password${source === 'external' ? ', or set containers to "always" to run it in a container' : ''}.`,
    });
  let attempts = 0;
  const patience = {
    deadline: Date.now() + seconds * 1000,
    signal,
    giveUp: (last: string) => failure(` for ${seconds} s: ${last}`),
  };
  return retry(patience, () => {
    const { host = connection.host, port = connection.port } = addresses[attempts++ % addresses.length] ?? {};
    // Trying a wrong password again could lock the account.
    const isFinal = (error: unknown) =>
      error instanceof LoginRefused || (source === 'embedded' && !(error instanceof Failure));
    return client
      .open({ ...connection, host, port })
      .catch((error) => Promise.reject(isFinal(error) ? failure(`: ${messageOf(error)}`) : error));
  });
}

function inSession(
  plan: Plan,
  context: DatabaseContext,
  work: (session: Connection) => Promise<void>,
): Promise<Database> {
  return withClient(plan, context, async (client) => {
    const session = await logIn(client, plan, context);
    await work(session);
    await session.close();
    return { plan, version: session.version };
  });
}

/** Readies a database that we do not start: an embedded, an external or an allocated one. */
export async function useExisting(plan: Plan, context: DatabaseContext): Promise<Database> {
  const { profile, source } = plan;
  await context.announce?.({ plan });
  if (source === 'embedded' && profile.init.length === 0) return { plan };
  return inSession(plan, context, async (session) => {
    if (source !== 'external' || context.settings.modifyExternal) await runInit(session, plan, context);
    else if (profile.init.length > 0)
      context.log.warn(`"init" is not run on the external database of "${profile.name}".`, { remedy: OPT_IN });
  });
}

/** Drops what the tests made, and runs `init` again. */
export async function emptyExisting(plan: Plan, context: DatabaseContext): Promise<Database> {
  if (plan.source === 'external' && !context.settings.modifyExternal) {
    throw new UsageError(`"${plan.profile.name}" is an external database, so it is not emptied.`, { remedy: OPT_IN });
  }
  if (parseJdbcUrl(plan.connection.jdbcUrl).inMemory) return { plan };
  return inSession(plan, context, async (session) => {
    const dropTables = () => (session as JdbcConnection).dropTables();
    await (ENGINES[plan.engine].empty?.(session, plan.connection, dropTables) ?? dropTables()).catch((error) => {
      throw new Failure(`The database of "${plan.profile.name}" could not be emptied: ${messageOf(error)}`, {
        remedy: 'Its user must own what is in it, and no other connection may hold a lock.',
      });
    });
    await runInit(session, plan, context);
  });
}
