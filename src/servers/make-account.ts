import { randomBytes } from 'node:crypto';
import type { AccountStatement, Launch } from '../engines/engine.ts';
import type { Plan } from '../plan/plan.ts';
import { Failure, messageOf } from '../shared/errors/errors.ts';
import { retry } from '../shared/retry.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { SECOND } from '../shared/time.ts';
import type { Connection } from '../sql/connection.ts';
import { bracketed } from '../sql/urls/address.ts';
import type { Arrival } from './provider.ts';

const [STATEMENT_LIMIT, STATEMENT_PAUSE] = [15 * SECOND, 100];

/** One that every engine allows, and that every start-up script can carry. */
export function randomPassword(): string {
  return `Dm1_${randomBytes(10).toString('hex')}`;
}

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

/** Logs in as the administrator, once that works, and makes the profile's user and database. */
export async function makeAccount(
  { connection: login }: Plan,
  admin: NonNullable<Launch['provision']>,
  arrival: Arrival,
): Promise<void> {
  const client = await arrival.client();
  const jdbcUrl = admin.jdbcUrl?.(bracketed(login.host), login.port ?? 0) ?? login.jdbcUrl;
  const connection = await arrival.untilItWorks(() => client.open({ ...login, ...admin, jdbcUrl }));
  for (const statement of admin.statements) {
    await arrival.untilItWorks(() => runPatiently(connection, statement, login.password, arrival.context.signal));
  }
  await connection.close();
}
