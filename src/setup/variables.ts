import { withClientTools } from '../handoff/client-tools.ts';
import { caFilesOf, copyVariables, type Staged } from '../handoff/stage.ts';
import { renewCacheVariables } from '../languages/caches.ts';
import { caVariables, withoutCa } from '../languages/extra-cas.ts';
import { renewIntegration } from '../languages/jvm/integrate.ts';
import { clientVariables, withoutProfile } from '../plan/connection-strings.ts';
import type { Plan } from '../plan/plan.ts';
import { variablesOf } from '../shared/outputs.ts';
import type { Environment } from '../shared/settings.ts';
import { Setup } from './setup.ts';
import type { Applied, Context } from './state.ts';

type Variables = Record<string, string>;

/** What the variables were before the repository's other profiles set them. */
async function replacedByOthers(setup: Setup, { settings }: Context): Promise<Variables> {
  const replaced: Variables = {};
  for (const other of await Setup.all(settings.home)) {
    const { id, root, kept } = other.header;
    if (kept && id !== setup.header.id && root === setup.header.root)
      Object.assign(replaced, (await other.read('applied'))?.replaced);
  }
  return replaced;
}

/** The variables that the profile sets, and those of earlier profiles that it must take back. */
export async function decideVariables(
  setup: Setup,
  plan: Plan,
  staged: Staged,
  buildVariables: Variables,
  context: Context,
): Promise<Pick<Applied, 'variables' | 'unset' | 'withdrawn' | 'replaced'>> {
  const { settings, log } = context;
  const ofClients = clientVariables(plan, settings.env);
  const ownUnset = plan.profile.unsetEnv ?? [];
  const overridden = ofClients.overridden.filter((name) => !(name in staged.env) && !ownUnset.includes(name));
  if (overridden.length > 0 && settings.exportEnv) {
    log.info(
      `The connection of "${plan.profile.name}" takes the place of the environment's own ${overridden.join(', ')}`,
    );
  }
  const ofCa = await caVariables(caFilesOf(staged), settings);
  if (plan.connection.caFile) ofCa.DB_CA_FILE = plan.connection.caFile;
  const variables = {
    ...variablesOf(staged.outputs),
    ...ofClients.variables,
    ...ofCa,
    ...copyVariables(staged),
    ...staged.env,
  };
  for (const name of ownUnset) delete variables[name];
  const unset = [...ofClients.unset.filter((name) => !(name in variables)), ...ownUnset];

  const byOthers = await replacedByOthers(setup, context);
  const byThisBefore = (await setup.read('applied'))?.replaced ?? {};
  const replaced: Variables = {};
  for (const name of Object.keys({ ...copyVariables(staged), ...staged.env, ...buildVariables })) {
    replaced[name] = byThisBefore[name] ?? byOthers[name] ?? settings.env[name] ?? '';
  }
  for (const name of Object.keys(ofCa)) {
    replaced[name] = byThisBefore[name] ?? byOthers[name] ?? withoutCa(name, settings.env);
  }
  for (const name of [...Object.keys(ofClients.variables), ...unset.filter((each) => settings.env[each])]) {
    replaced[name] = byThisBefore[name] ?? byOthers[name] ?? withoutProfile(name, plan, settings.env);
  }

  const isSetAgain = (name: string) => name in variables || name in buildVariables || unset.includes(name);
  const withdrawn = Object.fromEntries(Object.entries(byOthers).filter(([name]) => !isSetAgain(name)));
  return { variables, unset, withdrawn, replaced };
}

/** Every variable to set for the commands that follow. */
export function exportedBy({ withdrawn, variables, buildVariables, build }: Applied): Variables {
  return { ...withdrawn, ...(build.exportEnv ? variables : {}), ...buildVariables };
}

/** Every variable to take away from them. */
export function unsetBy({ unset = [], build }: Applied): string[] {
  return build.exportEnv ? unset : [];
}

export function withoutVariables(env: Environment, names: string[]): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !names.includes(name)));
}

/** `env`, as a later step has been given it, with what set-up exported put back. */
export function withExported(applied: Applied, env: Environment): Environment {
  const merged = withoutVariables({ ...env, ...(applied.build.exportEnv && applied.variables) }, unsetBy(applied));
  // The user's options for Maven, Gradle and Go are kept beside ours.
  const { buildVariables } = applied;
  const renewed = { ...renewIntegration(buildVariables, merged), ...renewCacheVariables(buildVariables, merged) };
  return withClientTools(applied.clientTools, { ...merged, ...renewed });
}
