import type { Plan } from '../../plan/plan.ts';
import type { Compose } from '../../profiles/compose/keys.ts';
import { isConnection, referencesOf } from '../../profiles/compose/references.ts';
import { servicesOf } from '../../profiles/compose/services.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { addressIn, findRoute, type Route } from '../container/network.ts';
import { startedContainer } from '../container/prepare.ts';
import { labelsOf } from '../container/remove.ts';
import { type ContainerRef, runtimeCommand } from '../container/runtime.ts';
import type { Database, DatabaseContext } from '../context.ts';
import { PORT_ATTEMPTS, PORT_CLASH, reservePort } from '../ports.ts';
import type { Started } from '../provider.ts';
import { accountWorkFor, awaitAccount } from './account.ts';
import { claimPorts, firstPorts, placed, portsOf, type WantedPort, wantedPorts } from './addresses.ts';
import { lacksCompose, noCompose, projectName } from './command.ts';
import { containerNameOf, isolate, type PublishedPort } from './isolate.ts';
import { inspectAll, mayUseServer, type Neighbour } from './members.ts';
import { type Model, networkOwnerOf, replicasOf } from './model.ts';
import { awaitService, type Need } from './ready.ts';
import { removeProject } from './remove.ts';
import { readModel } from './resolve.ts';
import { composeUp, couldNotStart, findImages } from './up.ts';

/** The tests run in a container, whose network these join. Gives the address of each there. */
async function join(route: Route & { kind: 'shared' }, containers: ContainerRef[], context: DatabaseContext) {
  const addresses = new Map<string, string>();
  for (const container of containers) {
    const { runtime, name } = container;
    if (addresses.has(name)) continue;
    const { ok, stderr } = await runtimeCommand(runtime, ['network', 'connect', route.network, name], context);
    if (!ok && !/already exists/.test(stderr)) {
      throw new Failure(`${name} could not join the job's network: ${stderr}`, { remedy: 'Check its "network_mode".' });
    }
    addresses.set(name, route.named ? name : await addressIn(route.network, container, context));
  }
  return addresses;
}

function neighboursOf(
  model: Model,
  compose: Compose,
  wanted: WantedPort[],
  containerFor: (service: string) => ContainerRef,
): Neighbour[] {
  const services = servicesOf(model.services);
  const server = compose.server.service;
  const roleOf = (service: string): Neighbour['role'] => {
    if (compose.run.includes(service)) return 'awaited';
    return wanted.some((port) => port.service === service && port.isNeeded) ? 'needed' : 'other';
  };
  const others = Object.entries(model.services).filter(([name, keys]) => name !== server && replicasOf(keys) > 0);
  return others.map(([service]) => ({
    service,
    container: containerFor(service),
    role: roleOf(service),
    mayUseServer: service === compose.service || mayUseServer(service, server, services),
  }));
}

/** A project that runs, with what must be true of it before the tests begin. */
async function started(
  database: Database & { container: ContainerRef },
  compose: Compose,
  wanted: WantedPort[],
  context: DatabaseContext,
): Promise<Started> {
  const { plan, container, neighbours = [] } = database;
  const members = [{ service: compose.server.service, container }, ...neighbours];
  const found = await inspectAll(
    members.map((member) => member.container),
    context,
  );
  for (const member of members) member.container.id = found?.get(member.container.name)?.Id;

  const loggedInTo = [
    compose.service,
    ...referencesOf(plan.profile)
      .filter(isConnection)
      .map(({ service }) => service),
  ];
  const needOf = (member: (typeof members)[number]): Need => ({
    ...member,
    ports: wanted.filter((port) => port.service === member.service && port.isNeeded).map(({ inner }) => inner),
    first: found?.get(member.container.name),
  });
  const loginAt = (service: string) =>
    plan.connection.jdbcUrl && loggedInTo.includes(service) ? plan.services?.[service] : undefined;
  const accountWork = accountWorkFor(plan, compose.server);
  const ofContainer = startedContainer(container, plan, { grant: accountWork.grant });
  return {
    ...ofContainer,
    database,
    async beforeLogin(startup) {
      // A job may make the account. And a pooler that has found its server down waits long before it tries again.
      for (const job of neighbours.filter(({ role }) => role === 'awaited'))
        await awaitService(needOf(job), plan, startup);
      if (!ofContainer.skipsLogin) await awaitAccount(plan, accountWork, startup);
      await awaitService(needOf({ service: compose.server.service, container }), plan, startup);
      await ofContainer.beforeLogin?.(startup);
      for (const other of neighbours.filter(({ role }) => role !== 'awaited'))
        await awaitService({ ...needOf(other), login: loginAt(other.service) }, plan, startup);
    },
  };
}

