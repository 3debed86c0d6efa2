import { randomBytes } from 'node:crypto';
import type { Profile } from '../profiles/profile.ts';
import { secretsOf } from '../profiles/secrets.ts';
import { emptyProblem } from '../profiles/variables.ts';
import { providerOf } from '../servers/providers.ts';
import { together } from '../shared/async.ts';
import { ProfileErrors } from '../shared/errors/errors.ts';
import { digest, hashFile } from '../shared/files/digest.ts';
import { kindOf } from '../shared/files/fs.ts';
import { type PlannedMember, planMembers } from './companions.ts';
import { startHere, startInBackground } from './database.ts';
import { fetchDrivers } from './drivers.ts';
import type { Setup } from './setup.ts';
import type { Context, Request } from './state.ts';

export async function fingerprintOf(profile: Profile): Promise<string> {
  const { problems, shadows, unset, empty, secrets, origin, lines, knownFailuresFile, companions, ...substance } =
    profile;
  const { reads = [], uses = [] } = profile.compose ?? {};
  const copied = [...Object.values(profile.container.files ?? {}), ...reads, ...uses].filter(
    (file) => kindOf(file) === 'file',
  );
  const ofFiles = await Promise.all([...profile.init, ...copied].map((file) => hashFile(file)));
  const ofCompanions = await Promise.all((companions ?? []).map(fingerprintOf));
  return digest([substance, ofFiles, ...ofCompanions]);
}

/** `secrets` are those of all members, since each is masked wherever it turns up. */
async function writeRequest({ profile, plan, setup, context }: PlannedMember, secrets: string[]): Promise<Request> {
  const { env, ...settings } = context.settings;
  const freshToken = profile.fresh ? randomBytes(16).toString('hex') : undefined;
  if (freshToken) context.log.mask(freshToken);
  const request = {
    plan,
    settings,
    secrets: freshToken ? [...secrets, freshToken] : secrets,
    freshToken,
    fingerprint: await fingerprintOf(profile),
  };
  await setup.write('request', request);
  return request;
}

function startMember({ plan, setup, context: outer }: PlannedMember, signal: AbortSignal): Promise<unknown>[] {
  const context = { ...outer, signal };
  const inBackground = !context.settings.wait && !providerOf(plan).isInProcess;
  const database = inBackground ? startInBackground(plan, setup, context) : startHere(plan, setup, context);
  return [database, fetchDrivers(plan, setup, context)];
}

/** An empty variable is a warning, or the first error where no plan can be made, as when it should hold the URL. */
async function planNamingEmptyVariables(profile: Profile, setup: Setup, context: Context): Promise<PlannedMember[]> {
  const empty = [profile, ...(profile.companions ?? [])].flatMap((member) => member.empty ?? []);
  try {
    const members = await planMembers(profile, setup, context);
    for (const variable of empty) context.log.problem(emptyProblem(variable, 'warning'));
    return members;
  } catch (error) {
    if (!(error instanceof ProfileErrors)) throw error;
    throw new ProfileErrors([...empty.map((variable) => emptyProblem(variable, 'error')), ...error.problems]);
  }
}

/**
 * Plans a new set-up, then starts its database and those of its companions, and fetches their drivers, all side by
 * side. Touches none of the project.
 */
export async function prepare(profile: Profile, setup: Setup, context: Context): Promise<Request> {
  if (profile.unset.length > 0) throw new ProfileErrors(profile.unset);
  const members = await planNamingEmptyVariables(profile, setup, context);
  const secrets = [...secretsOf(profile, context.settings.properties), ...members.flatMap((member) => member.secrets)];
  const requests = await Promise.all(members.map((member) => writeRequest(member, secrets)));
  await together(context.signal, (signal) => members.flatMap((member) => startMember(member, signal)));
  return requests.at(-1) as Request;
}
