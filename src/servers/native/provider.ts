import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { containerOf, nativeOf } from '../../engines/registry.ts';
import { moveTo } from '../../plan/connection.ts';
import type { Plan } from '../../plan/plan.ts';
import { serverSettingsOf } from '../../plan/tls.ts';
import { awaitedLater } from '../../shared/async.ts';
import { randomPassword } from '../../sql/passwords.ts';
import { openClient } from '../client.ts';
import type { DatabaseContext } from '../context.ts';
import { ownLoginRules } from '../login.ts';
import { makeAccount } from '../make-account.ts';
import { claimPort, mayStartServerBeside, reservePort } from '../ports.ts';
import type { Provider, Started } from '../provider.ts';
import { serverCertificate } from '../tls/certificate.ts';
import { isVersion, wantedVersion } from './find-build.ts';
import { outlineOf } from './initialise.ts';
import { type Instance, makeInstance, writePrivateFiles } from './instance.ts';
import { nativeMonitor } from './monitor.ts';
import { type Provided, provide } from './provide.ts';
import { PortTaken, startServer } from './start-server.ts';
import { stopServer } from './stop.ts';
import { nativeUseDetector } from './use.ts';

const HOST = '127.0.0.1';
const PORT_ATTEMPTS = 5;

function tellDifferences(plan: Plan, { build, dataOptions }: Provided, { log }: DatabaseContext): void {
  const { origin } = plan.profile;
  const { numbers } = wantedVersion(plan);
  if (!isVersion(build.version, numbers)) {
    const message = `"${plan.profile.name}" runs version ${build.version} here, and ${numbers} in a container.`;
    log.warn(message, { ...origin, remedy: 'Set "version", to get one version everywhere.' });
  }
  const { difference } = outlineOf(plan, build, dataOptions);
  if (difference) log.warn(difference.message, { remedy: difference.remedy });
}

async function startAt(
  plan: Plan,
  port: number,
  instance: Instance,
  { dataOptions }: Provided,
  context: DatabaseContext,
): Promise<Started> {
  const { name } = plan.profile;
  const certificate = await serverCertificate(plan, context);
  const certificateFile = path.join(instance.scratchDirectory, 'server.pem');
  if (certificate) writePrivateFiles({ [certificateFile]: certificate }, instance.user);
  const request = {
    ...plan.connection,
    ...instance,
    ...dataOptions,
    port,
    serverSettings: serverSettingsOf(plan, certificateFile),
    tune: context.settings.tune,
  };
  const launch = nativeOf(plan.engine).launch({ ...request, randomPassword: randomPassword() });
  writePrivateFiles(launch.files, instance.user);
  const starting = awaitedLater(startServer(name, launch, instance, context));
  // The client's library loads while the server starts.
  await setImmediate();
  await (await openClient(plan, context)).dispose();
  return {
    database: { plan, server: { step: await starting, logFile: instance.logFile } },
    beforeLogin: (startup) => makeAccount(plan, launch.provision, startup),
  };
}

async function start(wanted: Plan, context: DatabaseContext, fixedPort?: number): Promise<Started> {
  const { log, announce } = context;
  const { profile, engine } = wanted;
  const { product } = nativeOf(engine);
  const findPort = async () => fixedPort ?? claimPort(wanted.connection.port, true, context);
  const announcedPort = announce && (await findPort());
  if (announcedPort) {
    const plan = moveTo(wanted, HOST, announcedPort);
    // Whoever is told of the CA may read it at once.
    await serverCertificate(plan, context);
    await announce({ plan });
  }

  const provided = await provide(wanted, context);
  log.info(`Starting ${product} ${provided.build.version} for "${profile.name}", with no container`);
  if (!fixedPort) tellDifferences(wanted, provided, context);
  const mayChangePort = !announcedPort && !fixedPort;
  for (let attempt = 1; ; attempt++) {
    const instance = await makeInstance(wanted, provided.build, context, provided.initialised);
    // As late as can be, since a claim does not keep other users and programs off the port.
    const port = announcedPort ?? (attempt === 1 ? await findPort() : await claimPort(undefined, true, context));
    try {
      return await startAt(moveTo(wanted, HOST, port), port, instance, provided, context);
    } catch (error) {
      if (!(error instanceof PortTaken) || !mayChangePort || attempt === PORT_ATTEMPTS) throw error;
      await stopServer(instance.step, context.signal);
      await instance.recorded.forget();
    }
  }
}

/** A server that we run as a process of this machine, with a data directory and a port of its own. */
export const native: Provider = {
  fetchAhead: async (plan, context) => void (await provide(plan, context)),
  start,
  /** A new server at the same address, since nothing less also undoes new users, databases and settings. */
  async reset(wanted, { plan, server }, context) {
    const { port } = plan.connection;
    if (port) await reservePort(port, context);
    if (server) await stopServer(server.step, context.signal);
    return start(wanted, context, port);
  },
  loginRules: ({ engine, profile }) => ({
    ...ownLoginRules(profile.name, 'native', containerOf(engine).seconds),
    firstPause: 4,
  }),
  isDisposable: () => true,
  monitor: nativeMonitor,
  useDetector: nativeUseDetector,
  mayStartBeside: mayStartServerBeside,
};
