import type { Launch } from '../../engines/container.ts';
import { parseJdbcUrl } from '../../engines/jdbc-url.ts';
import { containerOf } from '../../engines/registry.ts';
import { givenAccount } from '../../plan/account.ts';
import { moveTo } from '../../plan/connection.ts';
import { readContainer } from '../../plan/container-options.ts';
import { isPlainService, type Plan } from '../../plan/plan.ts';
import { serverSettingsOf } from '../../plan/tls.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { randomPassword } from '../../sql/passwords.ts';
import { bracketed } from '../../sql/urls/address.ts';
import type { DatabaseContext } from '../context.ts';
import { logIn, makeReady, ownLoginRules } from '../login.ts';
import { claimPort, mayStartServerBeside, PORT_ATTEMPTS, PORT_CLASH, reservePort } from '../ports.ts';
import type { Provider, Started } from '../provider.ts';
import { serverCertificate } from '../tls/certificate.ts';
import { type ContainerSpec, containerEnv } from './arguments.ts';
import { AWAIT_CERTIFICATE, CERTIFICATE_IN_CONTAINER, deliverCertificate } from './certificate.ts';
import { createContainer } from './create.ts';
import { containerMonitor } from './health.ts';
import { findRuntime, type Image, pullImage } from './image.ts';
import { innerPort } from './inner-port.ts';
import { addressIn, findRoute, type Route } from './network.ts';
import { aliasOptions } from './own-network.ts';
import { startedContainer } from './prepare.ts';
import { removeContainers } from './remove.ts';
import type { ContainerRef } from './runtime.ts';
import { withSeed } from './seed.ts';
import { containerUseDetector } from './use.ts';
import { withoutHealthCheck } from './work-filter.ts';

function containerName({ profile }: Plan, id: string): string {
  return `db-matrix-${profile.name.replace(/[^A-Za-z\d]+/g, '-').slice(0, 36)}-${id.slice(0, 12)}`.toLowerCase();
}

function launchOf(plan: Plan, image: Image, tune: boolean): Launch {
  const { launch, accountVariables } = containerOf(plan.engine);
  const { secrets } = plan.profile;
  const serverSettings = serverSettingsOf(plan, CERTIFICATE_IN_CONTAINER);
  const holdsSecret = (name: string) => secrets.some((secret) => serverSettings[name]?.includes(secret));
  return launch({
    ...plan.connection,
    url: parseJdbcUrl(plan.connection.jdbcUrl),
    image: image.reference,
    imageEnv: { ...image.env, ...containerEnv(plan) },
    given: givenAccount(containerEnv(plan), accountVariables),
    serverSettings,
    secretSettings: Object.keys(serverSettings).filter(holdsSecret),
    randomPassword: randomPassword(),
    tune,
  });
}

function networksOf(
  route: Route,
  { name }: ContainerRef,
  plan: Plan,
  inner: number,
): Pick<ContainerSpec, 'network' | 'secondNetwork'> {
  if (route.kind === 'shared') {
    const alias = route.named ? ['--network-alias', name] : [];
    return { network: ['--network', route.network, ...alias], secondNetwork: plan.network };
  }
  const published = ['--publish', `${bracketed(route.bind)}:${plan.connection.port ?? inner}:${inner}`];
  if (!plan.network) return { network: published };
  return { network: [...published, '--network', plan.network, ...aliasOptions(plan, '--network-alias')] };
}

function couldNotStart({ profile }: Plan, complaint: string): Failure {
  const remedy = PORT_CLASH.test(complaint)
    ? 'Another program took the port. Set the profile up again.'
    : "Check the profile's image and container options.";
  return new Failure(`The container of "${profile.name}" could not be started: ${complaint}`, { remedy });
}

function awaitLogin(started: Started, context: DatabaseContext): Promise<void> {
  return makeReady(container, started, context, async (startup) =>
    (await logIn(started.database.plan, startup)).close(),
  );
}

/** With `fixedPort`, it must be that port or none. */
async function start(wanted: Plan, context: DatabaseContext, fixedPort?: number): Promise<Started> {
  const { settings, log, announce } = context;
  const { profile } = wanted;
  const { runtime, reference, present } = await findRuntime(profile.name, wanted.image ?? '', context);
  const route = await findRoute(runtime, context);
  const ref: ContainerRef = { runtime, name: containerName(wanted, context.id) };
  const inner = innerPort(wanted);
  const place = async (preferredPort?: number) => {
    if (route.kind === 'shared') return moveTo(wanted, ref.name, inner);
    return moveTo(wanted, route.host, fixedPort ?? (await claimPort(preferredPort, route.local, context)));
  };
  const addressComesLater = route.kind === 'shared' && !route.named;
  const mayChangePort = !announce && !fixedPort;
  const announceAddress = async (placed: Plan) => {
    // Whoever is told of the CA may read it at once.
    await serverCertificate(placed, context);
    await announce?.({ plan: placed, container: ref });
  };

  let plan = await place(wanted.connection.port);
  if (!addressComesLater) await announceAddress(plan);
  const image = present ?? (await pullImage(runtime, reference, profile.container.options, context));
  const launch = launchOf(wanted, image, settings.tune);
  if (route.kind === 'published' && !route.local)
    log.warn(`The container runtime is on ${route.host}, so the database is open to its network at ${route.bind}.`);
  if (wanted.startsAfter) await context.awaitCompanions?.(wanted.startsAfter);
  log.info(`Starting ${image.reference} for "${profile.name}"`);

  for (let attempt = 1; ; attempt++) {
    const wrapper = profile.tls ? AWAIT_CERTIFICATE : undefined;
    let spec: ContainerSpec = { plan, launch, image, wrapper, ...networksOf(route, ref, plan, inner) };
    if (settings.reuseInit && !addressComesLater) {
      spec = await withSeed(ref, spec, (started) => awaitLogin(started, context), context);
    }
    const result = await createContainer(ref, spec, context);
    if ('id' in result) {
      ref.id = result.id;
      if (addressComesLater) {
        plan = moveTo(wanted, await addressIn(route.network, ref, context), inner);
        await announceAddress(plan);
      }
      await deliverCertificate(ref, plan, context);
      return startedContainer(ref, plan, spec.launch);
    }
    const mayTryAgain = PORT_CLASH.test(result.complaint) && mayChangePort && attempt < PORT_ATTEMPTS;
    if (!mayTryAgain) throw couldNotStart(plan, result.complaint);
    await removeContainers({ kind: 'container', runtime, owner: context.id }, context.signal);
    plan = await place();
  }
}

/** A server that we run in a container. */
export const container: Provider = {
  start,
  /** A new container at the same address, since nothing less also undoes new users, databases and settings. */
  async reset(wanted, { plan, container: ref }, context) {
    const { port } = plan.connection;
    if (port) await reservePort(port, context);
    if (ref) await removeContainers({ kind: 'container', runtime: ref.runtime, owner: context.id }, context.signal);
    // A stored plan may have its options as they were written.
    const profile = { ...wanted.profile, container: readContainer(wanted.profile) };
    return start({ ...wanted, profile }, context, port);
  },
  loginRules(plan) {
    const remedy = isPlainService(plan) ? 'Check "container.port", or raise timeout.' : undefined;
    return ownLoginRules(plan.profile.name, plan.image, containerOf(plan.engine).seconds, remedy);
  },
  isDisposable: () => true,
  monitor: containerMonitor,
  useDetector: containerUseDetector,
  filterWork: withoutHealthCheck,
  mayStartBeside: mayStartServerBeside,
};
