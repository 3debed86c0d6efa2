import path from 'node:path';
import { warnOfOverruled } from '../io/overruled.ts';
import { joinFlags, repeatFlags, repeatLine, shellWord } from '../io/repeat.ts';
import { variablesWithRuntimes } from '../languages/runtimes.ts';
import { type Job, parseJob } from '../matrix/job.ts';
import { isSafeName } from '../profiles/rules.ts';
import { DEFAULT_RESULTS, JobResults, lockResults } from '../run/results.ts';
import { type TestRequest, timeLimitOf } from '../run/test-command.ts';
import { runTests } from '../run/tests.ts';
import type { Setup } from '../setup/setup.ts';
import { finishSetUp } from '../setup/up.ts';
import { Failure, UsageError } from '../shared/errors/errors.ts';
import { runCommand } from '../shared/processes/command.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { counted } from '../shared/words.ts';
import { isRed } from '../verdict/judge/remarks.ts';
import { type ComparedColumn, judgeJobs } from '../verdict/matrix.ts';
import type { Step } from './action.ts';
import { showRemarks } from './remarks.ts';
import { readTestRequest, setupsOfJob } from './test-request.ts';
import { exportVariables, plainVariables, secretVariables } from './variables.ts';

/** In a job with no matrix, `toJSON(matrix)` is `null`. */
function readMatrixEntry({ inputs }: Step): Job | undefined {
  const text = inputs.value('job');
  if (!text || text === 'null') return undefined;
  return parseJob(text);
}

function jobToTest(profile: string, entry: Job | undefined): Job {
  if (!isSafeName(profile)) {
    throw new UsageError(`profile: "${profile}" is not a profile's name.`, { remedy: 'Pass matrix.profile.' });
  }
  if (entry && entry.profile !== profile) {
    throw new UsageError(`job: it is one of "${entry.profile}", not of "${profile}".`, {
      remedy: 'Pass matrix.profile as the profile.',
    });
  }
  return entry ?? { profile };
}

async function findSetup(profile: string | undefined, step: Step): Promise<Setup | undefined> {
  const setups = await setupsOfJob(step);
  return setups.find(({ header }) => header.profile === profile);
}

async function repeatLineOf(job: Job, setup: Setup | undefined, { inputs }: Step): Promise<string> {
  const script = inputs.value('command') ?? '';
  const directory = inputs.value('working-directory') ?? '.';
  const command = directory === '.' ? script : `cd ${shellWord(directory)} && ${script}`;
  const setupFlags = (await setup?.read('flags')) ?? [];
  return repeatLine(job, joinFlags(setupFlags, repeatFlags(inputs, 'run')), [command]);
}

async function resultsOf(job: Job, setup: Setup | undefined, step: Step): Promise<JobResults> {
  const plan = (await setup?.read('request'))?.plan;
  const root = path.resolve(step.settings.cwd, step.inputs.value('results') ?? DEFAULT_RESULTS);
  return new JobResults(root, job, {
    engine: plan?.engine,
    allowFailure: plan?.profile.allowFailure,
    repeat: await repeatLineOf(job, setup, step),
  });
}

/** Runs a command that is not judged, such as the build. */
async function runPlainCommand(request: TestRequest, setup: Setup | undefined): Promise<boolean> {
  const { limit, stopped } = timeLimitOf(request);
  // The runner hides the masked values in the log.
  const options = { ...request, secrets: [], limit, interruptsAtLimit: true, undoLog: setup };
  const { exitCode, timedOut } = await runCommand(request.command, options);
  if (timedOut) throw new Failure(`The command ${stopped}.`);
  return exitCode === 0 && !request.signal.aborted;
}

async function testProfile(
  profile: string,
  setup: Setup | undefined,
  results: JobResults,
  request: TestRequest,
  { inputs, settings, log }: Step,
): Promise<void> {
  const { secrets, signal } = request;
  await setup?.write('judged', true);
  const earlierError = inputs.value('error');
  if (earlierError || !setup) {
    const error = hideSecrets(earlierError ?? `"${profile}" has not been set up in this job`, secrets);
    await results.begin(secrets, error);
    throw new Failure(`The tests were not run: ${error.split('\n', 1)[0]}`);
  }
  await results.begin(secrets);
  const plan = (await setup.read('request'))?.plan;
  const setupHasWarned = request.proof === (await setup.read('proof'));
  if (plan && !setupHasWarned) warnOfOverruled([plan.profile], inputs, ['proof'], log);
  const context = { settings, log, signal };
  try {
    await finishSetUp(setup, context);
  } catch (error) {
    await results.failSetUp(error, secrets);
    throw error;
  }
  // The set-up's lock is not held now, so that the tests can call "db-matrix reset".
  await runTests(setup, results, request, context);
}

function showVerdict(column: ComparedColumn, { log }: Step): void {
  const { profile, serverErrors, knownFailures } = column;
  if (serverErrors.length > 0) log.info(["Errors in the server's log:", ...serverErrors].join('\n  '));
  if (knownFailures > 0) log.info(`${profile}: ${counted(knownFailures, 'known failure')}`);
  showRemarks(profile, column, log);
}

/** Runs a command. With a profile, it also keeps what the report needs, and is red whenever the report would be. */
export async function runStep(step: Step): Promise<boolean> {
  const { inputs, settings } = step;
  const profile = inputs.value('profile');
  const entry = readMatrixEntry(step);
  exportVariables(plainVariables(step));
  if (entry) exportVariables(variablesWithRuntimes(entry));
  if (inputs.isTrue('export-secrets')) exportVariables(secretVariables(step));
  const setup = await findSetup(profile ?? settings.env.DB_PROFILE, step);
  const request = await readTestRequest(step, setup);
  if (!profile) return runPlainCommand(request, setup);

  const job = jobToTest(profile, entry);
  const results = await resultsOf(job, setup, step);
  const release = await lockResults(results.directory, settings.home);
  try {
    await testProfile(profile, setup, results, request, step);
    const [column] = (await judgeJobs(results.root, [job])).columns as [ComparedColumn];
    showVerdict(column, step);
    return !isRed(column);
  } finally {
    release();
  }
}
