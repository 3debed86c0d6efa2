import { clientToolsIn } from '../handoff/client-tools.ts';
import { settingsOfCompanion } from '../plan/companions.ts';
import { makePlan } from '../plan/make.ts';
import { mayRunNatively, nativeModeOf } from '../plan/native.ts';
import type { Plan } from '../plan/plan.ts';
import { withVerifiedTls } from '../plan/tls.ts';
import { overrideProperties, readConnection } from '../profiles/connection-keys.ts';
import { errorsIn } from '../profiles/problems.ts';
import type { Profile } from '../profiles/profile.ts';
import { prepareSchema } from '../schema/prepare.ts';
import { canRunImage } from '../servers/container/image.ts';
import type { Database, DatabaseContext } from '../servers/context.ts';
import { endOfLog, makeReady } from '../servers/login.ts';
import { providerOf } from '../servers/providers.ts';
import { ProfileErrors, UsageError } from '../shared/errors/errors.ts';
import { digest } from '../shared/files/digest.ts';
import { MIB } from '../shared/formats/read-text.ts';
import type { Settings } from '../shared/settings.ts';

/** A larger one is read only once, as it is loaded. `check` reads them all. */
const LARGEST_SCRIPT_TO_CHECK = 4 * MIB;

function isAllocated({ name, baseName }: Profile, { allocate }: Settings): boolean {
  const names = ['all', name.toLowerCase(), baseName.toLowerCase()];
  return allocate.some((entry) => names.includes(entry.toLowerCase()));
}

/** Under `native: auto`: whether this machine cannot run the container, and a native server would be the same. */
async function needsNativeInstead(plan: Plan, context: DatabaseContext): Promise<boolean> {
  const { settings, log } = context;
  const isAuto = nativeModeOf(plan.profile, settings) === 'auto' && settings.containers === 'auto';
  if (plan.source !== 'container' || !isAuto || !mayRunNatively(plan) || !plan.image) return false;
  if (await canRunImage(plan.image, context)) return false;
  log.info(`No container runtime can run ${plan.image} here, so "${plan.profile.name}" gets a native server`);
  return true;
}

/** Decides what set-up will do. A database that is to be allocated is leased first, since its address comes with it. */
export async function planDatabase(
  profile: Profile,
  context: DatabaseContext,
): Promise<{ plan: Plan; secrets: string[] }> {
  const { settings, log } = context;
  const lease = isAllocated(profile, settings)
    ? await (await import('../servers/allocator.ts')).allocate(profile, context)
    : undefined;
  const properties = overrideProperties(settings.properties, lease?.properties ?? {});
  let plan = makePlan(profile, { ...settings, properties }, !!lease);
  const secrets = lease?.secrets ?? [];
  if (plan.source === 'compose' && profile.compose) {
    const resolved = await (await import('../servers/compose/resolve.ts')).resolveCompose(
      profile,
      profile.compose,
      context,
    );
    plan = makePlan(resolved.profile, { ...settings, properties });
    secrets.push(...resolved.secrets);
  }
  if (await needsNativeInstead(plan, context))
    plan = makePlan({ ...profile, native: 'always' }, { ...settings, properties });
  if (profile.init.length > 0) {
    const { checkScripts } = await import('../schema/scripts/check.ts');
    plan.problems.push(...(await checkScripts(plan, settings.projectDir, LARGEST_SCRIPT_TO_CHECK)));
  }
  if (errorsIn(plan.problems).length > 0) throw new ProfileErrors(plan.problems);
  for (const warning of plan.problems) log.problem(warning);
  return { plan: withVerifiedTls(plan, context.directory), secrets };
}

/** Whether a profile's database can be started while the tests of others run, without changing what either sees. */
export function mayStartEarly(profile: Profile, running: Profile[], settings: Settings): boolean {
  if (profile.companions) return false;
  if (isAllocated(profile, settings)) return true;
  const plan = makePlan(profile, settings);
  const others = running.flatMap((other) => [
    makePlan(other, settings),
    ...(other.companions ?? []).map((companion) => makePlan(companion, settingsOfCompanion(companion, settings))),
  ]);
  return providerOf(plan).mayStartBeside?.(plan, others) ?? false;
}

/** Whether a database that was planned with `earlier` settings serves these too. An input left at its default agrees. */
export function servesSettings(plan: Plan, earlier: Omit<Settings, 'env'>, now: Settings): boolean {
  if (now.containers !== 'auto' && now.containers !== earlier.containers) return false;
  if (now.workers !== undefined && now.workers !== earlier.workers) return false;
  if (now.migrate !== undefined && now.migrate !== earlier.migrate) return false;
  if (now.native !== 'auto' && now.native !== earlier.native) return false;
  if (plan.source === 'external' && now.modifyExternal && !earlier.modifyExternal) return false;
  if (plan.source !== 'allocated' && isAllocated(plan.profile, now)) return false;
  const connection = readConnection(now.properties);
  return Object.keys(connection).length === 0 || digest(connection) === digest(readConnection(earlier.properties));
}

/** Resolves once the profile's user has logged in, `init` has run, and the client tools are in place. */
export async function startDatabase(plan: Plan, context: DatabaseContext): Promise<Database> {
  const provider = providerOf(plan);
  const started = await provider.start(plan, context);
  const database = await makeReady(provider, started, context, (startup) => prepareSchema(started, startup));
  const clientTools = clientToolsIn(context.directory, plan);
  if (clientTools) {
    const { provideClientTools } = await import('../servers/client-tools/provide.ts');
    await provideClientTools(database, clientTools, context);
  }
  return database;
}

/** Brings a database back to how set-up left it. */
export async function resetDatabase(wanted: Plan, database: Database, context: DatabaseContext): Promise<Database> {
  const provider = providerOf(wanted);
  const remedy = provider.protection?.(context.settings);
  if (remedy)
    throw new UsageError(`"${wanted.profile.name}" is an external database, so it is not emptied.`, { remedy });
  const started = await provider.reset(wanted, database, context);
  return makeReady(provider, started, context, (startup) => prepareSchema(started, startup));
}

/** Says how a database that was ready has ended, with the end of its log. `undefined` while it runs. */
export async function describeDeath(database: Database, signal: AbortSignal): Promise<string | undefined> {
  const { monitor } = providerOf(database.plan);
  const cause = await monitor?.causeOfDeath(database, signal);
  if (!monitor || !cause) return undefined;
  const sentence = `The database of "${database.plan.profile.name}" ${cause} while it was in use.`;
  return cause === 'was removed' ? sentence : `${sentence} ${await endOfLog(monitor, database, signal)}`;
}
