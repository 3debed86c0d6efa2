import { randomBytes } from 'node:crypto';
import { containerOf, ENGINES } from '../../engines/registry.ts';
import { bracketed } from '../../engines/urls/address.ts';
import { parseJdbcUrl } from '../../engines/urls/jdbc-url.ts';
import { Failure } from '../../shared/errors.ts';
import type { Database, DatabaseContext } from '../context.ts';
import { moveTo } from '../plan/connection.ts';
import type { Plan } from '../plan/plan.ts';
import { containerEnv } from './arguments.ts';
import { createContainer } from './create.ts';
import { findRuntime, type Image, pullImage } from './image.ts';
import { findRoute, type Networked, type Route } from './network.ts';
import { claimPort } from './ports.ts';
import { awaitReady } from './ready.ts';
import { type ContainerRef, inspect, removeContainers } from './runtime.ts';
import { withSeed } from './seed.ts';

const PORT_ATTEMPTS = 5;
const PORT_CLASH = /address already in use|port is already allocated|ports are not available/i;

function innerPort({ profile, engine, connection }: Plan): number {
  return (
    profile.container.port ??
    containerOf(engine).port?.(parseJdbcUrl(connection.jdbcUrl)) ??
    ENGINES[engine].port ??
    connection.port ??
    0
  );
}

function launchOf(plan: Plan, image: Image, tune: boolean) {
  return containerOf(plan.engine).launch({
    ...plan.connection,
    url: parseJdbcUrl(plan.connection.jdbcUrl),
    image: image.reference,
    imageEnv: { ...image.env, ...containerEnv(plan) },
    randomPassword: `Dm1_${randomBytes(10).toString('hex')}`,
    tune,
  });
}

function networkOptions(route: Route, { name }: ContainerRef, outer: number, inner: number): string[] {
  if (route.kind === 'published') return ['--publish', `${bracketed(route.bind)}:${outer}:${inner}`];
  return ['--network', route.network, ...(route.named ? ['--network-alias', name] : [])];
}

async function addressIn(network: string, { runtime, name }: ContainerRef): Promise<string> {
  const { found } = await inspect<Networked>(runtime, 'container', name);
  return found?.NetworkSettings?.Networks?.[network]?.IPAddress ?? name;
}

/** Starts the plan's container and waits for a log-in. With `port`, it must be that port or none. */
export async function startContainer(wanted: Plan, context: DatabaseContext, port?: number): Promise<Database> {
  const { settings, log, announce } = context;
  const { profile } = wanted;
  const { runtime, reference, present } = await findRuntime(profile.name, wanted.image ?? '', context);
  const route = await findRoute(runtime, settings.env);
  const container: ContainerRef = {
    runtime,
    name: `db-matrix-${profile.name.replace(/[^A-Za-z\d]+/g, '-').slice(0, 36)}-${context.id.slice(0, 12)}`.toLowerCase(),
  };
  const inner = innerPort(wanted);
  const place = async (preferred?: number) =>
    route.kind === 'published'
      ? moveTo(wanted, route.host, port ?? (await claimPort(preferred, route.local, context)))
      : moveTo(wanted, container.name, inner);
  const addressComesLater = route.kind === 'shared' && !route.named;

  let plan = await place(wanted.connection.port);
  if (!addressComesLater) await announce?.({ plan, container });
  const image = present ?? (await pullImage(runtime, reference, profile.container.options, context));
  let launch = launchOf(wanted, image, settings.tune);
  if (route.kind === 'published' && !route.local)
    log.warn(`The engine runs on ${route.host}, so the database is open to its network at ${route.bind}.`);
  log.info(`Starting ${image.reference} for "${profile.name}"`);

  for (let attempt = 1; !container.id; attempt++) {
    const network = networkOptions(route, container, plan.connection.port ?? inner, inner);
    const plain = { plan, launch, image, network };
    const blueprint = settings.reuseInit && !addressComesLater ? await withSeed(container, plain, context) : plain;
    const result = await createContainer(container, blueprint, context);
    if ('id' in result) {
      container.id = result.id;
      launch = blueprint.launch;
    } else if (PORT_CLASH.test(result.complaint) && !announce && !port && attempt < PORT_ATTEMPTS) {
      await removeContainers({ kind: 'container', runtime, owner: context.id });
      plan = await place();
    } else {
      const remedy = PORT_CLASH.test(result.complaint)
        ? 'Another program took the port. Set the profile up again.'
        : "Check the profile's image and container options.";
      throw new Failure(`The container of "${profile.name}" could not be started: ${result.complaint}`, { remedy });
    }
  }
  if (addressComesLater) {
    plan = moveTo(wanted, await addressIn(route.network, container), inner);
    await announce?.({ plan, container });
  }
  return { plan, container, version: await awaitReady(container, plan, launch, context) };
}