/** With `fixedPorts`, it must be those or none. */
export async function startProject(
  wantedPlan: Plan,
  compose: Compose,
  context: DatabaseContext,
  fixedPorts?: PublishedPort[],
): Promise<Started> {
  const { settings, log, announce } = context;
  const { name: profile } = wantedPlan.profile;
  const model = await readModel(context);
  const services = servicesOf(model.services);
  const first = firstPorts(wantedPlan, compose, services);
  const isOneContainer = ({ service }: WantedPort) => replicasOf(model.services[service] ?? {}) === 1;
  const wanted = wantedPorts(wantedPlan, compose, services, first).filter(isOneContainer);
  const { runtime, pullMissing } = await findImages(profile, model, context);
  const route = await findRoute(runtime, context);

  const project = projectName(context);
  const containerFor = (service: string): ContainerRef => ({ runtime, name: containerNameOf(project, service) });
  const hostFor = (service: string) => containerFor(networkOwnerOf(service, model));
  const container = containerFor(compose.server.service);
  const neighbours = neighboursOf(model, compose, wanted, containerFor);
  const choosePorts = async (some: WantedPort[]) => {
    if (route.kind === 'shared')
      return some.filter((port) => port.isNeeded).map((port) => ({ ...port, outer: port.inner }));
    return fixedPorts ?? claimPorts(some, route.local, context);
  };
  const databaseAt = (ports: PublishedPort[], addresses?: Map<string, string>) => {
    const hostOf = (service: string) =>
      route.kind === 'published' ? route.host : (addresses?.get(hostFor(service).name) ?? hostFor(service).name);
    return { plan: placed(wantedPlan, compose, ports, first, hostOf), container, neighbours };
  };
  const addressComesLater = route.kind === 'shared' && !route.named;

  let ports = await choosePorts(wanted);
  if (!addressComesLater) await announce?.(databaseAt(ports));
  const images = await pullMissing();
  if (route.kind === 'published' && !route.local)
    log.warn(`The container runtime is on ${route.host}, so the services are open to its network at ${route.bind}.`);
  log.info(`Starting ${[...services.keys()].join(', ')} with Compose for "${profile}"`);

  const isolation = {
    project,
    labels: labelsOf(context.id, profile, settings),
    images,
    server: compose.server.service,
    run: compose.run,
  };
  for (let attempt = 1; ; attempt++) {
    const published = route.kind === 'published' ? { bind: route.bind, ports } : { bind: '', ports: [] };
    const answer = await composeUp(runtime, compose, isolate(model, { ...isolation, ...published }), context);
    if (answer.ok) break;
    if (lacksCompose(answer)) throw noCompose(profile, [runtime]);
    const mayTryAgain = PORT_CLASH.test(answer.stderr) && !announce && !fixedPorts && attempt < PORT_ATTEMPTS;
    if (!mayTryAgain) throw await couldNotStart(profile, answer, runtime, model, context);
    await removeProject({ kind: 'compose', runtime, owner: context.id }, context.signal, ['network', 'volume']);
    ports = await choosePorts(wanted.map((port) => ({ ...port, preferred: undefined })));
  }
  const hosts = ports.map(({ service }) => hostFor(service));
  const database = databaseAt(ports, route.kind === 'shared' ? await join(route, hosts, context) : undefined);
  if (addressComesLater) await announce?.(database);
  return started(database, compose, wanted, context);
}

/** New containers and volumes at the same addresses. What has been built is kept. */
export async function restartProject(
  wanted: Plan,
  compose: Compose,
  { plan, container }: Database,
  context: DatabaseContext,
): Promise<Started> {
  const ports = portsOf(plan);
  for (const { outer } of ports) await reservePort(outer, context);
  if (container)
    await removeProject({ kind: 'compose', runtime: container.runtime, owner: context.id }, context.signal, [
      'network',
      'volume',
    ]);
  return startProject(wanted, compose, context, ports);
}
