import { stage } from '../handoff/stage.ts';
import { cacheVariables } from '../languages/caches.ts';
import { integrate } from '../languages/jvm/integrate.ts';
import { throughFront } from '../plan/connection.ts';
import type { Plan } from '../plan/plan.ts';
import { overrideProperties, readConnection, withConnection } from '../profiles/connection-keys.ts';
import { secretsOf } from '../profiles/secrets.ts';
import { digest } from '../shared/files/digest.ts';
import { type BuildSettings, type Settings, writtenPaths } from '../shared/settings.ts';
import { applyCompanions } from './apply-companions.ts';
import { startLending } from './fresh.ts';
import { hookOf, runHook, SET_UP_HOOK_LIMIT } from './hooks.ts';
import { changeProjectFiles, fileContextOf, restoreProjectFiles } from './project-files.ts';
import { type Setup, TornDown } from './setup.ts';
import type { Applied, Context, Request } from './state.ts';
import { decideVariables } from './variables.ts';

/** A later set-up that names no file and no `extend` keeps those of the earlier one. */
function buildSettingsOf(settings: Settings, earlier: Applied | undefined): BuildSettings {
  const namesNothing = writtenPaths(settings).length === 0 && !settings.extend;
  const { augment, filterCopy, resourcesTo, extend } = earlier && namesNothing ? earlier.build : settings;
  return { augment, filterCopy, resourcesTo, extend, integrate: settings.integrate, exportEnv: settings.exportEnv };
}

/** Adds the overrides that the first set-up did not have. The connection is the database's, and stays. */
function withNewOverrides(plan: Plan, request: Request, settings: Settings): Plan {
  const added = Object.entries(settings.properties).filter(
    ([key, value]) => request.settings.properties[key] !== value,
  );
  const overridden = overrideProperties(plan.properties, Object.fromEntries(added));
  return { ...plan, properties: withConnection(overridden, readConnection(plan.properties)) };
}

/** Hands the profile to the build. Done again for one set-up, it repeats only what has changed. */
export async function apply(request: Request, setup: Setup, context: Context): Promise<Applied> {
  const { settings, signal } = context;
  const [database, drivers, earlier] = await Promise.all([
    setup.read('address'),
    setup.read('drivers'),
    setup.read('applied'),
  ]);
  if (!database || !drivers) throw new TornDown(setup.header.profile);
  const plan = withNewOverrides(throughFront(database.plan), request, settings);
  const build = buildSettingsOf(settings, earlier);
  const freshUrl = plan.profile.fresh ? await startLending(setup, context) : undefined;
  const companions = await applyCompanions(plan.profile, setup, context);
  const allDrivers = { ...drivers, classpath: [...new Set([...drivers.classpath, ...companions.classpath])] };
  const staged = { ...(await stage({ ...database, plan }, allDrivers, setup.directory, companions)), freshUrl };
  const isRepeat = !!earlier && digest([earlier.build, earlier.properties]) === digest([build, staged.properties]);

  if (earlier && !isRepeat) await restoreProjectFiles(setup, context);
  await changeProjectFiles(setup, staged, build, context);

  const withProfilesEnv = { ...settings, env: { ...settings.env, ...staged.env } };
  const buildVariables = build.exportEnv ? await cacheVariables(withProfilesEnv) : {};
  if (build.integrate) {
    Object.assign(buildVariables, await integrate(plan, staged, withProfilesEnv, await fileContextOf(setup, context)));
  }
  const variables = await decideVariables(setup, plan, staged, buildVariables, context);
  const secrets = [...new Set([...request.secrets, ...secretsOf(plan.profile, settings.properties)])];
  const applied: Applied = { ...staged, ...variables, buildVariables, secrets, build };

  if (build.extend && !isRepeat) {
    const hook = hookOf('The "extend" command', build.extend, applied, settings.cwd);
    await runHook(hook, { env: settings.env, signal, limit: SET_UP_HOOK_LIMIT, undoLog: setup });
  }
  await setup.write('applied', applied);
  return applied;
}
