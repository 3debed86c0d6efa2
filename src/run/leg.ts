import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { containerLog } from '../databases/container/health.ts';
import { droppedIntegration } from '../integrations/receipts.ts';
import { LEG_FILE, type Leg, writeLeg } from '../report/run-record.ts';
import type { Session } from '../setup/session.ts';
import { obituary } from '../setup/teardown.ts';
import { type CommandOptions, runCommand } from '../shared/command.ts';
import { errorText } from '../shared/errors.ts';
import { hideSecrets } from '../shared/secrets.ts';
import { collect, compareReports, findReports, type ReportSearch } from './collect.ts';

export interface LegRequest extends CommandOptions {
  leg: Leg;
  command: string[];
  search: ReportSearch;
  /** Other commands run at the same time, so a report outside the result directory could be anybody's. */
  shared?: boolean;
}

const LOG_LINES = 20_000;

/** The command that repeats a run may quote a secret. */
function withoutSecrets(leg: Leg, secrets: string[]): Leg {
  return { ...leg, repeat: leg.repeat && hideSecrets(leg.repeat, secrets) };
}

/** Empties a profile's result directory, and writes down a run that has no exit code yet. */
export async function beginLeg(resultsRoot: string, leg: Leg, secrets: string[]): Promise<void> {
  const directory = path.join(resultsRoot, leg.profile);
  await rm(directory, { recursive: true, force: true });
  await writeLeg(directory, withoutSecrets(leg, secrets));
}

/** Writes down a run whose set-up failed. */
export function failLeg(resultsRoot: string, leg: Leg, error: unknown, secrets: string[]): Promise<void> {
  return beginLeg(resultsRoot, { ...leg, error: `set-up failed: ${errorText(error, secrets)}` }, secrets);
}

/** Runs the tests of one profile that is up, and leaves in its result directory all that the report needs. */
export async function runLeg(session: Session, request: LegRequest): Promise<Leg> {
  const { search, secrets, signal } = request;
  const directory = path.join(search.resultsRoot, request.leg.profile);
  const before = await findReports(search);
  const started = Date.now();
  const outcome = await runCommand(request.command, {
    ...request,
    env: { ...request.env, DB_RESULTS_DIR: directory },
  }).then(
    (exitCode) => (signal.aborted ? {} : { exitCode }),
    (error) => ({ error: errorText(error, secrets) }),
  );
  const testMs = Date.now() - started;

  const { fresh, leftOver } = await compareReports(search, before);
  await rm(path.join(directory, LEG_FILE), { force: true });
  await mkdir(directory, { recursive: true });
  await collect(request.shared ? [] : fresh, search.cwd, directory, secrets).catch(async (error) => {
    // What could not be cleaned must not be uploaded.
    await rm(directory, { recursive: true, force: true });
    throw error;
  });
  const [ready, drivers] = [await session.read('ready'), await session.read('drivers')];
  const [driver] = drivers?.classpath ?? [];
  if (ready?.container)
    await writeFile(
      path.join(directory, 'database.log'),
      hideSecrets(await containerLog(ready.container, LOG_LINES), secrets),
    );
  const death = await obituary(session);
  const handoff = (await session.read('applied'))?.buildVariables.DB_MATRIX_HANDOFF;
  const dropped = handoff && (await droppedIntegration(handoff, fresh));
  const leg: Leg = {
    ...withoutSecrets(request.leg, secrets),
    server: ready?.version ?? (driver && ready?.plan.source === 'embedded' ? path.basename(driver, '.jar') : undefined),
    setupMs: Math.max(ready?.setupMs ?? 0, drivers?.setupMs ?? 0),
    testMs,
    leftOver: leftOver || undefined,
    ...(dropped && { error: dropped }),
    ...(request.shared &&
      fresh.length > 0 && {
        error:
          'commands that ran side by side wrote reports outside $DB_RESULTS_DIR, so it is not known whose they are',
      }),
    ...(death && { error: hideSecrets(death, secrets) }),
    ...outcome,
  };
  await writeLeg(directory, leg);
  return leg;
}
