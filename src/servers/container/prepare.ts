import type { Launch } from '../../engines/container.ts';
import { containerOf } from '../../engines/registry.ts';
import { isPlainService, type Plan } from '../../plan/plan.ts';
import { messageOf } from '../../shared/errors/errors.ts';
import { pause } from '../../shared/retry.ts';
import { logIn } from '../login.ts';
import { makeAccount } from '../make-account.ts';
import { probePort } from '../open-port.ts';
import type { Started, Startup } from '../provider.ts';
import { containerLog } from './health.ts';
import { innerPort } from './inner-port.ts';
import { type ContainerRef, runtimeCommand } from './runtime.ts';
import { listensToOutside } from './sockets.ts';
import { readSockets } from './traffic.ts';

const LOG_INTERVAL = 700;
const LOG_LINES = 10_000;
/** How long a connection must stay open, in milliseconds: where a service is seen to listen, and where that is all we have. */
const [SHORT_PROBE, LONG_PROBE] = [20, 1000];

function succeedInside(
  { runtime, name }: ContainerRef,
  command: string[],
  input: string | undefined,
  startup: Startup,
) {
  const args = ['exec', ...(input ? ['--interactive'] : []), name, ...command];
  return startup.untilItWorks(async () => {
    const { ok, stdout, stderr } = await runtimeCommand(runtime, args, startup.context, { input });
    if (!ok) throw new Error(`"${command.at(-1)}" fails in the container. ${stderr || stdout}`);
  });
}

/** Waits until a service listens, and can be reached. */
function awaitPort(container: ContainerRef, plan: Plan, startup: Startup): Promise<void> {
  const port = innerPort(plan);
  return startup.untilItWorks(async () => {
    const sockets = await readSockets(container, startup.context);
    const ports = sockets?.filter(listensToOutside).map((socket) => socket.port);
    if (ports && !ports.includes(port)) {
      const others = ports.length > 0 ? `, only at ${[...new Set(ports)].join(', ')}` : '';
      throw new Error(`nothing in the container takes connections from outside at port ${port}${others}`);
    }
    await probePort(plan.connection, ports ? SHORT_PROBE : LONG_PROBE);
  });
}

/** Waits for what the profile or the image says must happen before a log-in means anything. */
async function awaitStartSign(
  container: ContainerRef,
  { engine, profile, image = '' }: Plan,
  startup: Startup,
): Promise<void> {
  const { signal } = startup.context;
  const { startedLog } = containerOf(engine);
  if (profile.container.ready)
    return succeedInside(container, ['sh', '-c', profile.container.ready], undefined, startup);
  if (!startedLog?.images.test(image)) return;
  await startup.untilItWorks(async () => {
    if (startedLog.line.test(await containerLog(container, LOG_LINES, signal))) return;
    await pause(LOG_INTERVAL, signal);
    throw new Error(`the image has not logged "${startedLog.line.source}"`);
  });
}

async function grantRights(plan: Plan, admin: NonNullable<Launch['grant']>, startup: Startup): Promise<void> {
  // Once the user can log in, a refusal of the administrator is final.
  await (await logIn(plan, startup)).close();
  try {
    const connection = await (await startup.client()).open({ ...plan.connection, ...admin });
    for (const sql of admin.statements) await connection.query(sql);
    await connection.close();
  } catch (error) {
    startup.context.signal.throwIfAborted();
    startup.context.log.warn(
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
    async beforeLogin(startup) {
      await awaitStartSign(container, plan, startup);
      if (isPlainService(plan)) await awaitPort(container, plan, startup);
      if (provisionCommand) await succeedInside(container, provisionCommand.command, provisionCommand.input, startup);
      if (provision) await makeAccount(plan, provision, startup);
      if (grant) await grantRights(plan, grant, startup);
    },
  };
}
