import type { Drivers } from '../artifacts/resolve.ts';
import { ENGINES } from '../engines/registry.ts';
import { findBuildTools } from '../languages/jvm/build-tools.ts';
import type { WantedDrivers } from '../languages/jvm/drivers.ts';
import { defaultDependencies } from '../plan/make.ts';
import type { Plan } from '../plan/plan.ts';
import { logsInByJdbc } from '../servers/client.ts';
import { Failure } from '../shared/errors/errors.ts';
import { findJava } from '../shared/processes/java.ts';
import type { Settings } from '../shared/settings.ts';
import type { Setup } from './setup.ts';
import type { Context } from './state.ts';

const NO_DRIVERS: Drivers = { classpath: [], cacheHit: false };

async function resolve(request: WantedDrivers, context: Context): Promise<Drivers> {
  if (request.dependencies.length + request.jars.length === 0) return NO_DRIVERS;
  const { fetchFromUsersRepositories } = await import('../languages/jvm/drivers.ts');
  return fetchFromUsersRepositories(request, context);
}

/** Whether nothing in sight would use the driver: the profile has not asked for it, and the tests are not on a JVM. */
function isDriverOptional(plan: Plan, settings: Settings): boolean {
  const { engine, profile } = plan;
  const servesOtherLanguages = !!(ENGINES[engine].protocol ?? ENGINES[engine].builtInClient);
  if (profile.dependencies || profile.jars.length > 0 || !servesOtherLanguages || logsInByJdbc(plan)) return false;
  return findBuildTools(settings).size === 0 || !findJava(settings.env);
}

async function driversForTests(plan: Plan, context: Context): Promise<Drivers> {
  const { name, jars, repositories } = plan.profile;
  const request = { dependencies: plan.dependencies, jars, repositories };
  if (!isDriverOptional(plan, context.settings)) return resolve(request, context);
  // It is still fetched where that is easy, since a script may read DB_CLASSPATH.
  try {
    return await resolve({ ...request, optional: true }, context);
  } catch (error) {
    if (!(error instanceof Failure) || context.signal.aborted) throw error;
    context.log.debug(error.message);
    context.log.info(`"${name}" goes without its JDBC driver, which cannot be fetched and which no build here needs`);
    return NO_DRIVERS;
  }
}

/** Fetches the drivers for the tests, and one for our own log-in where the profile leaves its driver to the build. */
export async function fetchDrivers(plan: Plan, setup: Setup, outer: Context): Promise<void> {
  const context = { ...outer, undoLog: setup };
  const drivers = await driversForTests(plan, context);
  await setup.write('drivers', { ...drivers, setupMs: Date.now() - setup.header.created });
  let { classpath } = drivers;
  if (classpath.length === 0 && logsInByJdbc(plan)) {
    const dependencies = defaultDependencies(plan, context.settings.env);
    ({ classpath } = await resolve({ dependencies, jars: [], repositories: plan.profile.repositories }, context));
  }
  await setup.write('loginClasspath', classpath);
}
