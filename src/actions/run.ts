import path from 'node:path';
import { warnOfOverruled } from '../io/overruled.ts';
import { joinFlags, repeatFlags, repeatLine, shellWord } from '../io/repeat.ts';
import { readTestInputs } from '../io/settings.ts';
import { idOf, type Job, parseJob, variablesOfJob } from '../matrix/job.ts';
import { isSafeName } from '../profiles/rules.ts';
import { type ComparedColumn, reportOn } from '../report/report.ts';
import { DEFAULT_RESULTS, JobResults, lockResults } from '../run/results.ts';
import { limitOf, type TestRequest } from '../run/test-command.ts';
import { runTests } from '../run/tests.ts';
import { jobOf, Setup } from '../setup/setup.ts';
import { finishSetUp } from '../setup/up.ts';
import { withExported } from '../setup/variables.ts';
import { Failure, UsageError } from '../shared/errors/errors.ts';
import { kindOf } from '../shared/files/fs.ts';
import { runCommand, shellCommand } from '../shared/processes/command.ts';
import { interruptSignal } from '../shared/processes/interrupt.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { MINUTE, SECOND } from '../shared/time.ts';
import { counted } from '../shared/words.ts';
import { exportVariables, plainVariables, type Step, secretVariables } from './action.ts';
import { showRemarks } from './remarks.ts';

async function setupsOfJob({ settings }: Step): Promise<Setup[]> {
  const isOfThisJob = ({ header }: Setup) =>
    header.kept && header.root === settings.root && header.job === jobOf(settings);
  return (await Setup.all(settings.home)).filter(isOfThisJob);
}

async function findSetup(profile: string | undefined, step: Step): Promise<Setup | undefined> {
  return (await setupsOfJob(step)).find(({ header }) => header.profile === profile);
}

/** Those of its other profiles too, whose tests may have written into the same files. */
async function secretsOfJob(step: Step): Promise<string[]> {
  const requests = await Promise.all((await setupsOfJob(step)).map((setup) => setup.read('request')));
  return [...step.secrets, ...requests.flatMap((request) => request?.secrets ?? [])];
}

/** What a job needs after its tests: to stop them, and to collect and upload the results. */
const TIME_TO_FINISH = 2 * MINUTE;

function deadlineOf({ inputs, settings }: Step): number | undefined {
  const limit = (inputs.positive('timeout-minutes', 1_000_000) ?? 0) * MINUTE;
  const start = Number(settings.env.DB_MATRIX_JOB_START) * SECOND || Date.now();
  return limit ? start + limit - Math.min(TIME_TO_FINISH, limit / 2) : undefined;
}

/** In a job with no matrix, `toJSON(matrix)` is `null`. */
function readJob({ inputs }: Step): Job | undefined {
  const text = inputs.value('job');
  return text && text !== 'null' ? parseJob(text) : undefined;
}

async function readTestRequest(step: Step, setup: Setup | undefined): Promise<TestRequest> {
  const { inputs, settings } = step;
  const script = inputs.value('command');
  const directory = inputs.value('working-directory') ?? '.';
  const cwd = path.resolve(settings.cwd, directory);
  if (!script) {
    throw new UsageError('command: it is empty, so nothing would be tested.', {
      remedy: 'Give the command that runs the tests.',
    });
  }
  if (kindOf(cwd) !== 'directory') {
    throw new UsageError(`working-directory: ${directory} is not a directory.`, { remedy: 'Correct the path.' });
  }
  const given = { ...settings.env, ...secretVariables(step) };
  const applied = await setup?.read('applied');
  const { reports, keep, proof, minTests, testTimeout } = readTestInputs(inputs);
  return {
    command: shellCommand(script, settings.env),
    cwd,
    env: applied ? withExported(applied, given) : given,
    signal: interruptSignal(),
    reports,
    keep,
    keepSince: setup?.header.created ?? 0,
    testTimeout,
    deadline: deadlineOf(step),
    // Left at its default, it agrees with the setup action's.
    proof: proof === 'auto' ? ((await setup?.read('proof')) ?? proof) : proof,
    minTests: minTests ?? (await setup?.read('minTests')),
    expectsTests: inputs.value('expect-tests')?.toLowerCase() === 'true',
    secrets: await secretsOfJob(step),
  };
}

