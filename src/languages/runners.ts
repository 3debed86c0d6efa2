import path from 'node:path';
import { kindOf } from '../shared/files/fs.ts';
import type { Language, Runner } from './language.ts';
import { BY_COMMAND, LANGUAGES } from './registry.ts';

const GENERAL_ADVICE =
  'Make the tests connect to DATABASE_URL, or set the variable that they read in the profile\'s "env"';

/** Projects of any language use it. */
const MAKE: Runner = { command: /(^|\s)make(\s|$)/, failureCodes: [2] };

const runnersOf = ({ runners }: Language) => Object.values(runners);

/** The first that fits counts. */
const RUNNERS: Runner[] = [
  ...Object.values(LANGUAGES)
    .flatMap(runnersOf)
    .filter(({ isWrapper }) => isWrapper),
  ...BY_COMMAND.flatMap(runnersOf).filter(({ isWrapper }) => !isWrapper),
  MAKE,
];

function testScriptsOf(command: string[], cwd: string): string[] {
  return BY_COMMAND.flatMap(({ scripts }) => scripts?.testScriptOf(command, cwd) ?? []);
}

export function expandedCommand(command: string[], cwd: string): string {
  return [...command, ...testScriptsOf(command, cwd)].join(' ');
}

/** The shell scripts that a command is known to run. */
export function scriptsOf(command: string[], cwd: string): string[] {
  const given = command.filter((_, index) => /^-\w*c$/.test(command[index - 1] ?? ''));
  return [...given, ...testScriptsOf(command, cwd)];
}

export function isTestRunner(command: string): boolean {
  return (
    BY_COMMAND.some(({ scripts }) => scripts?.testCall.test(command)) ||
    RUNNERS.some((runner) => runner.report && runner.command.test(command))
  );
}

/** Whether the command asks for no report, and names no runner that writes one by itself. */
export function namesNoReport(command: string): boolean {
  if (/junit|\.xml|trx/i.test(command)) return false;
  return !RUNNERS.some((runner) => runner.alwaysReports && runner.command.test(command.toLowerCase()));
}

function runnerIn(command: string[], cwd: string): Runner | undefined {
  const line = expandedCommand(command, cwd);
  return RUNNERS.find((runner) => runner.command.test(line));
}

/** A sentence on how to get a report from this command, if its runner is known. */
export function reportAdvice(command: string[], cwd: string): string | undefined {
  const report = runnerIn(command, cwd)?.report;
  return report && `For one, ${report}`;
}

/** A sentence on how to make the tests of this command, or else of this project, use the profile. */
export function connectionAdvice(command: string[], cwd: string): string {
  const byFiles = () => RUNNERS.find(({ files }) => files?.some((name) => kindOf(path.join(cwd, name))));
  const runner = runnerIn(command, cwd);
  const isOnlyWrapper = !runner?.connect && !runner?.report;
  return (isOnlyWrapper ? byFiles() : runner)?.connect ?? GENERAL_ADVICE;
}

export function failureCodesOf(command: string[], cwd: string): number[] | undefined {
  return runnerIn(command, cwd)?.failureCodes;
}
