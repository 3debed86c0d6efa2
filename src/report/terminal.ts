import { textTable } from '../shared/formats/table.ts';
import type { TroubledTest } from './grid.ts';
import { whereItFails } from './pattern.ts';
import type { Report } from './report.ts';
import { byInterest, HEADINGS, headline, namesByIds, remarksOf, repeatCommands, rowOf } from './wording.ts';

const MOST_TESTS = 50;
const DETAIL_LINES = 2;
const LINE_LENGTH = 200;

const oneLine = (text: string) => text.replace(/\s*[\r\n]\s*/g, ' ');

/** Empty where there are no entries. */
function section(title: string, entries: string[]): string {
  return entries.length > 0 ? [title, ...entries.map((entry) => `  ${entry}`)].join('\n') : '';
}

function testSection(title: string, tests: TroubledTest[], describe: (test: TroubledTest) => string): string {
  const entries = tests.slice(0, MOST_TESTS).map(describe);
  if (tests.length > MOST_TESTS) entries.push(`… and ${tests.length - MOST_TESTS} more; --json lists all.`);
  return section(title, entries);
}

function describeFailure(failure: TroubledTest, report: Report): string {
  const [detail = ''] = failure.details.values();
  const lines = [`${oneLine(failure.test)}: ${whereItFails(failure, report.columns)}`];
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
  const { columns, failures, flaky, errors } = report;
  const remarks = remarksOf(report).map(({ name, remark }) => `${name}: ${remark}`);
  const parts = [
    testSection('Failing tests', byInterest(failures), (failure) => describeFailure(failure, report)),
    ...columns.map(({ name, serverErrors }) => section(`Errors in the server's log on ${name}`, serverErrors)),
    testSection('Passed only on a retry', flaky, (test) => describeRetry(test, report)),
    section('Repeat with', repeatCommands(report)),
    section('Remarks', [...errors, ...remarks]),
    columns.length > 0 ? textTable([HEADINGS, ...columns.map(rowOf)]) : '',
    headline(report),
  ];
  return parts.filter(Boolean).join('\n\n');
}
