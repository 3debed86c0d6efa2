import type { Launch } from '../../engines/engine.ts';
import { containerOf } from '../../engines/registry.ts';
import type { Connection } from '../../engines/sql/connection.ts';
import { bracketed } from '../../engines/urls/address.ts';
import { Failure, messageOf } from '../../shared/errors.ts';
import { pause, retry } from '../../shared/retry.ts';
import { hideSecrets } from '../../shared/secrets.ts';
import { SECOND } from '../../shared/time.ts';
import { logIn } from '../login.ts';
import type { Plan } from '../plan/plan.ts';
import type { Arrival, Started } from '../provider.ts';
import { containerLog } from './health.ts';
import { type ContainerRef, runtimeCommand } from './runtime.ts';

const LOG_INTERVAL = 700;
const LOG_LINES = 10_000;
const [STATEMENT_LIMIT, STATEMENT_PAUSE] = [15 * SECOND, 100];

function succeedInside(
  { runtime, name }: ContainerRef,
  command: string[],
  input: string | undefined,
  arrival: Arrival,
) {
  const args = ['exec', ...(input ? ['--interactive'] : []), name, ...command];
  return arrival.untilItWorks(async () => {
    const { ok, stdout, stderr } = await runtimeCommand(runtime, args, arrival.context, { input });
    if (!ok) throw new Error(`"${command.at(-1)}" fails in the container. ${stderr || stdout}`);
  });
}

/** Waits for what the profile or the image says must happen before a log-in means anything. */
async function awaitStartSign(container: ContainerRef, { engine, profile }: Plan, arrival: Arrival): Promise<void> {
  const { signal } = arrival.context;
  const { startedLog } = containerOf(engine);
  if (profile.container.ready)
    return succeedInside(container, ['sh', '-c', profile.container.ready], undefined, arrival);
  if (!startedLog || profile.image) return;
  await arrival.untilItWorks(async () => {
    if (startedLog.test(await containerLog(container, LOG_LINES, signal))) return;
    await pause(LOG_INTERVAL, signal);
    throw new Error(`the image has not logged "${startedLog.source}"`);
  });
}

/** A server that has only just opened may still hold locks of its own, so a statement is tried for a while. */
async function runAccountStatement(connection: Connection, sql: string, password: string, signal: AbortSignal) {
  const deadline = Date.now() + STATEMENT_LIMIT;
  const pauseAfter = (error: unknown) => {
    if (Date.now() < deadline) return STATEMENT_PAUSE;
    throw new Failure(
      `The profile's user and database could not be made: ${hideSecrets(messageOf(error), [password])}`,
      {
        remedy: 'Check their names and the password.',
      },
    );
  };
  await retry({ signal, pauseAfter }, () => connection.query(sql));
}

async function makeAccount({ connection: login }: Plan, admin: NonNullable<Launch['provision']>, arrival: Arrival) {
  const client = await arrival.client();
  const jdbcUrl = admin.jdbcUrl?.(bracketed(login.host), login.port ?? 0) ?? login.jdbcUrl;
  const connection = await arrival.untilItWorks(() => client.open({ ...login, ...admin, jdbcUrl }));
  for (const sql of admin.statements) {
    await arrival.untilItWorks(() => runAccountStatement(connection, sql, login.password, arrival.context.signal));
  }
  await connection.close();
}

async function grantRights(plan: Plan, admin: NonNullable<Launch['grant']>, arrival: Arrival): Promise<void> {
  // Once the user can log in, a refusal of the administrator is final.
  await (await logIn(plan, arrival)).close();
  try {
    const connection = await (await arrival.client()).open({ ...plan.connection, ...admin });
    for (const sql of admin.statements) await connection.query(sql);
    await connection.close();
  } catch (error) {
    arrival.context.signal.throwIfAborted();
    arrival.context.log.warn(
      `The user of "${plan.profile.name}" has rights on its own database only: ${messageOf(error)}`,
      {
        remedy: `If the tests make databases of their own, set "username: ${admin.username}" in the profile.`,
      },
    );
  }
}

/** A container that runs, with what must be done in it before the profile's user can work. */
export function startedContainer(container: ContainerRef, plan: Plan, launch: Launch): Started {
  const { provisionCommand, provision, grant } = launch;
  return {
    database: { plan, container },
    skipsLogin: !plan.connection.jdbcUrl,
    async beforeLogin(arrival) {
      await awaitStartSign(container, plan, arrival);
      if (provisionCommand) await succeedInside(container, provisionCommand.command, provisionCommand.input, arrival);
      if (provision) await makeAccount(plan, provision, arrival);
      if (grant) await grantRights(plan, grant, arrival);
    },
  };
}
