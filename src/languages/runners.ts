import { readFileSync } from 'node:fs';
import path from 'node:path';
import { kindOf } from '../shared/files/fs.ts';

/** Advice for the users of one kind of test runner. */
interface Runner {
  /** Finds it in a command. */
  command: RegExp;
  /** Where the command does not tell, one of these files makes it likely. */
  files?: string[];
  /** How to make it write a report. */
  report?: string;
  /** The likeliest way to make its tests use the profile. */
  connect?: string;
  /** The exit codes by which it says that tests have failed, and no more. Unset: 1. */
  failureCodes?: number[];
}

export const NODE_REPORTERS =
  '--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=junit.xml';

/** What makes each of these write JUnit XML. */
export const REPORT_FLAGS = {
  vitest: '--reporter=default --reporter=junit --outputFile.junit=junit.xml',
  jest: '--reporters=default --reporters=jest-junit',
  mocha: '--reporter=xunit --reporter-option=output=junit.xml',
};

export const JVM_ADVICE =
  'If the build sets the URL, take it from a property that the profile sets in build-properties. ' +
  'If the code does, make it read DB_JDBC_URL, DB_USERNAME and DB_PASSWORD';
const GENERAL_ADVICE =
  'Make the tests connect to DATABASE_URL, or set the variable that they read in the profile\'s "env"';

/** The first that fits counts. */
const RUNNERS: Runner[] = [
  {
    command: /\bturbo\b/,
    connect: 'Turborepo hides variables from tasks: list DATABASE_URL in passThroughEnv, or add --env-mode=loose',
  },
  {
    command: /\btox\b/,
    report: 'pass --junitxml=junit.xml on to pytest, as in "tox -- --junitxml=junit.xml"',
    connect: 'tox hides variables from the tests: add "passenv = DATABASE_URL, DB_*, PG*" under [testenv]',
  },
  {
    command: /\b(mvn|gradle)/,
    files: ['pom.xml', 'build.gradle', 'build.gradle.kts'],
    connect: JVM_ADVICE,
    failureCodes: [],
  },
  {
    command: /manage\.py|django-admin/,
    report: 'run the tests with pytest-django and --junitxml=junit.xml',
    connect: 'Set DATABASES from DATABASE_URL, as dj-database-url does',
  },
  { command: /\bpy\.?test\b/, report: 'add --junitxml=junit.xml' },
  { command: /\bunittest\b/, report: 'run the tests with pytest --junitxml=junit.xml' },
  {
    command: /\bgo test\b|\bgotestsum\b/,
    files: ['go.mod'],
    report: 'run the tests with gotestsum --junitfile junit.xml',
    connect: 'Make the tests open DB_GO_DSN, or give it to the variable that they read: env: { NAME: "${db.go-dsn}" }',
  },
  { command: /\bvitest\b/, report: `add ${REPORT_FLAGS.vitest}` },
  { command: /\bjest\b/, report: `install jest-junit, and add ${REPORT_FLAGS.jest}` },
  { command: /\bmocha\b/, report: `add ${REPORT_FLAGS.mocha}` },
  { command: /\s--test(?![\w-])/, report: `add ${NODE_REPORTERS}` },
  {
    command: /\bdotnet\b/,
    report: 'add --logger trx',
    failureCodes: [1, 2],
    connect: 'Make the tests open DB_ADO_NET, or set env: { ConnectionStrings__NAME: "${db.ado-net}" }',
  },
  {
    command: /\brspec\b/,
    report: 'install rspec_junit_formatter, and add --format RspecJunitFormatter --out junit.xml',
  },
  { command: /\b(rails|rake)\b/, report: 'install minitest-reporters, and set MINITEST_REPORTER=JUnitReporter' },
  { command: /\b(phpunit|pest)\b/, report: 'add --log-junit junit.xml', failureCodes: [1, 2] },
  {
    command: /\bcargo\b/,
    report: 'use cargo-nextest, with path = "junit.xml" under [profile.default.junit]',
    failureCodes: [100],
  },
  { command: /\bctest\b/, report: 'add --output-junit junit.xml', failureCodes: [8] },
  { command: /(^|\s)make(\s|$)/, failureCodes: [2] },
];

/** The `test` script, if the command calls a package manager. */
function testScriptOf(command: string[], cwd: string): string[] {
  if (!/\b(npm|pnpm|yarn|bun)\b/.test(command.join(' '))) return [];
  try {
    return [String(JSON.parse(readFileSync(path.join(cwd, 'package.json'), 'utf8').trim()).scripts.test)];
  } catch {
    return [];
  }
}

export function expandedCommand(command: string[], cwd: string): string {
  return [...command, ...testScriptOf(command, cwd)].join(' ');
}

/** The shell scripts that a command is known to run. */
export function scriptsOf(command: string[], cwd: string): string[] {
  const given = command.filter((_, index) => /^-\w*c$/.test(command[index - 1] ?? ''));
  return [...given, ...testScriptOf(command, cwd)];
}

export function isTestRunner(command: string): boolean {
  return (
    /\b(npm|pnpm|yarn|bun) (run )?test\b/.test(command) ||
    RUNNERS.some((runner) => runner.report && runner.command.test(command))
  );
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
