// A companion has a set-up of its own, which lies inside the profile's and shares its lock, its phase and its end.

import { outputsOf } from '../handoff/stage.ts';
import {
  asCompanion,
  hostNamesOf,
  joinsNetwork,
  plansNamedByContainer,
  settingsOfCompanion,
  unreachableCompanions,
} from '../plan/companions.ts';
import { moveTo } from '../plan/connection.ts';
import type { Plan } from '../plan/plan.ts';
import { besideTls, caCopiesOf, directoryInContainer, withVerifiedTls } from '../plan/tls.ts';
import { type CompanionOutputs, expandCompanions, namedByContainer } from '../profiles/companions.ts';
import type { Profile } from '../profiles/profile.ts';
import { innerPort } from '../servers/container/inner-port.ts';
import { createNetwork } from '../servers/container/own-network.ts';
import { together } from '../shared/async.ts';
import { ProfileErrors } from '../shared/errors/errors.ts';
import { databaseContext } from './database.ts';
import { planDatabase } from './lifecycle.ts';
import type { Setup } from './setup.ts';
import type { Context } from './state.ts';

/** The profile or one of its companions, before it has a plan. */
interface Member {
  profile: Profile;
  setup: Setup;
  context: Context;
}

export interface PlannedMember extends Member {
  plan: Plan;
  /** Those of its lease. */
  secrets: string[];
}

export function contextOfCompanion(profile: Profile, context: Context): Context {
  return { ...context, settings: settingsOfCompanion(profile, context.settings) };
}

/** The set-ups of the companions, each with the context to work on it in. */
export async function companionsOf(setup: Setup, context: Context): Promise<Member[]> {
  const members: Member[] = [];
  for (const companion of await setup.companions()) {
    const profile = (await companion.read('request'))?.plan.profile;
    if (profile) members.push({ profile, setup: companion, context: contextOfCompanion(profile, context) });
  }
  return members;
}

/** A companion's outputs as they are for another container, which has a loopback of its own. */
function outputsInNetwork(plan: Plan): CompanionOutputs[string] {
  const [host] = hostNamesOf(plan.profile);
  const reached = joinsNetwork(plan) ? moveTo(plan, host, innerPort(plan)) : plan;
  const verifying = withVerifiedTls(reached, directoryInContainer(plan));
  return outputsOf({ plan: verifying }, { classpath: [], cacheHit: false }, '');
}

function withContainerExpanded(profile: Profile, named: Map<string, Plan>): Profile {
  const outputs = Object.fromEntries([...named].map(([name, plan]) => [name, outputsInNetwork(plan)]));
  const { env, args, files } = profile.container;
  const caCopies = caCopiesOf([...named.values()]);
  const container = {
    ...profile.container,
    files: Object.keys(caCopies).length > 0 ? { ...files, ...caCopies } : files,
    env: Object.fromEntries(Object.entries(env).map(([name, text]) => [name, expandCompanions(text, outputs)])),
    args: args.map((text) => expandCompanions(text, outputs)),
  };
  return { ...profile, container };
}

/** `earlier` are the members before this one, its own companions among them. */
async function planMember(
  member: Member,
  earlier: Promise<PlannedMember>[],
  signal: AbortSignal,
): Promise<PlannedMember> {
  const context = databaseContext(member.setup, { ...member.context, signal });
  const { profile } = member;
  if (namedByContainer(profile).length === 0) return { ...member, ...(await planDatabase(profile, context)) };

  const plans = (await Promise.all(earlier)).map(({ plan }) => plan);
  const named = plansNamedByContainer(profile, plans);
  const { plan, secrets } = await planDatabase(withContainerExpanded(profile, named), context);
  const problems = plan.source === 'container' ? unreachableCompanions(profile, plans) : [];
  if (problems.length > 0) throw new ProfileErrors(problems);
  const startsAfter = [...named.values()].map((each) => each.profile.name);
  return { ...member, plan: { ...plan, startsAfter }, secrets };
}

/** Gives two containers or more a network. The first one's set-up has it, since that is torn down last. */
async function joinContainers(members: PlannedMember[]): Promise<void> {
  const containers = members.filter(({ plan }) => joinsNetwork(plan));
  const [first, second] = containers;
  if (!first || !second) return;
  const network = await createNetwork(first.plan, databaseContext(first.setup, first.context));
  for (const { plan } of containers) plan.network = network;
}

/** Makes a set-up for each companion, and plans all. The profile itself is the last. */
export async function planMembers(profile: Profile, setup: Setup, context: Context): Promise<PlannedMember[]> {
  const members: Member[] = [];
  for (const [number, companion] of (profile.companions ?? []).entries()) {
    members.push({
      profile: asCompanion(companion),
      setup: await setup.slot.ofCompanion(number).create(companion, context.settings, setup.header.kept),
      context: contextOfCompanion(companion, context),
    });
  }
  members.push({ profile, setup, context });

  const planned = await together(context.signal, (signal) => {
    const tasks: Promise<PlannedMember>[] = [];
    for (const member of members) tasks.push(planMember(member, [...tasks], signal));
    return tasks;
  });
  const main = planned.at(-1) as PlannedMember;
  for (const member of planned) member.plan = besideTls(member.plan, main.plan);
  await joinContainers(planned);
  return planned;
}
