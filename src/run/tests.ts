import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { urlsOf } from '../handoff/stage.ts';
import { droppedIntegration } from '../languages/jvm/receipts.ts';
import { lackOfWorkers } from '../languages/jvm/workers.ts';
import { failureCodesOf, reportAdvice } from '../languages/runners.ts';
import { providerOf } from '../servers/providers.ts';
import type { Setup } from '../setup/setup.ts';
import type { Context } from '../setup/state.ts';
import { deathOf } from '../setup/teardown.ts';
import { beginWatch, profileDirectoryOf } from '../setup/watch.ts';
import { isInside } from '../shared/files/fs.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { filesInResults, readReports } from '../verdict/evidence.ts';
import type { RunRecord } from '../verdict/run-record.ts';
import { compareReports, type FoundReports, reportsSince, snapshotReports } from './find-reports.ts';
import { cleanResults, copyKept, copyReports } from './keep-files.ts';
import { beginKnownFailuresRun } from './known-failures.ts';
import type { JobResults } from './results.ts';
import { errorsInLog } from './server-errors.ts';
import { runTestCommand, type TestRequest } from './test-command.ts';
import { type Finding, findUse } from './use.ts';

const LOG_LINES = 20_000;
const UNCLAIMED_REPORTS =
  'commands that ran side by side wrote reports outside $DB_RESULTS_DIR, so it is not known whose they are';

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

/** `fresh` are the reports outside the result directory. None of either has been cleaned yet, so each has its own times. */
function describeUse(
  setup: Setup,
  results: JobResults,
  fresh: string[],
  request: TestRequest & { summarised?: number },
  context: Context,
) {
  const reports = async () => {
    const files = [...(await filesInResults(results.directory)), ...(request.isSideBySide ? [] : fresh)];
    return readReports(files, { profile: setup.header.profile, directory: request.cwd, hasPassed: false });
  };
  return findUse(setup, { ...request, reports }, { ...context, signal: hurrySignal() });
}

/** Adds the reports of builds that have passed over failures, wherever those are and whatever `reports` names. */
async function withReportsIn(directories: string[], since: number, found: FoundReports, results: JobResults) {
  const fresh = new Set(found.fresh);
  for (const directory of directories.filter((each) => !isInside(results.directory, each))) {
    for (const file of await reportsSince(directory, since)) fresh.add(file);
  }
  return { ...found, fresh: [...fresh] };
}

/** Puts the reports and the files to keep into the result directory, with no secret. Gives notes on them. */
async function collectFiles(
  setup: Setup,
  results: JobResults,
  fresh: string[],
  request: TestRequest,
): Promise<string[]> {
  const { cwd, secrets, isSideBySide } = request;
  const applied = await setup.read('applied');
  const redactions = { secrets, urls: applied ? urlsOf(applied) : [] };
  await mkdir(results.directory, { recursive: true });
  const keepAndClean = async () => [
    ...(await copyKept(request, results)),
    ...(await cleanResults(results.directory, redactions)),
  ];
  const notes = await keepAndClean().catch(async (error) => {
    // What could not be cleaned must not be uploaded.
    await results.begin(secrets);
    throw error;
  });
  if (!isSideBySide) await copyReports(fresh, cwd, results.directory, redactions);
  return notes;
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
  asked: TestRequest,
  context: Context,
): Promise<Partial<RunRecord>> {
  const profile = (await setup.read('request'))?.plan.profile;
  const request = { ...asked, proof: profile?.proof ?? asked.proof, minTests: profile?.minTests ?? asked.minTests };
  const { command, cwd, secrets, proof, minTests, expectsTests } = request;
  const search = { cwd, patterns: request.reports, resultsRoot: results.root };
  const before = await snapshotReports(search);
  const known = await beginKnownFailuresRun(setup, request);
  const since = Date.now();
  await beginWatch(setup, proof === 'off' ? 'nowhere' : 'here', context);

  const { summarised, ...ran } = await runTestCommand(setup, results.directory, {
    ...request,
    onOutput: known?.onOutput,
  });

  const { facts = {}, reportDirectories = [] } = (await known?.end(ran.exitCode)) ?? {};
  // Before we log in again, which the server may refuse and log.
  const serverErrors = await serverErrorsOf(setup, secrets);
  const found = await compareReports(search, before);
  const { fresh, leftOver, ofLinters } = await withReportsIn(reportDirectories, since, found, results);
  const use: Finding = request.signal.aborted
    ? {}
    : await describeUse(setup, results, fresh, { ...request, summarised }, context);
  const notes = await collectFiles(setup, results, fresh, request);
  if (ofLinters.length > 0) notes.push(`not counted, since a linter wrote it: ${ofLinters.join(', ')}`);

  const outcome: Partial<RunRecord> = {
    ...(await describeSetup(setup, results, secrets)),
    ...ran,
    ...facts,
    ...use,
    proof,
    minTests,
    expectsTests,
    serverErrors,
    reportsAsked: request.reports.join(', ') || undefined,
    reportHint: reportAdvice(command, cwd),
    failureCodes: failureCodesOf(command, cwd),
    error: ran.error ?? facts.error ?? (await reasonForDistrust(setup, fresh, request)),
    leftOver: leftOver || undefined,
    notes: [...(use.notes ?? []), ...notes],
  };
  await results.finish(outcome, secrets);
  return outcome;
}
