// Stages the companions, for their own `migrate` and hooks and for the profile that has them.

import { type FromCompanions, stage } from '../handoff/stage.ts';
import { throughFront } from '../plan/connection.ts';
import type { CompanionOutputs } from '../profiles/companions.ts';
import type { Profile } from '../profiles/profile.ts';
import { pickProfile } from '../profiles/select.ts';
import { companionsOf } from './companions.ts';
import { type Setup, TornDown } from './setup.ts';
import type { Applied, Context } from './state.ts';
import { decideVariables } from './variables.ts';

/** A companion changes no file of the project, and no build is led to it. */
const NO_BUILD = { augment: [], filterCopy: [], integrate: false, exportEnv: false };

/** The outputs of those that the profile names in `with`. */
function outputsFor(profile: Profile, applied: Map<Profile, Applied>): CompanionOutputs {
  const outputsOf = (name: string) => (applied.get(pickProfile([...applied.keys()], name)) as Applied).outputs;
  return Object.fromEntries((profile.with ?? []).map((name) => [name.toLowerCase(), outputsOf(name)]));
}

/** Gives what the companions add to `profile`, with their drivers. */
export async function applyCompanions(
  profile: Profile,
  outer: Setup,
  outerContext: Context,
): Promise<FromCompanions & { classpath: string[] }> {
  const applied = new Map<Profile, Applied>();
  const env: Record<string, string> = {};
  const classpath: string[] = [];
  const clientTools: string[] = [];
  for (const { profile: companion, setup, context } of await companionsOf(outer, outerContext)) {
    const [request, database, drivers] = [
      await setup.read('request'),
      await setup.read('address'),
      await setup.read('drivers'),
    ];
    if (!request || !database || !drivers) throw new TornDown(profile.name);
    const plan = throughFront(database.plan);
    const staged = await stage({ ...database, plan }, drivers, setup.directory, {
      outputs: outputsFor(companion, applied),
      env: {},
    });
    const variables = await decideVariables(setup, plan, staged, {}, context);
    const record = { ...staged, ...variables, buildVariables: {}, secrets: request.secrets, build: NO_BUILD };
    await setup.write('applied', record);
    applied.set(companion, record);
    // The variables of a profile with a job of its own would lead the tests to it.
    if (companion.isOnlyCompanion) Object.assign(env, staged.env);
    classpath.push(...drivers.classpath);
    clientTools.push(...(staged.clientTools ?? []));
  }
  return { outputs: outputsFor(profile, applied), env, classpath, clientTools };
}
