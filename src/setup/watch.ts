// Keeps the mark from which use of a database counts. Our own work on it, such as a reset, is done between two marks.

import type { Sighting } from '../databases/provider.ts';
import { providerOf } from '../databases/providers.ts';
import { forgetTestJvms } from '../integrations/test-jvms.ts';
import { databaseContext } from './database.ts';
import type { Setup } from './setup.ts';
import type { Context } from './state.ts';

/** Where Maven and Gradle find the profile, and leave their receipts. */
export async function profileDirectoryOf(setup: Setup): Promise<string | undefined> {
  return (await setup.read('applied'))?.buildVariables.DB_MATRIX_HANDOFF;
}

async function markOf(setup: Setup, context: Context): Promise<unknown> {
  const database = await setup.read('ready');
  return database && providerOf(database.plan).witness?.mark(database, databaseContext(setup, context));
}

/** Only use from now on counts. */
export async function beginWatch(setup: Setup, context: Context): Promise<void> {
  await forgetTestJvms(await profileDirectoryOf(setup));
  const mark = await markOf(setup, context);
  await setup.write('watch', { since: Date.now(), mark });
}

/** What the database itself shows of its use since the watch began. */
export async function sightingOf(setup: Setup, context: Context): Promise<Sighting> {
  const [database, watch] = [await setup.read('ready'), await setup.read('watch')];
  if (watch?.wasUsed) return { use: 'used' };
  const witness = database && providerOf(database.plan).witness;
  if (database && !witness) return { use: 'unknown', why: 'others may use that server too' };
  if (!witness || watch?.mark === undefined) return { use: 'unknown', why: 'no step has waited for the database' };
  return witness.since(watch.mark, database, databaseContext(setup, context));
}

/** Notes the use so far, if there is a watch. What follows does not count, until `resumeWatch`. */
export async function pauseWatch(setup: Setup, context: Context): Promise<void> {
  const watch = await setup.read('watch');
  if (!watch) return;
  const { use } = await sightingOf(setup, context);
  await setup.write('watch', { since: watch.since, wasUsed: use === 'used' });
}

/** False if there is no watch to resume. */
export async function resumeWatch(setup: Setup, context: Context): Promise<boolean> {
  const watch = await setup.read('watch');
  if (watch) await setup.write('watch', { ...watch, mark: await markOf(setup, context) });
  return !!watch;
}
