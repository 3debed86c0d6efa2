import { textTable } from '../shared/formats/table.ts';
import type { TroubledTest } from './grid.ts';
import { whereItFails } from './pattern.ts';
import type { Report } from './report.ts';
import { byInterest, HEADINGS, headline, isKnown, namesByIds, remarksOf, repeatCommands, rowOf } from './wording.ts';

const MOST_TESTS = 50;
/** Of the tests that make nothing red. */
const MOST_QUIET_TESTS = 10;
const DETAIL_LINES = 2;
const LINE_LENGTH = 200;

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
  const [[, detail = ''] = []] = [...failure.details].filter(([id]) => !failure.knownOn.includes(id));
  const known = failure.knownOn.length > 0 ? ` (known on ${namesByIds(failure.knownOn, report)})` : '';
  const lines = [`${oneLine(failure.test)}: ${whereItFails(failure, report.columns)}${known}`];
  for (const line of detail.split('\n', DETAIL_LINES).filter(Boolean)) {
    lines.push(`      ${line.trim().slice(0, LINE_LENGTH)}`);
  }
  return lines.join('\n');
}

function describeRetry({ test, retriedOn }: TroubledTest, report: Report): string {
  return `${oneLine(test)} on ${namesByIds(retriedOn, report)}`;
}

/** The table comes last, where a terminal's reader looks. */
export function reportText(report: Report): string {
  const { columns, failures, flaky, neverRun, errors } = report;
  const newFailures = byInterest(failures.filter((failure) => !isKnown(failure)));
  const describeKnown = ({ test, knownOn }: TroubledTest) => `${oneLine(test)} on ${namesByIds(knownOn, report)}`;
  const remarks = remarksOf(report).map(({ name, remark }) => `${name}: ${remark}`);
  const parts = [
    testSection('Known failures', failures.filter(isKnown), describeKnown, MOST_QUIET_TESTS),
    testSection('Skipped on every profile', neverRun, oneLine, MOST_QUIET_TESTS),
    testSection('Failing tests', newFailures, (failure) => describeFailure(failure, report)),
    ...columns.map(({ name, serverErrors }) => section(`Errors in the server's log on ${name}`, serverErrors)),
    testSection('Passed only on a retry', flaky, (test) => describeRetry(test, report)),
    section('Repeat with', repeatCommands(report)),
    section('Remarks', [...errors, ...remarks]),
    columns.length > 0 ? textTable([HEADINGS, ...columns.map(rowOf)]) : '',
    headline(report),
  ];
  return parts.filter(Boolean).join('\n\n');
}
