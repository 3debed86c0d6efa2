import { mkdir } from 'node:fs/promises';
import { urlsOf } from '../handoff/stage.ts';
import { droppedIntegration } from '../languages/jvm/receipts.ts';
import { lackOfWorkers } from '../languages/jvm/workers.ts';
import { failureCodesOf, reportAdvice } from '../languages/runners.ts';
import type { Setup } from '../setup/setup.ts';
import type { Context } from '../setup/state.ts';
import { deathOf } from '../setup/teardown.ts';
import { beginWatch, profileDirectoryOf } from '../setup/watch.ts';
import { isInside } from '../shared/files/fs.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { filesInResults, readReports } from '../verdict/evidence.ts';
import type { RunRecord } from '../verdict/run-record.ts';
import type { Finding } from '../verdict/use/weigh.ts';
import { findPlaces } from './find-places.ts';
import { compareReports, reportsSince, snapshotReports } from './find-reports.ts';
import { cleanResults, copyKept, copyReports } from './keep-files.ts';
import { beginKnownFailuresRun } from './known-failures.ts';
import type { Redactions } from './redact.ts';
import type { JobResults } from './results.ts';
import { findRuntimes } from './runtimes.ts';
import { describeServer, keepServerLogs, serverErrorsOf } from './server-facts.ts';
import { type FinishedCommand, runTestCommand, type TestRequest } from './test-command.ts';
import { findUse } from './use.ts';

/** One run of the test command on a profile that is up. */
interface TestRun {
  setup: Setup;
  results: JobResults;
  request: TestRequest;
}

const UNCLAIMED_REPORTS =
  'commands that ran side by side wrote reports outside $DB_RESULTS_DIR, so it is not known whose they are';

async function withProfileOverrides(request: TestRequest, setup: Setup): Promise<TestRequest> {
  const profile = (await setup.read('request'))?.plan.profile;
  return { ...request, proof: profile?.proof ?? request.proof, minTests: profile?.minTests ?? request.minTests };
}

/** The reports of builds that have passed over failures, wherever those are and whatever `reports` names. */
async function reportsIn(directories: string[], since: number, results: JobResults): Promise<string[]> {
  let reports: string[] = [];
  for (const directory of directories) {
    if (!isInside(results.directory, directory)) reports = reports.concat(await reportsSince(directory, since));
  }
  return reports;
}

/** `fresh` are the reports outside the result directory, which may be anybody's when commands run side by side. */
async function ownFiles({ results, request }: TestRun, fresh: string[]): Promise<string[]> {
  const inResults = await filesInResults(results.directory);
  return request.isSideBySide ? inResults : [...inResults, ...fresh];
}

async function redactionsOf({ setup, request }: TestRun): Promise<Redactions> {
  const applied = await setup.read('applied');
  return { secrets: request.secrets, urls: applied ? urlsOf(applied) : [] };
}

/** No report may have been cleaned yet: that hides parts of its paths. */
async function placesOf(run: TestRun, fresh: string[], { settings }: Context): Promise<RunRecord['places']> {
  const search = { root: settings.root, cwd: run.request.cwd, resultsDirectory: run.results.directory };
  const places = await findPlaces(await ownFiles(run, fresh), search, await redactionsOf(run));
  return places.length > 0 ? places : undefined;
}

/** No report may have been cleaned yet: that changes its times. */
async function useOf(run: TestRun, fresh: string[], finished: FinishedCommand, context: Context): Promise<Finding> {
  const { setup, request } = run;
  if (request.signal.aborted) return {};
  const { command, cwd, proof, expectsTests } = request;
  const reports = async () => {
    const files = await ownFiles(run, fresh);
    return readReports(files, { profile: setup.header.profile, directory: cwd, hasPassed: false });
  };
  const tests = { command, cwd, proof, expectsTests, testsInSummary: finished.testsInSummary, reports };
  return findUse(setup, tests, { ...context, signal: hurrySignal() });
}

