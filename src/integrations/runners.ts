import { readFileSync } from 'node:fs';
import path from 'node:path';
import { kindOf } from '../shared/files.ts';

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
  { command: /\b(mvn|gradle)/, files: ['pom.xml', 'build.gradle', 'build.gradle.kts'], connect: JVM_ADVICE },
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
    connect: 'Make the tests open DB_ADO_NET, or set env: { ConnectionStrings__NAME: "${db.ado-net}" }',
  },
  {
    command: /\brspec\b/,
    report: 'install rspec_junit_formatter, and add --format RspecJunitFormatter --out junit.xml',
  },
  { command: /\b(rails|rake)\b/, report: 'install minitest-reporters, and set MINITEST_REPORTER=JUnitReporter' },
  { command: /\b(phpunit|pest)\b/, report: 'add --log-junit junit.xml' },
  { command: /\bcargo\b/, report: 'use cargo-nextest, with path = "junit.xml" under [profile.default.junit]' },
];

/** The command, with the `test` script if it calls a package manager. */
function expandedCommand(command: string[], cwd: string): string {
  const line = command.join(' ');
  if (!/\b(npm|pnpm|yarn|bun)\b/.test(line)) return line;
  try {
    return `${line} ${JSON.parse(readFileSync(path.join(cwd, 'package.json'), 'utf8').trim()).scripts.test}`;
  } catch {
    return line;
  }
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
  return (runnerIn(command, cwd) ?? byFiles())?.connect ?? GENERAL_ADVICE;
}
