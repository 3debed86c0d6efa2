import { containerOf } from '../../engines/registry.ts';
import { digest } from '../../shared/files/digest.ts';
import { hurrySignal } from '../../shared/processes/interrupt.ts';
import { MINUTE } from '../../shared/time.ts';
import type { DatabaseContext } from '../context.ts';
import type { Started } from '../provider.ts';
import { type ContainerSpec, containerEnv } from './arguments.ts';
import { createContainer } from './create.ts';
import { startedContainer } from './prepare.ts';
import { removeContainers } from './remove.ts';
import { type ContainerRef, inspect, runtimeCommand } from './runtime.ts';

const CAPTURE_LIMIT = 5 * MINUTE;
const SEED = '/db-matrix-seed';
/** Runs the server until it is told to stop, then keeps its data where a commit sees it. `$0` is the data directory. */
const CAPTURE = `"$@" & server=$!; trap 'kill $server' TERM; wait $server; wait $server; cp -a "$0" ${SEED}`;
const RESTORE = `mkdir -p "$0" && cp -a ${SEED}/. "$0" && exec "$@"`;

/** Why the first-run initialisation of this container cannot be kept. */
function obstacle({ plan: { engine, profile }, launch, image }: ContainerSpec): string | undefined {
  if (!containerOf(engine).skipsInitialisation || !launch.dataDirectory || !image.runsAsRoot)
    return 'the image does not allow it';
  if (profile.secrets.length > 0) return 'the profile holds a secret';
  if (profile.tls) return "the image would hold the server's key";
  if (profile.container.options.length > 0) return 'container.options may change the result';
  if (profile.container.files) return 'container.files may change the result';
  return launch.provision && 'the account is made by SQL';
}

/** Waits until a container that has been started is ready. */
export type AwaitReady = (started: Started) => Promise<unknown>;

async function capture(
  container: ContainerRef,
  spec: ContainerSpec,
  tag: string,
  awaitReady: AwaitReady,
  context: DatabaseContext,
): Promise<boolean> {
  const { runtime, name } = container;
  const { plan, launch } = spec;
  const command = (...args: string[]) => runtimeCommand(runtime, args, context, { limit: CAPTURE_LIMIT });
  try {
    if ('complaint' in (await createContainer(container, { ...spec, wrapper: CAPTURE }, context))) return false;
    await awaitReady(startedContainer(container, plan, launch));
    await command('kill', '--signal', 'TERM', name);
    const { stdout: exitCode } = await command('wait', name);
    return exitCode === '0' && (await command('commit', '--change', 'LABEL db-matrix.seed=true', name, tag)).ok;
  } finally {
    await removeContainers({ kind: 'container', runtime, owner: context.id }, hurrySignal());
  }
}

/**
 * The spec, changed to start from a copy of a data directory that the image has just initialised. That copy is a
 * local image, made on first use by a container of its own, which no init script and no test ever reaches.
 */
export async function withSeed(
  container: ContainerRef,
  spec: ContainerSpec,
  awaitReady: AwaitReady,
  context: DatabaseContext,
): Promise<ContainerSpec> {
  const { plan, image } = spec;
  const reason = obstacle(spec);
  if (reason) {
    context.log.info(`reuse-init does not apply to "${plan.profile.name}": ${reason}`);
    return spec;
  }
  const { username, password, database } = plan.connection;
  const { flags, grant } = spec.launch;
  const settings = [containerEnv(plan), plan.profile.container.args, context.settings.tune, flags, grant?.statements];
  const tag = `localhost/db-matrix-seed:${digest([image.id, plan.engine, username, password, database, settings])}`;
  const exists =
    (await inspect(container.runtime, 'image', tag, context)).found ||
    (await capture(container, spec, tag, awaitReady, context));
  if (!exists) return spec;
  // The copy has the rights already, and its administrator has the password of the container that made it.
  const launch = { ...spec.launch, grant: undefined };
  return { ...spec, launch, image: { ...image, reference: tag }, wrapper: RESTORE };
}
