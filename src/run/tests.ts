import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { providerOf } from '../databases/providers.ts';
import { droppedIntegration } from '../integrations/receipts.ts';
import { reportAdvice } from '../integrations/runners.ts';
import { lackOfWorkers } from '../integrations/workers.ts';
import type { RunRecord } from '../report/run-record.ts';
import type { Setup } from '../setup/setup.ts';
import type { Context } from '../setup/state.ts';
import { deathOf } from '../setup/teardown.ts';
import { beginWatch, profileDirectoryOf } from '../setup/watch.ts';
import { type OutputOptions, runCommand } from '../shared/command.ts';
import { errorText } from '../shared/errors.ts';
import { hurrySignal } from '../shared/interrupt.ts';
import type { Proof } from '../shared/proof.ts';
import { hideSecrets } from '../shared/secrets.ts';
import type { Environment } from '../shared/settings.ts';
import { SECOND } from '../shared/time.ts';
import { compareReports, snapshotReports } from './find-reports.ts';
import { cleanResults, copyKept, copyReports } from './keep-files.ts';
import type { JobResults } from './results.ts';
import { errorsInLog } from './server-errors.ts';
import { findUse } from './use.ts';

export interface TestRequest extends OutputOptions {
  command: string[];
  cwd: string;
  env: Environment;
  signal: AbortSignal;
  /** Globs for the reports. */
  reports: string[];
  /** Globs for more files to keep. */
  keep: string[];
  /** Other commands run at the same time, so a report outside the result directory could be anybody's. */
  isSideBySide?: boolean;
  /** Unless the profile has its own. */
  proof: Proof;
  /** The command is known to run tests, even if it leaves no report. */
  expectsTests?: boolean;
  /** In seconds. */
  testTimeout?: number;
  /** When the command must have been stopped, for its results to outlast the job. As `Date.now()` counts. */
  deadline?: number;
}

const LOG_LINES = 20_000;
const UNCLAIMED_REPORTS =
  'commands that ran side by side wrote reports outside $DB_RESULTS_DIR, so it is not known whose they are';

/** How long the command may take in milliseconds, and what to say if it has not ended by then. */
export function limitOf({ testTimeout = Infinity, deadline = Infinity }: TestRequest): {
  limit: number;
  stopped: string;
} {
  const untilDeadline = Math.max(deadline - Date.now(), 0);
  if (untilDeadline < testTimeout * SECOND)
    return { limit: untilDeadline, stopped: "was stopped shortly before the job's limit (timeout-minutes)" };
  return { limit: testTimeout * SECOND, stopped: `was stopped after ${testTimeout} s (test-timeout)` };
}

/** A command that was cancelled or timed out has no exit code, whatever it exited with. */
async function runTestCommand(setup: Setup, results: JobResults, request: TestRequest): Promise<Partial<RunRecord>> {
  const env = { ...request.env, DB_RESULTS_DIR: results.directory };
  const started = Date.now();
  try {
    const { limit, stopped } = limitOf(request);
    const options = { ...request, env, limit, interruptsAtLimit: true, undoLog: setup };
    const { exitCode, timedOut } = await runCommand(request.command, options);
    const testMs = Date.now() - started;
    if (timedOut) return { testMs, error: `the command ${stopped}` };
    return { testMs, exitCode: request.signal.aborted ? undefined : exitCode };
  } catch (error) {
    return { error: errorText(error, request.secrets) };
  }
}

/** Keeps the database's log, and gives what the report says about the set-up. */
async function describeSetup(setup: Setup, results: JobResults, secrets: string[]): Promise<Partial<RunRecord>> {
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

async function serverErrorsOf(setup: Setup, secrets: string[]): Promise<string[] | undefined> {
  const [database, watch] = [await setup.read('ready'), await setup.read('watch')];
  const log =
    database && (await providerOf(database.plan).monitor?.log(database, LOG_LINES, hurrySignal(), watch?.since));
  return log ? errorsInLog(hideSecrets(log, secrets)) : undefined;
}

async function describeUse(setup: Setup, request: TestRequest, context: Context): Promise<Partial<RunRecord>> {
  const { use, remark } = await findUse(setup, request.command, request.cwd, { ...context, signal: hurrySignal() });
  const proof = (await setup.read('request'))?.plan.profile.proof ?? request.proof;
  return { use, useRemark: remark, proof, expectsTests: request.expectsTests };
}

/** Why the reports say nothing about the profile, whatever is in them. */
async function reasonForDistrust(setup: Setup, reports: string[], request: TestRequest): Promise<string | undefined> {
  if (!(await setup.exists()) || (await setup.read('stop'))) return 'the profile was torn down during the tests';
  const death = await deathOf(setup);
  if (death) return death;
  if (request.isSideBySide && reports.length > 0) return UNCLAIMED_REPORTS;
  const profileDirectory = await profileDirectoryOf(setup);
  if (!profileDirectory) return undefined;
  return (await lackOfWorkers(profileDirectory)) ?? droppedIntegration(profileDirectory, reports);
}

/** Runs the tests of one profile that is up, and leaves in its result directory all that the report needs. */
export async function runTests(
  setup: Setup,
  results: JobResults,
  request: TestRequest,
  context: Context,
): Promise<Partial<RunRecord>> {
  const { cwd, secrets } = request;
  const search = { cwd, patterns: request.reports, resultsRoot: results.root };
  const before = await snapshotReports(search);
  await beginWatch(setup, context);
  const ran = await runTestCommand(setup, results, request);
  // Before we log in again, which the server may refuse and log.
  const serverErrors = await serverErrorsOf(setup, secrets);
  const use = request.signal.aborted ? {} : await describeUse(setup, request, context);
  const { fresh, leftOver } = await compareReports(search, before);

  await mkdir(results.directory, { recursive: true });
  const keepAndClean = async () => [
    ...(await copyKept(request.keep, cwd, results)),
    ...(await cleanResults(results.directory, secrets)),
  ];
  const notes = await keepAndClean().catch(async (error) => {
    // What could not be cleaned must not be uploaded.
    await results.begin(secrets);
    throw error;
  });
  if (!request.isSideBySide) await copyReports(fresh, cwd, results.directory, secrets);

  const outcome = {
    ...(await describeSetup(setup, results, secrets)),
    ...ran,
    ...use,
    serverErrors,
    reportsAsked: request.reports.join(', ') || undefined,
    reportHint: reportAdvice(request.command, cwd),
    error: ran.error ?? (await reasonForDistrust(setup, fresh, request)),
    leftOver: leftOver || undefined,
    notes,
  };
  await results.finish(outcome, secrets);
  return outcome;
}
