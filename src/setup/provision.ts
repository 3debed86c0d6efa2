import { spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database, DatabaseContext } from '../databases/context.ts';
import { startDatabase } from '../databases/database.ts';
import type { Plan } from '../databases/plan/plan.ts';
import { distFile } from '../shared/assets.ts';
import { together } from '../shared/async.ts';
import { Failure, Failures } from '../shared/errors.ts';
import { kindOf } from '../shared/files.ts';
import { isAlive, ownerOf } from '../shared/process-id.ts';
import { fetchDrivers } from './drivers.ts';
import type { Request } from './request.ts';
import type { Context, Records, Session } from './session.ts';

export const WORKER_LOG = 'worker.log';

/** Waits for a record that another task or process will write, and fails as soon as it cannot come. */
export async function awaitRecord<Name extends keyof Records>(
  session: Session,
  name: Name,
  signal: AbortSignal,
): Promise<Records[Name]> {
  for (;;) {
    const worker = await session.read('worker');
    const busy =
      worker && name !== 'drivers' && name !== 'loginClasspath' ? isAlive(worker) : isAlive(session.header.owner);
    const failed = await session.read('failed');
    if (failed?.length) throw new Failures(failed);
    const record = await session.read(name);
    if (record) return record;
    if (!busy || !kindOf(session.directory)) {
      throw new Failure(`The set-up of "${session.header.profile}" was stopped before it had finished.`, {
        remedy: 'Set the profile up again.',
      });
    }
    await sleep(15, undefined, { signal });
  }
}

export function databaseContext(session: Session, { settings, log, signal }: Context): DatabaseContext {
  const classpath = () => awaitRecord(session, 'loginClasspath', signal);
  return { settings, log, signal, journal: session, id: session.header.id, directory: session.directory, classpath };
}

/** Starts the database in this process, and writes down that it is ready. */
export async function startHere(
  plan: Plan,
  session: Session,
  context: Context,
  announce?: DatabaseContext['announce'],
): Promise<Database> {
  const database = await startDatabase(plan, { ...databaseContext(session, context), announce });
  await session.write('address', database);
  await session.write('ready', { ...database, setupMs: Date.now() - session.header.created });
  return database;
}

async function startInBackground(session: Session, { settings, signal }: Context): Promise<Database> {
  const log = openSync(path.join(session.directory, WORKER_LOG), 'a', 0o600);
  const worker = spawn(process.execPath, [distFile('worker.js'), session.directory], {
    env: settings.env,
    detached: true,
    windowsHide: true,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  worker.unref();
  await session.write('worker', ownerOf(worker.pid));
  return awaitRecord(session, 'address', signal);
}

/** Starts the database and fetches the drivers side by side. Without `wait`, the database goes on by itself. */
export async function provision({ plan }: Request, session: Session, context: Context): Promise<void> {
  const inBackground = !context.settings.wait && plan.source !== 'embedded';
  await together(context.signal, (signal) => [
    inBackground
      ? startInBackground(session, { ...context, signal })
      : startHere(plan, session, { ...context, signal }),
    fetchDrivers(plan, session, { ...context, signal }),
  ]);
}
