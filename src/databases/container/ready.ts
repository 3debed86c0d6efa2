import { setTimeout as sleep } from 'node:timers/promises';
import type { Launch } from '../../engines/engine.ts';
import { containerOf } from '../../engines/registry.ts';
import type { SqlClient } from '../../engines/sql/connection.ts';
import { bracketed } from '../../engines/urls/address.ts';
import { Failure, messageOf } from '../../shared/errors.ts';
import { hideSecrets } from '../../shared/secrets.ts';
import type { DatabaseContext } from '../context.ts';
import { runInit } from '../init.ts';
import { type Patience, retry, withClient } from '../login.ts';
import type { Plan } from '../plan/plan.ts';
import { causeOfDeath, containerLog, endOfLog } from './health.ts';
import { type ContainerRef, runtimeCommand } from './runtime.ts';

const WATCH_INTERVAL = 700;
const STATEMENT_SECONDS = 15;

/** Aborts `died` once the container has ended, unless `done` comes first. */
async function watch(container: ContainerRef, title: string, died: AbortController, done: AbortSignal): Promise<void> {
  while (await sleep(WATCH_INTERVAL, true, { signal: done }).catch(() => false)) {
    const cause = await causeOfDeath(container);
    if (!cause) continue;
    const remedy = "Check the profile's image, version and container settings.";
    return died.abort(new Failure(`${title} ${cause} before it was ready.`, { remedy }));
  }
}

/** Waits for what the image or the profile says must happen before a log-in means anything. */
async function awaitSigns(
  container: ContainerRef,
  plan: Plan,
  { provisionCommand }: Launch,
  patience: Patience,
): Promise<void> {
  const { startedLog } = containerOf(plan.engine);
  const { ready } = plan.profile.container;
  const succeed = (command: string[], input?: string) =>
    retry(patience, async () => {
      const { ok, stdout, stderr } = await runtimeCommand(
        container.runtime,
        ['exec', ...(input ? ['--interactive'] : []), container.name, ...command],
        { input },
      );
      if (!ok) throw new Error(`"${command.at(-1)}" fails in the container. ${stderr || stdout}`);
    });
  if (ready) await succeed(['sh', '-c', ready]);
  else if (startedLog && !plan.profile.image) {
    await retry(patience, async () => {
      if (startedLog.test(await containerLog(container, 10_000))) return;
      await sleep(WATCH_INTERVAL);
      throw new Error(`the image has not logged "${startedLog.source}"`);
    });
  }
  if (provisionCommand) await succeed(provisionCommand.command, provisionCommand.input);
}

async function provision(
  client: SqlClient,
  { connection }: Plan,
  admin: NonNullable<Launch['provision']>,
  patience: Patience,
): Promise<void> {
  const jdbcUrl = admin.jdbcUrl?.(bracketed(connection.host), connection.port ?? 0) ?? connection.jdbcUrl;
  const session = await retry(patience, () => client.open({ ...connection, ...admin, jdbcUrl }));
  const giveUp = (last: string) =>
    new Failure(`The profile's user and database could not be made: ${hideSecrets(last, [connection.password])}`, {
      remedy: 'Check their names and the password.',
    });
  // A server that has only just opened may still hold locks of its own.
  for (const sql of admin.statements)
    await retry({ ...patience, deadline: Date.now() + STATEMENT_SECONDS * 1000, giveUp }, () => session.query(sql));
  await session.close();
}

async function grantRights(
  client: SqlClient,
  { connection, profile }: Plan,
  admin: NonNullable<Launch['grant']>,
  { log }: DatabaseContext,
): Promise<void> {
  try {
    const session = await client.open({ ...connection, ...admin });
    for (const sql of admin.statements) await session.query(sql);
    await session.close();
  } catch (error) {
    log.warn(`The user of "${profile.name}" has rights on its own database only: ${messageOf(error)}`, {
      remedy: `If the tests make databases of their own, set "username: ${admin.username}" in the profile.`,
    });
  }
}

/** Waits until the profile's user has logged in, and runs `init`. Gives the server's version. */
export async function awaitReady(
  container: ContainerRef,
  plan: Plan,
  launch: Launch,
  outer: DatabaseContext,
): Promise<string | undefined> {
  const title = `The database of "${plan.profile.name}" (${plan.image})`;
  const [died, done] = [new AbortController(), new AbortController()];
  const watching = watch(container, title, died, done.signal);
  const context = { ...outer, signal: AbortSignal.any([outer.signal, died.signal]) };
  const seconds = context.settings.timeout ?? containerOf(plan.engine).seconds;
  let timedOut: Failure | undefined;
  const patience: Patience = {
    deadline: Date.now() + seconds * 1000,
    signal: context.signal,
    giveUp(last) {
      timedOut = new Failure(`${title} was not ready within ${seconds} s. The last error: ${last}`, {
        remedy: "Check the profile's account, or raise timeout.",
      });
      return timedOut;
    },
  };
  try {
    await awaitSigns(container, plan, launch, patience);
    if (!plan.connection.jdbcUrl) return undefined;
    return await withClient(plan, context, async (client) => {
      if (launch.provision) await provision(client, plan, launch.provision, patience);
      const logIn = () => retry(patience, () => client.open(plan.connection));
      if (launch.grant) {
        // Once the user can log in, a refusal of the administrator is final.
        await (await logIn()).close();
        await grantRights(client, plan, launch.grant, context);
      }
      const session = await logIn();
      await runInit(session, plan, context);
      await session.close();
      return session.version;
    });
  } catch (error) {
    if (!(error instanceof Failure) || (error !== timedOut && error !== died.signal.reason)) throw error;
    throw new Failure(`${messageOf(error)}\n${await endOfLog(container)}`, { remedy: error.remedy });
  } finally {
    done.abort();
    watching.catch(() => {});
  }
}
