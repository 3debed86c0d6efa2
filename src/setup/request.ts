import { makePlan } from '../databases/plan/make.ts';
import { overrideProperties, readConnection } from '../profiles/connection-keys.ts';
import { errorsIn } from '../profiles/draft.ts';
import type { Profile } from '../profiles/profile.ts';
import { secretsOf } from '../profiles/secrets.ts';
import { digest, hashFile } from '../shared/digest.ts';
import { ProfileErrors } from '../shared/errors.ts';
import type { Settings } from '../shared/settings.ts';
import type { Context, Records, Session } from './session.ts';

export type Request = Records['request'];

function isAllocated({ name, baseName }: Profile, { allocate }: Pick<Settings, 'allocate'>): boolean {
  return allocate.some((entry) => ['all', name.toLowerCase(), baseName.toLowerCase()].includes(entry.toLowerCase()));
}

/** Changes when the profile does, so that a database made from its older form is not taken for it. */
async function fingerprintOf(profile: Profile): Promise<string> {
  const { problems, shadows, unset, secrets, origin, ...substance } = profile;
  return digest([substance, await Promise.all(profile.init.map((file) => hashFile(file)))]);
}

/** Decides what the session will do, leasing a database if it is to be allocated, and writes that down. */
export async function makeRequest(profile: Profile, session: Session, context: Context): Promise<Request> {
  const { settings, log } = context;
  if (profile.unset.length > 0) throw new ProfileErrors(profile.unset);
  const lease = isAllocated(profile, settings)
    ? await (await import('../databases/allocator.ts')).allocate(profile, { ...context, journal: session })
    : undefined;
  const plan = makePlan(
    profile,
    { ...settings, properties: overrideProperties(settings.properties, lease?.properties ?? {}) },
    !!lease,
  );
  if (errorsIn(plan.problems).length > 0) throw new ProfileErrors(plan.problems);
  for (const problem of plan.problems) log.problem(problem);
  const { env, ...stored } = settings;
  const request = {
    plan,
    settings: stored,
    secrets: [...secretsOf(profile), ...(lease?.secrets ?? [])],
    fingerprint: await fingerprintOf(profile),
  };
  await session.write('request', request);
  return request;
}

/** Whether the database of an earlier request serves these settings too. An input left at its default agrees. */
export async function isServedBy(earlier: Request, profile: Profile, settings: Settings): Promise<boolean> {
  const connection = readConnection(settings.properties);
  return (
    earlier.fingerprint === (await fingerprintOf(profile)) &&
    [earlier.settings.containers, 'auto'].includes(settings.containers) &&
    (!settings.modifyExternal || earlier.settings.modifyExternal || earlier.plan.source !== 'external') &&
    (!isAllocated(profile, settings) || earlier.plan.source === 'allocated') &&
    (Object.keys(connection).length === 0 || digest(connection) === digest(readConnection(earlier.settings.properties)))
  );
}