/** Puts the reports and the files to keep into the result directory, with no secret. Gives notes on them. */
async function collectFiles(run: TestRun, fresh: string[]): Promise<string[]> {
  const { results, request } = run;
  const { cwd, secrets, isSideBySide } = request;
  const redactions = await redactionsOf(run);
  await mkdir(results.directory, { recursive: true });
  const notes: string[] = [];
  try {
    notes.push(...(await copyKept(request, results)));
    notes.push(...(await cleanResults(results.directory, redactions)));
  } catch (error) {
    // What could not be cleaned must not be uploaded.
    await results.begin(secrets);
    throw error;
  }
  if (!isSideBySide) await copyReports(fresh, cwd, results.directory, redactions);
  return notes;
}

/** Why the reports say nothing about the profile, whatever is in them. */
async function reasonForDistrust({ setup, request }: TestRun, fresh: string[]): Promise<string | undefined> {
  const isTornDown = !(await setup.exists()) || (await setup.read('stop'));
  if (isTornDown) return 'the profile was torn down during the tests';
  const death = await deathOf(setup);
  if (death) return death;
  if (request.isSideBySide && fresh.length > 0) return UNCLAIMED_REPORTS;
  const profileDirectory = await profileDirectoryOf(setup);
  if (!profileDirectory) return undefined;
  return (await lackOfWorkers(profileDirectory)) ?? droppedIntegration(profileDirectory, fresh);
}

/** What the judge must know of the request, since the report's job has no checkout. */
function describeRequest({ command, cwd, proof, minTests, expectsTests, reports }: TestRequest): Partial<RunRecord> {
  return {
    proof,
    minTests,
    expectsTests,
    reportsAsked: reports.join(', ') || undefined,
    reportHint: reportAdvice(command, cwd),
    failureCodes: failureCodesOf(command, cwd),
  };
}

/** Runs the tests of one profile that is up, and leaves in its result directory all that the report needs. */
export async function runTests(
  setup: Setup,
  results: JobResults,
  asked: TestRequest,
  context: Context,
): Promise<Partial<RunRecord>> {
  const request = await withProfileOverrides(asked, setup);
  const run = { setup, results, request };
  const { secrets } = request;
  const search = { cwd: request.cwd, patterns: request.reports, resultsRoot: results.root };
  const before = await snapshotReports(search);
  const knownFailuresRun = await beginKnownFailuresRun(setup, request);
  const since = Date.now();
  await beginWatch(setup, request.proof === 'off' ? 'nowhere' : 'here', context);

  const finished = await runTestCommand(setup, results.directory, { ...request, onOutput: knownFailuresRun?.onOutput });

  const known = await knownFailuresRun?.end(finished.exitCode);
  // Before we log in again, which the server may refuse and log.
  const serverErrors = await serverErrorsOf(setup, secrets);
  const found = await compareReports(search, before);
  const passedOver = await reportsIn(known?.reportDirectories ?? [], since, results);
  const fresh = [...new Set([...found.fresh, ...passedOver])];
  const finding = await useOf(run, fresh, finished, context);
  const places = await placesOf(run, fresh, context);
  const notes = [...(finding.notes ?? []), ...(await collectFiles(run, fresh))];
  if (found.ofLinters.length > 0) notes.push(`not counted, since a linter wrote it: ${found.ofLinters.join(', ')}`);
  await keepServerLogs(setup, results.directory, secrets);

  const outcome: Partial<RunRecord> = {
    ...(await describeServer(setup)),
    ...describeRequest(request),
    runtimes: await findRuntimes(results.job, setup, request),
    testMs: finished.testMs,
    exitCode: finished.exitCode,
    error: finished.error ?? known?.error ?? (await reasonForDistrust(run, fresh)),
    knownFailures: known?.knownFailures,
    wentOn: known?.wentOn,
    incomplete: known?.incomplete,
    use: finding.use,
    useRemark: finding.useRemark,
    work: finding.work,
    workUnit: finding.workUnit,
    companions: finding.companions,
    serverErrors,
    places,
    leftOver: found.leftOver || undefined,
    notes,
  };
  await results.finish(outcome, secrets);
  return outcome;
}
