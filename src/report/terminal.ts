import { textTable } from '../shared/formats/table.ts';
import { counted } from '../shared/words.ts';
import { type Cause, causesOf } from '../verdict/causes.ts';
import type { TroubledTest } from '../verdict/grid.ts';
import { whereItFails } from './pattern.ts';
import type { Report } from './report.ts';
import { byInterest, HEADINGS, headline, isKnown, namesByIds, remarksOf, repeatCommands, rowOf } from './wording.ts';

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

function testSection<Test>(title: string, tests: Test[], describe: (test: Test) => string, most = MOST_TESTS): string {
  const entries = tests.slice(0, most).map(describe);
  if (tests.length > most) entries.push(`… and ${tests.length - most} more; --json lists all.`);
  return section(title, entries);
}

function describeFailure(failure: TroubledTest, report: Report): string {
  const known = failure.knownOn.length > 0 ? ` (known on ${namesByIds(failure.knownOn, report)})` : '';
  return `${oneLine(failure.test)}: ${whereItFails(failure, report.columns)}${known}`;
}

/** The first lines of a single failure, with its root cause in place of the last if that is further down. */
function linesOf({ text, detail, tests }: Cause): string[] {
  if (tests.length > 1) return [text];
  const lines = detail.split('\n', DETAIL_LINES).map((line) => line.trim());
  const isShown = lines.join(' ').includes(text);
  if (!isShown && !detail.includes('Caused by: ')) return [text];
  return isShown ? lines : [...lines.slice(0, -1), `Caused by: ${text}`];
}

/** The tests that share a cause, and then that cause. */
function describeCause(cause: Cause, report: Report, most: number): string {
  const { tests, on } = cause;
  const lines = tests.slice(0, most).map((test) => describeFailure(test, report));
  if (tests.length > most) lines.push(`… and ${tests.length - most} more; --json lists all.`);
  const explanation = linesOf(cause).filter(Boolean);
  const isAllOfOneTest = tests.length === 1 && on.length === tests[0]?.failedOn.length;
  if (!isAllOfOneTest) explanation.push(`(${counted(tests.length, 'test')} on ${namesByIds(on, report)})`);
  return [lines.join('\n  '), ...explanation].join('\n      ');
}

function failuresSection(report: Report): string {
  const causes = causesOf(byInterest(report.failures));
  const most = Math.max(Math.floor(MOST_TESTS / causes.length), FEWEST_TESTS_OF_A_CAUSE);
  const entries = causes.slice(0, MOST_TESTS).map((cause) => describeCause(cause, report, most));
  if (causes.length > MOST_TESTS)
    entries.push(`… and ${causes.length - MOST_TESTS} more causes; --markdown shows all.`);
  return section('Failing tests', entries);
}

function describeRetry({ test, retriedOn }: TroubledTest, report: Report): string {
  return `${oneLine(test)} on ${namesByIds(retriedOn, report)}`;
}

/** The table comes last, where a terminal's reader looks. */
export function reportText(report: Report): string {
  const { columns, failures, flaky, neverRun, errors } = report;
  const describeKnown = ({ test, knownOn }: TroubledTest) => `${oneLine(test)} on ${namesByIds(knownOn, report)}`;
  const remarks = remarksOf(report).map(({ name, remark }) => `${name}: ${remark}`);
  const parts = [
    testSection('Known failures', failures.filter(isKnown), describeKnown, MOST_QUIET_TESTS),
    testSection('Skipped on every profile', neverRun, oneLine, MOST_QUIET_TESTS),
    failuresSection(report),
    ...columns.map(({ name, serverErrors }) => section(`Errors in the server's log on ${name}`, serverErrors)),
    testSection('Passed only on a retry', flaky, (test) => describeRetry(test, report)),
    section('Repeat with', repeatCommands(report)),
    section('Remarks', [...errors, ...remarks]),
    columns.length > 0 ? textTable([HEADINGS, ...columns.map(rowOf)]) : '',
    headline(report),
  ];
  return parts.filter(Boolean).join('\n\n');
}
