// Waits for a project as `up --wait` would, but asks at once where Compose would wait for the next health check.

import { quote } from 'shlex';
import { moveTo } from '../../plan/connection.ts';
import type { Plan } from '../../plan/plan.ts';
import { messageOf } from '../../shared/errors/errors.ts';
import { pause } from '../../shared/retry.ts';
import { type ContainerRef, runtimeCommand } from '../container/runtime.ts';
import { listensToOutside } from '../container/sockets.ts';
import { readSockets } from '../container/traffic.ts';
import type { Startup } from '../provider.ts';
import { type Inspected, inspectAll, type Neighbour } from './members.ts';

/** Each try starts a process or two. */
const PAUSE = 100;

/** What the tests need of one service. */
export interface Need {
  service: string;
  container: ContainerRef;
  role?: Neighbour['role'];
  /** Inside its container. */
  ports: number[];
  /** Where the profile's user must be able to log in. */
  login?: { host: string; port: number };
  /** How it was just after the start. */
  first?: Inspected;
}

function healthCheckOf({ Config }: Inspected): string | undefined {
  const [kind, ...words] = Config?.Healthcheck?.Test ?? [];
  if (kind === 'CMD') return words.map(quote).join(' ');
  return kind === 'CMD-SHELL' ? words.join(' ') : undefined;
}

/** Why the service is not ready, if it is not. */
async function obstacleOf(need: Need, found: Inspected, { context }: Startup): Promise<string | undefined> {
  const { container, role, ports } = need;
  const { Status, ExitCode, Health } = found.State ?? {};
  if (Status === 'exited' && ExitCode === 0 && role && role !== 'needed') return undefined;
  if (role === 'awaited') return 'has not ended';
  if (Status !== 'running') return `is ${Status}`;

  const check = healthCheckOf(found);
  if (check && Health?.Status !== 'healthy') {
    // It may hold a password, so it is on no command line. In an image with no shell, the runtime's own check decides.
    const args = ['exec', '--interactive', container.name, 'sh'];
    const { ok, stdout, stderr } = await runtimeCommand(container.runtime, args, context, { input: check });
    if (!ok) return `fails its health check. ${stderr || stdout}`;
  }
  const listening = ports.length > 0 ? (await readSockets(container, context))?.filter(listensToOutside) : undefined;
  const silent = listening && ports.find((port) => !listening.some((socket) => socket.port === port));
  return silent ? `does not listen on port ${silent}` : undefined;
}

export async function awaitService(need: Need, plan: Plan, startup: Startup): Promise<void> {
  const { context } = startup;
  const { service, container, login } = need;
  let known = need.first;
  await startup.untilItWorks(async () => {
    const found = known ?? (await inspectAll([container], context))?.get(container.name) ?? {};
    known = undefined;
    const obstacle = await obstacleOf(need, found, startup);
    if (!obstacle) return;
    await pause(PAUSE, context.signal);
    throw new Error(`the service "${service}" ${obstacle}`);
  });
  if (!login) return;
  const client = await startup.client();
  await startup.untilItWorks(async () => {
    const connection = await client.open(moveTo(plan, login.host, login.port).connection).catch((error) => {
      throw new Error(`the log-in through the service "${service}" fails: ${messageOf(error)}`);
    });
    await connection.close();
  });
}
