import path from 'node:path';
import { joinFlags, repeatFlags, repeatLine, shellWord } from '../io/repeat.ts';
import { readTestInputs } from '../io/settings.ts';
import { isSafeName } from '../profiles/rules.ts';
import { reportOn } from '../report/report.ts';
import { DEFAULT_RESULTS, lockResults, ProfileResults } from '../run/results.ts';
import { runTests, type TestRequest } from '../run/tests.ts';
import { jobOf, Setup } from '../setup/setup.ts';
import { finishSetUp } from '../setup/up.ts';
import { withExported } from '../setup/variables.ts';
import { runCommand, shellCommand } from '../shared/command.ts';
import { Failure, UsageError } from '../shared/errors.ts';
import { kindOf } from '../shared/files.ts';
import { interruptSignal } from '../shared/interrupt.ts';
import { isDoubtful } from '../shared/proof.ts';
import { hideSecrets } from '../shared/secrets.ts';
import { SECOND } from '../shared/time.ts';
import { type Step, secretVariables } from './action.ts';

async function findSetup(profile: string | undefined, { settings }: Step): Promise<Setup | undefined> {
  const isOfThisJob = ({ header }: Setup) =>
    header.kept && header.root === settings.root && header.job === jobOf(settings);
  return (await Setup.all(settings.home)).filter(isOfThisJob).find(({ header }) => header.profile === profile);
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
  const { reports, proof, testTimeout } = readTestInputs(inputs);
  return {
    command: shellCommand(script, settings.env),
    cwd,
    env: applied ? withExported(applied, given) : given,
    signal: interruptSignal(),
    reports,
    testTimeout,
    // Left at its default, it agrees with the setup action's.
    proof: proof === 'auto' ? ((await setup?.read('proof')) ?? proof) : proof,
    expectsTests: inputs.value('expect-tests')?.toLowerCase() === 'true',
    secrets: [...step.secrets, ...(applied?.secrets ?? [])],
  };
}

async function resultsOf(
  profile: string,
  setup: Setup | undefined,
  { inputs, settings }: Step,
): Promise<ProfileResults> {
  const plan = (await setup?.read('request'))?.plan;
  const [script = '', directory = '.'] = [inputs.value('command'), inputs.value('working-directory')];
  const flags = joinFlags((await setup?.read('flags')) ?? [], repeatFlags(inputs, 'run'));
  const repeat = repeatLine(profile, flags, [directory === '.' ? script : `cd ${shellWord(directory)} && ${script}`]);
  const root = path.resolve(settings.cwd, inputs.value('results') ?? DEFAULT_RESULTS);
  return new ProfileResults(root, {
    format: 1,
    profile,
    engine: plan?.engine,
    allowFailure: plan?.profile.allowFailure,
    repeat,
  });
}

async function testProfile(
  profile: string,
  setup: Setup | undefined,
  results: ProfileResults,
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
  const profile = inputs.value('profile');
  const setup = await findSetup(profile ?? settings.env.DB_PROFILE, step);
  const request = await readTestRequest(step, setup);
  if (!profile) {
    // The runner hides the masked values in the log.
    const limit = (request.testTimeout ?? Number.POSITIVE_INFINITY) * SECOND;
    const { exitCode, timedOut } = await runCommand(request.command, {
      ...request,
      secrets: [],
      limit,
      undoLog: setup,
    });
    if (timedOut) throw new Failure(`The command was stopped after ${request.testTimeout} s (test-timeout).`);
    return exitCode === 0 && !request.signal.aborted;
  }
  if (!isSafeName(profile))
    throw new UsageError(`profile: "${profile}" is not a profile's name.`, { remedy: 'Pass matrix.profile.' });

  const results = await resultsOf(profile, setup, step);
  const release = await lockResults(results.directory, settings.home);
  try {
    await testProfile(profile, setup, results, request, step);
    const [{ reasons = [], notes = [], use = 'unknown', serverErrors = [] } = {}] = (
      await reportOn(results.root, [{ profile }])
    ).profiles;
    if (serverErrors.length > 0) log.info(["Errors in the server's log:", ...serverErrors].join('\n  '));
    for (const note of notes) (isDoubtful(use) ? log.warn : log.info)(`${profile}: ${note}`);
    for (const reason of reasons) log.problem({ severity: 'error', message: `${profile}: ${reason}` });
    return reasons.length === 0;
  } finally {
    release();
  }
}
