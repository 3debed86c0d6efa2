import { requestLease } from '../../schema/fresh/client.ts';
import { findRunning } from '../../setup/reset.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import { interruptSignal } from '../../shared/processes/interrupt.ts';
import { type Invocation, print, printJson } from '../command.ts';
import { namedProfile } from './inspect.ts';

/** Under `run`, or in a later step of a job, the variables say where to ask. */
async function endpointOf(invocation: Invocation): Promise<string> {
  const { args, settings } = invocation;
  const { DB_FRESH_URL, DB_PROFILE } = settings.env;
  if (DB_FRESH_URL && (args[0] ?? DB_PROFILE) === DB_PROFILE) return DB_FRESH_URL;
  const profile = await namedProfile(invocation);
  const { setup } = await findRunning(profile, settings);
  const endpoint = await setup.read('fresh');
  if (endpoint) return endpoint.url;
  throw new UsageError(`"${profile.name}" gives no fresh databases.`, {
    ...profile.origin,
    remedy: `Add "fresh: true", and run "db-matrix up ${profile.name}" again.`,
  });
}

export async function fresh(invocation: Invocation): Promise<void> {
  const lease = await requestLease(await endpointOf(invocation), interruptSignal());
  if (invocation.has('json')) printJson(lease);
  else print(lease.url);
}
