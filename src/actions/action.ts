import path from 'node:path';
import * as core from '@actions/core';
import { Inputs } from '../io/inputs.ts';
import { ACTIONS, type ActionName, inputsOf } from '../io/interface.ts';
import { describeProblem, printable } from '../io/messages.ts';
import { readSettings } from '../io/settings.ts';
import { PLAIN_VARIABLES } from '../profiles/variables.ts';
import { problemsOf, UsageError } from '../shared/errors/errors.ts';
import { displayPath } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import { exit } from '../shared/processes/interrupt.ts';
import { hideSecrets } from '../shared/secrets/hide.ts';
import { spellingsOf } from '../shared/secrets/spellings.ts';
import type { Environment, Settings } from '../shared/settings.ts';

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

function actionLog(root: string, secrets: Set<string>): Logger {
  const clean = (text: string) => printable(hideSecrets(text, secrets));
  const log: Logger = {
    debug: (message) => core.debug(clean(message)),
    info: (message) => core.info(clean(message)),
    warn: (message, details) => log.problem({ severity: 'warning', message, ...details }),
    problem: (problem) =>
      (problem.severity === 'error' ? core.error : core.warning)(
        clean(describeProblem(problem, root)),
        problem.file ? { file: displayPath(root, problem.file), startLine: problem.line } : {},
      ),
    progress: () => ({ update() {}, done() {} }),
    mask(secret) {
      if (!secrets.has(secret)) for (const form of spellingsOf(secret)) core.setSecret(form);
      secrets.add(secret);
    },
  };
  return log;
}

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
  const inputs = new Inputs((name) => runnerOnly[variableOfInput(name)]);
  try {
    const settings = readSettings(inputs, { root, cwd: root, env: process.env });
    return exit((await main({ inputs, settings, log, secrets, runnerOnly })) ? 0 : 1);
  } catch (error) {
    for (const problem of problemsOf(error)) log.problem(problem);
    if (error instanceof Error) log.debug(error.stack ?? '');
    return exit(1);
  }
}

export function setOutputs(outputs: Record<string, string>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/** Sets variables for this process and for the job's later steps. */
export function exportVariables(variables: Record<string, string>): void {
  for (const [name, value] of Object.entries(variables)) core.exportVariable(name, value);
}

export async function writeSummary(markdown: string): Promise<void> {
  if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(markdown).write();
}

/** What a shell or a .env file would make of a value, where that is not the value itself. */
function withoutQuotesOrNote(value: string): string | undefined {
  const [, , inQuotes, beforeNote] = /^(?:(["'])(.*)\1(?:\s+#.*)?|(.*?)\s+#.*)$/s.exec(value.trim()) ?? [];
  return inQuotes ?? beforeNote;
}

const warnedOf = new Set<string>();

function variablesIn(input: string, { inputs, log }: Step, onValue: (value: string) => void): Record<string, string> {
  const pairs = inputs.pairs(input).map(([name, value]) => [name.replace(/^export\s+/, ''), value] as const);
  for (const [name, value] of pairs) {
    onValue(value);
    const meant = withoutQuotesOrNote(value);
    if (meant === undefined || warnedOf.has(name)) continue;
    onValue(meant);
    warnedOf.add(name);
    log.warn(`${input}: the quotes or the "#" in ${name} are part of its value.`, {
      remedy: 'Remove them, unless that is meant.',
    });
  }
  if (pairs.every(([name]) => /^[A-Za-z_]\w*$/.test(name))) return Object.fromEntries(pairs);
  throw new UsageError(`${input}: a name holds other characters than letters, digits and "_".`, {
    remedy: 'Write one KEY=value on each line.',
  });
}

/** The `env` input: `KEY=value` lines, whose values are masked. */
export function secretVariables(step: Step): Record<string, string> {
  return variablesIn('env', step, step.log.mask);
}

/** The `variables` input, with the list by which a profile's `${env.X}` knows them for no secret. */
export function plainVariables(step: Step): Record<string, string> {
  const variables = variablesIn('variables', step, () => {});
  const secrets = secretVariables(step);
  const names = Object.keys(variables).filter((name) => !(name in secrets));
  const listed = [step.settings.env[PLAIN_VARIABLES] ?? '', ...names].join(' ').trim();
  return names.length > 0 ? { ...variables, [PLAIN_VARIABLES]: listed } : variables;
}
