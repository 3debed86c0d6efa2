import { textTable } from '../shared/formats/table.ts';
import type { Report } from './report.ts';
import { byInterest, COLUMNS, headline, repeatCommand, rowOf, whereItFails } from './wording.ts';

const MOST_TESTS = 50;

function section(title: string, lines: string[], total = lines.length): string[] {
  const more = total > lines.length ? [`  … and ${total - lines.length} more; --json lists all.`] : [];
  return lines.length > 0 ? [[title, ...lines, ...more].join('\n')] : [];
}

/** The table comes last, where a terminal's reader looks. */
export function reportText(report: Report): string {
  const { profiles, failures, flaky, errors } = report;
  const oneLine = (text: string) => text.replace(/\s*[\r\n]\s*/g, ' ');
  const failing = byInterest(failures)
    .slice(0, MOST_TESTS)
    .map((failure) => {
      const [detail = ''] = failure.details.values();
      return [
        `  ${oneLine(failure.test)}: ${whereItFails(failure, report)}`,
        ...detail
          .split('\n', 2)
          .filter(Boolean)
          .map((line) => `      ${line.trim().slice(0, 200)}`),
      ].join('\n');
    });
  const remarks = profiles.flatMap(({ name, reasons, notes }) =>
    [...reasons, ...notes].map((remark) => `  ${name}: ${remark.split('\n', 1)[0]}`),
  );
  return [
    ...section('Failing tests', failing, failures.length),
    ...section(
      'Passed only on a retry',
      flaky.slice(0, MOST_TESTS).map(({ test, retriedOn }) => `  ${oneLine(test)} on ${retriedOn.join(', ')}`),
      flaky.length,
    ),
    ...section(
      'Repeat with',
      profiles.filter(({ status }) => status !== 'passed').map((profile) => `  ${repeatCommand(profile)}`),
    ),
    ...section('Remarks', [...errors.map((error) => `  ${error}`), ...remarks]),
    ...(profiles.length > 0 ? [textTable([COLUMNS, ...profiles.map(rowOf)])] : []),
    headline(report),
  ].join('\n\n');
}
