import path from 'node:path';
import * as core from '@actions/core';
import { Inputs } from '../io/inputs.ts';
import { ACTIONS, type ActionName, inputsOf } from '../io/interface.ts';
import { readSettings } from '../io/settings.ts';
import { problemsOf } from '../shared/errors/errors.ts';
import type { Logger } from '../shared/log.ts';
import { exit } from '../shared/processes/interrupt.ts';
import type { Environment, Settings } from '../shared/settings.ts';
import { actionLog } from './log.ts';
import { applyNodeOptions } from './variables.ts';

export interface Step {
  inputs: Inputs;
  settings: Settings;
  log: Logger;
  /** Every value that has been masked so far. */
  secrets: Set<string>;
  /** What the runner gives to an action, and not to a `run:` step. No process that we start inherits it. */
  runnerOnly: Environment;
}

const RUNNER_ONLY = /^ACTIONS_(RUNTIME_(TOKEN|URL)|CACHE_(URL|SERVICE_V2|MODE)|RESULTS_URL)$/;

const variableOfInput = (name: string) => `INPUT_${name.toUpperCase()}`;

/** Takes the action's inputs and the runner's credentials out of this process's environment. */
function takeRunnerOnly(action: ActionName): Environment {
  const inputs = [...inputsOf(action), ...Object.keys(ACTIONS[action].inputs)].map(variableOfInput);
  const taken = Object.entries(process.env).filter(([name]) => inputs.includes(name) || RUNNER_ONLY.test(name));
  for (const [name] of taken) delete process.env[name];
  return Object.fromEntries(taken);
}

/** Runs an action's step, which gives false if it has failed. Here an error becomes annotations and an exit code. */
export async function runAction(action: ActionName, main: (step: Step) => Promise<boolean>): Promise<never> {
  const root = path.resolve(process.env.GITHUB_WORKSPACE || '.');
  const secrets = new Set<string>();
  const log = actionLog(root, secrets);
  const runnerOnly = takeRunnerOnly(action);
  applyNodeOptions();
  const inputs = new Inputs((name) => runnerOnly[variableOfInput(name)]);
  try {
    const settings = readSettings(inputs, { root, cwd: root, env: process.env });
    const hasPassed = await main({ inputs, settings, log, secrets, runnerOnly });
    return exit(hasPassed ? 0 : 1);
  } catch (error) {
    for (const problem of problemsOf(error)) log.problem(problem);
    if (error instanceof Error) log.debug(error.stack ?? '');
    return exit(1);
  }
}

export function setOutputs(outputs: Record<string, string>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

export async function writeSummary(markdown: string): Promise<void> {
  if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(markdown).write();
}
