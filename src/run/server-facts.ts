// What a job's results say about its database.

import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { providerOf } from '../servers/providers.ts';
import type { Setup } from '../setup/setup.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import type { RunRecord } from '../verdict/run-record.ts';
import { errorsInLog } from './server-errors.ts';

const LOG_LINES = 20_000;

/** `undefined` for a server that is not ours. */
async function logOf(setup: Setup, secrets: string[], since?: number): Promise<string | undefined> {
  const database = await setup.read('ready');
  const log = database && (await providerOf(database.plan).monitor?.log(database, LOG_LINES, hurrySignal(), since));
  return log && hideSecrets(log, secrets);
}

export async function keepServerLogs(setup: Setup, resultsDirectory: string, secrets: string[]): Promise<void> {
  for (const member of await setup.members()) {
    const name = member === setup ? 'database.log' : `database.${member.header.profile}.log`;
    const log = await logOf(member, secrets);
    if (log !== undefined) await writeFile(path.join(resultsDirectory, name), log);
  }
}

/** Those since the watch began. A companion's have its name. */
export async function serverErrorsOf(setup: Setup, secrets: string[]): Promise<string[] | undefined> {
  const since = (await setup.read('watch'))?.since;
  let errors: string[] | undefined;
  for (const member of await setup.members()) {
    const log = await logOf(member, secrets, since);
    const label = member === setup ? '' : `${member.header.profile}: `;
    if (log) errors = [...(errors ?? []), ...errorsInLog(log).map((line) => label + line)];
  }
  return errors;
}

export async function describeServer(setup: Setup): Promise<Pick<RunRecord, 'server' | 'setupMs'>> {
  const database = await setup.read('ready');
  const drivers = await setup.read('drivers');
  if (!database || !drivers) return {};
  const [driver] = drivers.classpath;
  const isDriverTheEngine = providerOf(database.plan).isInProcess && driver;
  const driverName = isDriverTheEngine ? path.basename(driver, '.jar') : undefined;
  const companions = await Promise.all((await setup.companions()).map((companion) => companion.read('ready')));
  const times = [database, drivers, ...companions].map((record) => record?.setupMs ?? 0);
  return { server: database.version ?? driverName, setupMs: Math.max(...times) };
}
