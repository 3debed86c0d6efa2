import { randomBytes } from 'node:crypto';
import type { Profile } from '../profiles/profile.ts';
import { secretsOf } from '../profiles/secrets.ts';
import { providerOf } from '../servers/providers.ts';
import { together } from '../shared/async.ts';
import { ProfileErrors } from '../shared/errors/errors.ts';
import { digest, hashFile } from '../shared/files/digest.ts';
import { kindOf } from '../shared/files/fs.ts';
import { databaseContext, startHere, startInBackground } from './database.ts';
import { fetchDrivers } from './drivers.ts';
import { planDatabase } from './lifecycle.ts';
import type { Setup } from './setup.ts';
import type { Context, Request } from './state.ts';

export async function fingerprintOf(profile: Profile): Promise<string> {
  const { problems, shadows, unset, secrets, origin, lines, knownFailuresFile, ...substance } = profile;
  const copied = Object.values(profile.container.files ?? {}).filter((file) => kindOf(file) === 'file');
  return digest([substance, await Promise.all([...profile.init, ...copied].map((file) => hashFile(file)))]);
}

async function makeRequest(profile: Profile, setup: Setup, context: Context): Promise<Request> {
  if (profile.unset.length > 0) throw new ProfileErrors(profile.unset);
  const { env, ...settings } = context.settings;
  const { plan, secrets } = await planDatabase(profile, databaseContext(setup, context));
  const freshToken = profile.fresh ? randomBytes(16).toString('hex') : undefined;
  if (freshToken) {
    context.log.mask(freshToken);
    secrets.push(freshToken);
  }
  const request = {
    plan,
    settings,
    secrets: [...secretsOf(profile, settings.properties), ...secrets],
    freshToken,
    fingerprint: await fingerprintOf(profile),
  };
  await setup.write('request', request);
  return request;
}

/** Plans a new set-up, then starts its database and fetches its drivers side by side. Touches none of the project. */
export async function prepare(profile: Profile, setup: Setup, context: Context): Promise<Request> {
  const request = await makeRequest(profile, setup, context);
  const { plan } = request;
  const inBackground = !context.settings.wait && !providerOf(plan).isInProcess;
  await together(context.signal, (signal) => [
    inBackground
      ? startInBackground(plan, setup, { ...context, signal })
      : startHere(plan, setup, { ...context, signal }),
    fetchDrivers(plan, setup, { ...context, signal }),
  ]);
  return request;
}
