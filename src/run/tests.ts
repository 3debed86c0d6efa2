import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { providerOf } from '../databases/providers.ts';
import { droppedIntegration } from '../integrations/receipts.ts';
import type { RunRecord } from '../report/run-record.ts';
import type { Setup } from '../setup/setup.ts';
import { deathOf } from '../setup/teardown.ts';
import { type OutputOptions, runCommand } from '../shared/command.ts';
import { errorText } from '../shared/errors.ts';
import { hurrySignal } from '../shared/interrupt.ts';
import { hideSecrets } from '../shared/secrets.ts';
import type { Environment } from '../shared/settings.ts';
import { compareReports, snapshotReports } from './find-reports.ts';
import { cleanResults, copyReports } from './keep-files.ts';
import type { ProfileResults } from './results.ts';

export interface TestRequest extends OutputOptions {
  command: string[];
  cwd: string;
  env: Environment;
  signal: AbortSignal;
  /** Globs for the reports. */
  reports: string[];
  /** Other commands run at the same time, so a report outside the result directory could be anybody's. */
  isSideBySide?: boolean;
}

const LOG_LINES = 20_000;
const UNCLAIMED_REPORTS =
  'commands that ran side by side wrote reports outside $DB_RESULTS_DIR, so it is not known whose they are';

/** A command that was cancelled has no exit code, whatever it exited with. */
async function runTestCommand(
  setup: Setup,
  results: ProfileResults,
  request: TestRequest,
): Promise<Partial<RunRecord>> {
  const env = { ...request.env, DB_RESULTS_DIR: results.directory };
  const started = Date.now();
  try {
    const { exitCode } = await runCommand(request.command, {
      ...request,
      env,
      limit: Number.POSITIVE_INFINITY,
      undoLog: setup,
    });
    return { exitCode: request.signal.aborted ? undefined : exitCode, testMs: Date.now() - started };
  } catch (error) {
    return { error: errorText(error, request.secrets) };
  }
}

/** Keeps the database's log, and gives what the report says about the set-up. */
async function describeSetup(setup: Setup, results: ProfileResults, secrets: string[]): Promise<Partial<RunRecord>> {
  const [database, drivers] = [await setup.read('ready'), await setup.read('drivers')];
  if (!database || !drivers) return {};
  const { monitor, isInProcess } = providerOf(database.plan);
  if (monitor) {
    const log = await monitor.log(database, LOG_LINES, hurrySignal());
    await writeFile(path.join(results.directory, 'database.log'), hideSecrets(log, secrets));
  }
  const [driver] = drivers.classpath;
  const driverAsEngine = isInProcess && driver ? path.basename(driver, '.jar') : undefined;
  return { server: database.version ?? driverAsEngine, setupMs: Math.max(database.setupMs, drivers.setupMs) };
}

/** Why the reports say nothing about the profile, whatever is in them. */
async function reasonForDistrust(setup: Setup, reports: string[], request: TestRequest): Promise<string | undefined> {
  if (!(await setup.exists()) || (await setup.read('stop'))) return 'the profile was torn down during the tests';
  const death = await deathOf(setup);
  if (death) return death;
  if (request.isSideBySide && reports.length > 0) return UNCLAIMED_REPORTS;
  const profileDirectory = (await setup.read('applied'))?.buildVariables.DB_MATRIX_HANDOFF;
  return profileDirectory && droppedIntegration(profileDirectory, reports);
}

/** Runs the tests of one profile that is up, and leaves in its result directory all that the report needs. */
export async function runTests(
  setup: Setup,
  results: ProfileResults,
  request: TestRequest,
): Promise<Partial<RunRecord>> {
  const { cwd, secrets } = request;
  const search = { cwd, patterns: request.reports, resultsRoot: results.root };
  const before = await snapshotReports(search);
  const ran = await runTestCommand(setup, results, request);
  const { fresh, leftOver } = await compareReports(search, before);

  await mkdir(results.directory, { recursive: true });
  const notes = await cleanResults(results.directory, secrets).catch(async (error) => {
    // What could not be cleaned must not be uploaded.
    await results.begin(secrets);
    throw error;
  });
  if (!request.isSideBySide) await copyReports(fresh, cwd, results.directory, secrets);

  const outcome = {
    ...(await describeSetup(setup, results, secrets)),
    ...ran,
    error: ran.error ?? (await reasonForDistrust(setup, fresh, request)),
    leftOver: leftOver || undefined,
    notes: notes.length > 0 ? notes : undefined,
  };
  await results.finish(outcome, secrets);
  return outcome;
}
