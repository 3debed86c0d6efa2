import { textTable } from '../shared/formats/table.ts';
import { counted } from '../shared/words.ts';
import type { FailedTest } from '../verdict/compare/grid.ts';
import { ROOT_CAUSE } from '../verdict/failure-detail.ts';
import type { MatrixVerdict } from '../verdict/matrix.ts';
import { type Cause, causesOf } from './causes.ts';
import { differencesFirst, isKnown } from './failures.ts';
import { headline } from './headline.ts';
import { namesByIds } from './names.ts';
import { profileTable } from './profile-table.ts';
import { remarksOf, repeatCommands } from './remarks.ts';
import { whereItFails } from './where-it-fails.ts';

const MOST_TESTS = 50;
/** Of the tests that make nothing red. */
const MOST_QUIET_TESTS = 10;
const DETAIL_LINES = 2;
const FEWEST_TESTS_OF_A_CAUSE = 3;

const oneLine = (text: string) => text.replace(/\s*[\r\n]\s*/g, ' ');

/** Empty where there are no entries. */
function section(title: string, entries: string[]): string {
  return entries.length > 0 ? [title, ...entries.map((entry) => `  ${entry}`)].join('\n') : '';
}

function listTests<Test>(tests: Test[], most: number, describe: (test: Test) => string): string[] {
  const entries = tests.slice(0, most).map(describe);
  if (tests.length > most) entries.push(`… and ${tests.length - most} more; --json lists all.`);
  return entries;
}

function describeFailure(failure: FailedTest, verdict: MatrixVerdict): string {
  const known = failure.knownOn.length > 0 ? ` (known on ${namesByIds(failure.knownOn, verdict)})` : '';
  return `${oneLine(failure.test)}: ${whereItFails(failure, verdict.columns)}${known}`;
}

/** The first lines of a single failure, with its root cause in place of the last if that is further down. */
function linesOf({ text, detail, tests }: Cause): string[] {
  if (tests.length > 1) return [text];
  const lines = detail.split('\n', DETAIL_LINES).map((line) => line.trim());
  if (lines.join(' ').includes(text)) return lines;
  if (detail.includes(ROOT_CAUSE)) return [...lines.slice(0, -1), ROOT_CAUSE + text];
  return [text];
}

/** The tests that share a cause, and then that cause. */
function describeCause(cause: Cause, verdict: MatrixVerdict, most: number): string {
  const { tests, on } = cause;
  const lines = listTests(tests, most, (test) => describeFailure(test, verdict));
  const explanation = linesOf(cause).filter(Boolean);
  const isAllOfOneTest = tests.length === 1 && on.length === tests[0]?.failedOn.length;
  if (!isAllOfOneTest) explanation.push(`(${counted(tests.length, 'test')} on ${namesByIds(on, verdict)})`);
  return [lines.join('\n  '), ...explanation].join('\n      ');
}

function failuresSection(verdict: MatrixVerdict): string {
  const causes = causesOf(differencesFirst(verdict.failures));
  const most = Math.max(Math.floor(MOST_TESTS / causes.length), FEWEST_TESTS_OF_A_CAUSE);
  const entries = causes.slice(0, MOST_TESTS).map((cause) => describeCause(cause, verdict, most));
  const leftOut = causes.length - MOST_TESTS;
  if (leftOut > 0) entries.push(`… and ${leftOut} more causes; --markdown shows all.`);
  return section('Failing tests', entries);
}

/** The table comes last, where a terminal's reader looks. */
export function reportText(verdict: MatrixVerdict): string {
  const { columns, failures, flaky, neverRun, errors } = verdict;
  const describeKnown = ({ test, knownOn }: FailedTest) => `${oneLine(test)} on ${namesByIds(knownOn, verdict)}`;
  const describeRetry = ({ test, retriedOn }: FailedTest) => `${oneLine(test)} on ${namesByIds(retriedOn, verdict)}`;
  const remarks = remarksOf(verdict).map(({ name, remark }) => `${name}: ${remark}`);
  const { headings, cellsOf } = profileTable(columns);
  const parts = [
    section('Known failures', listTests(failures.filter(isKnown), MOST_QUIET_TESTS, describeKnown)),
    section('Skipped on every profile', listTests(neverRun, MOST_QUIET_TESTS, oneLine)),
    failuresSection(verdict),
    ...columns.map(({ name, serverErrors }) => section(`Errors in the server's log on ${name}`, serverErrors)),
    section('Passed only on a retry', listTests(flaky, MOST_TESTS, describeRetry)),
    section('Repeat with', repeatCommands(verdict)),
    section('Remarks', [...errors, ...remarks]),
    columns.length > 0 ? textTable([headings, ...columns.map(cellsOf)]) : '',
    headline(verdict),
  ];
  return parts.filter(Boolean).join('\n\n');
}
