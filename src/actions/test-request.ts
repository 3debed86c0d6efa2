// Reads the run action's inputs, with what the job's setup steps have left for it.

import path from 'node:path';
import type { Inputs } from '../io/inputs.ts';
import { readTestInputs } from '../io/settings.ts';
import type { TestRequest } from '../run/test-command.ts';
import { jobOf, Setup } from '../setup/setup.ts';
import { withExported } from '../setup/variables.ts';
import { UsageError } from '../shared/errors/errors.ts';
import { kindOf } from '../shared/files/fs.ts';
import { shellCommand } from '../shared/processes/command.ts';
import { interruptSignal } from '../shared/processes/interrupt.ts';
import type { Proof } from '../shared/proof.ts';
import { MINUTE, SECOND } from '../shared/time.ts';
import type { Step } from './action.ts';
import { secretVariables } from './variables.ts';

/** What a job needs after its tests: to stop them, and to collect and upload the results. */
const TIME_TO_FINISH = 2 * MINUTE;

export async function setupsOfJob({ settings }: Step): Promise<Setup[]> {
  const isOfThisJob = ({ header }: Setup) =>
    header.kept && header.root === settings.root && header.job === jobOf(settings);
  return (await Setup.all(settings.home)).filter(isOfThisJob);
}

/** Those of its other profiles too, whose tests may have written into the same files. */
async function secretsOfJob(step: Step): Promise<string[]> {
  const setups = await setupsOfJob(step);
  const requests = await Promise.all(setups.map((setup) => setup.read('request')));
  return [...step.secrets, ...requests.flatMap((request) => request?.secrets ?? [])];
}

function deadlineOf({ inputs, settings }: Step): number | undefined {
  const minutes = inputs.positive('timeout-minutes', 1_000_000);
  if (!minutes) return undefined;
  const limit = minutes * MINUTE;
  const start = Number(settings.env.DB_MATRIX_JOB_START) * SECOND || Date.now();
  return start + limit - Math.min(TIME_TO_FINISH, limit / 2);
}

function readScript(inputs: Inputs): string {
  const script = inputs.value('command');
  if (script) return script;
  throw new UsageError('command: it is empty, so nothing would be tested.', {
    remedy: 'Give the command that runs the tests.',
  });
}

function readWorkingDirectory({ inputs, settings }: Step): string {
  const directory = inputs.value('working-directory') ?? '.';
  const cwd = path.resolve(settings.cwd, directory);
  if (kindOf(cwd) === 'directory') return cwd;
  throw new UsageError(`working-directory: ${directory} is not a directory.`, { remedy: 'Correct the path.' });
}

/** Left at its default, it agrees with the setup action's. */
async function proofOf(given: Proof, setup: Setup | undefined): Promise<Proof> {
  if (given !== 'auto') return given;
  return (await setup?.read('proof')) ?? given;
}

export async function readTestRequest(step: Step, setup: Setup | undefined): Promise<TestRequest> {
  const { inputs, settings } = step;
  const script = readScript(inputs);
  const cwd = readWorkingDirectory(step);
  const env = { ...settings.env, ...secretVariables(step) };
  const applied = await setup?.read('applied');
  const { reports, keep, proof, minTests, testTimeout } = readTestInputs(inputs);
  return {
    command: shellCommand(script, settings.env),
    cwd,
    env: applied ? withExported(applied, env) : env,
    signal: interruptSignal(),
    reports,
    keep,
    keepSince: setup?.header.created ?? 0,
    testTimeout,
    deadline: deadlineOf(step),
    proof: await proofOf(proof, setup),
    minTests: minTests ?? (await setup?.read('minTests')),
    expectsTests: inputs.isTrue('expect-tests'),
    secrets: await secretsOfJob(step),
  };
}
