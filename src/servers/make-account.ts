import type { AccountStatement, Launch } from '../engines/container.ts';
import type { Plan } from '../plan/plan.ts';
import { Failure, messageOf } from '../shared/errors/errors.ts';
import { retry } from '../shared/retry.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { SECOND } from '../shared/time.ts';
import type { Connection, Login } from '../sql/connection.ts';
import { bracketed } from '../sql/urls/address.ts';
import type { Startup } from './provider.ts';

const [STATEMENT_LIMIT, STATEMENT_PAUSE] = [15 * SECOND, 100];

async function runStatement(connection: Connection, statement: AccountStatement): Promise<void> {
  if (typeof statement === 'string') await connection.query(statement);
  else if ((await connection.query(statement.unless)).length === 0) await connection.query(statement.sql);
}

/** A server that has only just opened may still hold locks of its own, so a statement is tried for a while. */
async function runPatiently(
  connection: Connection,
  statement: AccountStatement,
  password: string,
  signal: AbortSignal,
) {
  const deadline = Date.now() + STATEMENT_LIMIT;
  const pauseAfter = (error: unknown) => {
    if (Date.now() < deadline) return STATEMENT_PAUSE;
    const cause = hideSecrets(messageOf(error), [password]);
    throw new Failure(`The profile's user and database could not be made: ${cause}`, {
      remedy: 'Check their names and the password.',
    });
  };
  await retry({ signal, pauseAfter }, () => runStatement(connection, statement));
}

type Provision = NonNullable<Launch['provision']>;

export function adminLogin({ connection: login }: Plan, admin: Provision): Login {
  const jdbcUrl = admin.jdbcUrl?.(bracketed(login.host), login.port ?? 0) ?? login.jdbcUrl;
  return { ...login, ...admin, jdbcUrl };
}

/** Logs in as the administrator, once that works, and makes the profile's user and database. */
export async function makeAccount(plan: Plan, admin: Provision, startup: Startup): Promise<void> {
  const { connection: login } = plan;
  const client = await startup.client();
  const connection = await startup.untilItWorks(() => client.open(adminLogin(plan, admin)));
  for (const statement of admin.statements) {
    await startup.untilItWorks(() => runPatiently(connection, statement, login.password, startup.context.signal));
  }
  await connection.close();
}
