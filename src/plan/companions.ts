// What is different about a profile that is up beside another.

import { isNativeEngine } from '../engines/registry.ts';
import { namedByContainer } from '../profiles/companions.ts';
import type { Profile } from '../profiles/profile.ts';
import { pickProfile } from '../profiles/select.ts';
import type { Settings } from '../shared/settings.ts';
import { classify } from './classify.ts';
import { describesContainer } from './native.ts';
import type { Plan, PlanProblem } from './plan.ts';

/** Only the profile's own database is copied for the tests. */
export function asCompanion(profile: Profile): Profile {
  return { ...profile, workers: undefined, fresh: undefined };
}

/** The settings without the inputs that are about the profile's own database. */
export function settingsOfCompanion(companion: Profile, settings: Settings): Settings {
  const needsContainer = !isNativeEngine(classify(companion).engine) || describesContainer(companion);
  return {
    ...settings,
    native: needsContainer && settings.native === 'always' ? 'auto' : settings.native,
    allocate: settings.allocate.filter((entry) => entry.toLowerCase() !== 'all'),
    properties: {},
    workers: undefined,
    migrate: undefined,
    exportEnv: false,
  };
}

/** A container that has been given a network stays in that one. */
export function joinsNetwork({ source, profile }: Plan): boolean {
  return source === 'container' && !profile.container.options.some((option) => /^--net(work)?(=|$)/.test(option));
}

/** The names under which the other containers of a set-up reach this one. The first is its alone. */
export function hostNamesOf({ name, baseName }: Profile): [string, ...string[]] {
  const hostName = (text: string) => text.toLowerCase().replace(/[^\w.-]/g, '-');
  return name === baseName ? [hostName(name)] : [hostName(name), hostName(baseName)];
}

/** The plans of the companions that the profile's container refers to, by the names that it uses. */
export function plansNamedByContainer(profile: Profile, companions: Plan[]): Map<string, Plan> {
  const profiles = companions.map((plan) => plan.profile);
  const planOf = (name: string) => companions[profiles.indexOf(pickProfile(profiles, name))] as Plan;
  return new Map(namedByContainer(profile).map((name) => [name, planOf(name)]));
}

/** A container reaches another container of the set-up, and a server on another machine. */
export function unreachableCompanions(profile: Profile, companions: Plan[]): PlanProblem[] {
  const isReachable = (plan: Plan) => joinsNetwork(plan) || plan.source === 'external' || plan.source === 'allocated';
  const remedyFor = ({ source, profile: { name } }: Plan) =>
    source === 'compose'
      ? `Make "${profile.name}" a service of the same Compose file.`
      : `Let db-matrix start "${name}" in a container, with "native: never" and no network of its own.`;
  return [...plansNamedByContainer(profile, companions).values()]
    .filter((plan) => !isReachable(plan))
    .map((plan) => ({
      severity: 'error',
      message: `The container of "${profile.name}" cannot reach the ${plan.source} database of "${plan.profile.name}".`,
      remedy: remedyFor(plan),
      ...profile.origin,
    }));
}