async function resultsOf(job: Job, setup: Setup | undefined, { inputs, settings }: Step): Promise<JobResults> {
  const plan = (await setup?.read('request'))?.plan;
  const [script = '', directory = '.'] = [inputs.value('command'), inputs.value('working-directory')];
  const flags = joinFlags((await setup?.read('flags')) ?? [], repeatFlags(inputs, 'run'));
  const repeat = repeatLine(job, flags, [directory === '.' ? script : `cd ${shellWord(directory)} && ${script}`]);
  const root = path.resolve(settings.cwd, inputs.value('results') ?? DEFAULT_RESULTS);
  return new JobResults(root, {
    format: 1,
    profile: job.profile,
    job: idOf(job) === job.profile ? undefined : job,
    engine: plan?.engine,
    allowFailure: plan?.profile.allowFailure,
    repeat,
  });
}

async function testProfile(
  profile: string,
  setup: Setup | undefined,
  results: JobResults,
  request: TestRequest,
  step: Step,
) {
  const { inputs, settings, log } = step;
  const { secrets, signal } = request;
  await setup?.write('judged', true);
  const earlierError = inputs.value('error');
  if (earlierError || !setup) {
    const error = hideSecrets(earlierError ?? `"${profile}" has not been set up in this job`, secrets);
    await results.begin(secrets, error);
    throw new Failure(`The tests were not run: ${error.split('\n', 1)[0]}`);
  }
  await results.begin(secrets);
  const own = (await setup.read('request'))?.plan.profile;
  // The setup action has warned already of what it was given too.
  if (own && request.proof !== (await setup.read('proof'))) warnOfOverruled([own], inputs, ['proof'], log);
  await finishSetUp(setup, { settings, log, signal }).catch(async (error) => {
    await results.failSetUp(error, secrets);
    throw error;
  });
  // The set-up's lock is not held now, so that the tests can call "db-matrix reset".
  await runTests(setup, results, request, { settings, log, signal });
}

/** Runs a command. With a profile, it also keeps what the report needs, and is red whenever the report would be. */
export async function runStep(step: Step): Promise<boolean> {
  const { inputs, settings, log } = step;
  const [profile, entry] = [inputs.value('profile'), readJob(step)];
  exportVariables({ ...plainVariables(step), ...(entry && variablesOfJob(entry)) });
  if (inputs.value('export-secrets')?.toLowerCase() === 'true') exportVariables(secretVariables(step));
  const setup = await findSetup(profile ?? settings.env.DB_PROFILE, step);
  const request = await readTestRequest(step, setup);
  if (!profile) {
    // The runner hides the masked values in the log.
    const { limit, stopped } = limitOf(request);
    const { exitCode, timedOut } = await runCommand(request.command, {
      ...request,
      secrets: [],
      limit,
      interruptsAtLimit: true,
      undoLog: setup,
    });
    if (timedOut) throw new Failure(`The command ${stopped}.`);
    return exitCode === 0 && !request.signal.aborted;
  }
  if (!isSafeName(profile))
    throw new UsageError(`profile: "${profile}" is not a profile's name.`, { remedy: 'Pass matrix.profile.' });

  if (entry && entry.profile !== profile) {
    throw new UsageError(`job: it is one of "${entry.profile}", not of "${profile}".`, {
      remedy: 'Pass matrix.profile as the profile.',
    });
  }

  const job = entry ?? { profile };
  const results = await resultsOf(job, setup, step);
  const release = await lockResults(results.directory, settings.home);
  try {
    await testProfile(profile, setup, results, request, step);
    const [column] = (await reportOn(results.root, [job])).columns as [ComparedColumn];
    const { serverErrors, knownFailures, reasons } = column;
    if (serverErrors.length > 0) log.info(["Errors in the server's log:", ...serverErrors].join('\n  '));
    if (knownFailures > 0) log.info(`${profile}: ${counted(knownFailures, 'known failure')}`);
    showRemarks(profile, column, log);
    return reasons.length === 0;
  } finally {
    release();
  }
}
