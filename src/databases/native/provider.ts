import { closeSync, openSync } from 'node:fs';
import type { NativeLaunch } from '../../engines/native/native.ts';
import { nativeOf } from '../../engines/native/registry.ts';
import { containerOf } from '../../engines/registry.ts';
import { Failure } from '../../shared/errors.ts';
import { startProcess } from '../../shared/process.ts';
import { type ProcessId, processIdOf } from '../../shared/process-id.ts';
import type { DatabaseContext } from '../context.ts';
import { ownLoginRules } from '../login.ts';
import { makeAccount, randomPassword } from '../make-account.ts';
import { moveTo } from '../plan/connection.ts';
import type { Plan } from '../plan/plan.ts';
import { claimPort, mayStartServerBeside, reservePort } from '../ports.ts';
import type { Provider, Started } from '../provider.ts';
import { isVersion, wantedVersion } from './find-build.ts';
import { outlineOf } from './initialise.ts';
import { nativeMonitor, readLog } from './monitor.ts';
import { type Provided, provide } from './provide.ts';
import { makeSite, type Site, writePrivateFiles } from './site.ts';
import { readPidFile, stopServer } from './stop.ts';
import { serverEnvironment } from './system.ts';
import { nativeWitness } from './witness.ts';

const HOST = '127.0.0.1';

/** The server outlives this process, until its undo step ends it. */
async function startServer(
  { command, isLauncher }: NativeLaunch,
  site: Site,
  { settings }: DatabaseContext,
): Promise<ProcessId> {
  // A launcher opens the log itself, which Windows allows only one to do.
  const outputFile = isLauncher ? `${site.logFile}.launcher` : site.logFile;
  const output = openSync(outputFile, 'a', 0o600);
  const env = serverEnvironment(settings.env);
  const options = {
    cwd: site.scratchDirectory,
    env,
    signal: new AbortController().signal,
    limit: Infinity,
    user: site.user,
  };
  const { child, ended } = await startProcess(command, options, { stdio: ['ignore', output, output] }).finally(() =>
    closeSync(output),
  );
  if (child.pid && !isLauncher) {
    child.unref();
    return processIdOf(child.pid);
  }
  const { exitCode } = await ended;
  const pid = Number(readPidFile(site.step)[0]);
  if (exitCode === 0 && pid > 0) return processIdOf(pid);
  throw new Failure(`The server could not be started:\n${await readLog(outputFile)}${await readLog(site.logFile)}`, {
    remedy: "Check the profile's version and server-settings.",
  });
}

function tellDifferences(plan: Plan, { build, recipe }: Provided, { log }: DatabaseContext): void {
  const { origin } = plan.profile;
  const { numbers } = wantedVersion(plan);
  if (!isVersion(build.version, numbers)) {
    const message = `"${plan.profile.name}" runs version ${build.version} here, and ${numbers} in a container.`;
    log.warn(message, { ...origin, remedy: 'Set "version", to get one version everywhere.' });
  }
  const { difference } = outlineOf(plan, build, recipe);
  if (difference) log.warn(difference.message, { remedy: difference.remedy });
}

async function start(wanted: Plan, context: DatabaseContext, fixedPort?: number): Promise<Started> {
  const { settings, log, announce } = context;
  const { profile, engine } = wanted;
  const { product, launch } = nativeOf(engine);
  const findPort = async () => fixedPort ?? claimPort(wanted.connection.port, true, context);
  const announcedPort = announce && (await findPort());
  if (announcedPort) await announce({ plan: moveTo(wanted, HOST, announcedPort) });

  const provided = await provide(wanted, context);
  log.info(`Starting ${product} ${provided.build.version} for "${profile.name}", with no container`);
  if (!fixedPort) tellDifferences(wanted, provided, context);
  const site = await makeSite(wanted, provided.build, context, provided.initialised);
  // As late as can be, since a claim does not keep other users and programs off the port.
  const port = announcedPort ?? (await findPort());
  const plan = moveTo(wanted, HOST, port);
  const { serverSettings = {} } = profile;
  const request = { ...plan.connection, ...site, ...provided.recipe, port, serverSettings, tune: settings.tune };
  const launched = launch({ ...request, randomPassword: randomPassword() });
  writePrivateFiles(launched.files, site.user);

  const step = { ...site.step, process: await startServer(launched, site, context) };
  await site.recorded.update(step);
  return {
    database: { plan, server: { step, logFile: site.logFile } },
    beforeLogin: (arrival) => makeAccount(plan, launched.provision, arrival),
  };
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
  witness: nativeWitness,
  mayStartBeside: mayStartServerBeside,
};
