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

export async function keepServerLog(setup: Setup, resultsDirectory: string, secrets: string[]): Promise<void> {
  const database = await setup.read('ready');
  const monitor = database && providerOf(database.plan).monitor;
  if (!monitor) return;
  const log = await monitor.log(database, LOG_LINES, hurrySignal());
  await writeFile(path.join(resultsDirectory, 'database.log'), hideSecrets(log, secrets));
}

/** Those since the watch began. */
export async function serverErrorsOf(setup: Setup, secrets: string[]): Promise<string[] | undefined> {
  const database = await setup.read('ready');
  if (!database) return undefined;
  const watch = await setup.read('watch');
  const log = await providerOf(database.plan).monitor?.log(database, LOG_LINES, hurrySignal(), watch?.since);
  if (!log) return undefined;
  return errorsInLog(hideSecrets(log, secrets));
}

export async function describeServer(setup: Setup): Promise<Pick<RunRecord, 'server' | 'setupMs'>> {
  const database = await setup.read('ready');
  const drivers = await setup.read('drivers');
  if (!database || !drivers) return {};
  const [driver] = drivers.classpath;
  const isDriverTheEngine = providerOf(database.plan).isInProcess && driver;
  const driverName = isDriverTheEngine ? path.basename(driver, '.jar') : undefined;
  return { server: database.version ?? driverName, setupMs: Math.max(database.setupMs, drivers.setupMs) };
}
