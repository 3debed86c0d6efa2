import type { Column } from './column.ts';
import type { TroubledTest } from './grid.ts';
import { nameInList } from './pattern.ts';
import type { Report } from './report.ts';

export const HEADINGS = [
  'Profile',
  'Result',
  'Engine',
  'Server',
  'Set-up',
  'Test time',
  'Tests',
  'Failed',
  'Skipped',
  'Use',
];

const RESULTS = { passed: 'passed', 'not-used': 'not used', failed: 'failed', 'allowed-failure': 'failed (allowed)' };

const MOST_NAMES = 12;

function duration(ms: number | undefined): string {
  if (ms === undefined) return '';
  const seconds = Math.round(ms / 1000);
  return seconds < 60 ? `${(ms / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** A column's cells, in the order of `HEADINGS`. */
export function rowOf(column: Column): string[] {
  return [
    column.name,
    RESULTS[column.status],
    column.engine ?? '',
    column.server ?? '',
    duration(column.setupMs),
    duration(column.testMs),
    String(column.tests),
    String(column.failures),
    String(column.skipped),
    column.use,
  ];
}

function namesOf(columns: Column[]): string {
  const names = columns.slice(0, MOST_NAMES).map(nameInList);
  if (columns.length > MOST_NAMES) names.push('…');
  return names.join(', ');
}

export function headline({ result, columns }: Report): string {
  const what = columns.some(({ axes }) => Object.keys(axes).length > 0) ? 'combinations' : 'databases';
  const share = (part: Column[]) => `${part.length} of ${columns.length} ${what}`;
  const failed = columns.filter(({ status }) => status === 'failed');
  if (failed.length > 0) return `Failed on ${share(failed)}: ${namesOf(failed)}`;
  if (result === 'failure') return 'Failed';
  if (columns.length === 0) return 'Skipped: no profile is selected, so no database was tested';

  const notUsed = columns.filter(({ status }) => status === 'not-used');
  if (notUsed.length === columns.length) return `No database was used: ${namesOf(notUsed)}`;
  const parts = [`Passed on ${share(columns.filter(({ status }) => status === 'passed'))}`];
  if (notUsed.length > 0) parts.push(`not used: ${namesOf(notUsed)}`);
  const allowed = columns.filter(({ status }) => status === 'allowed-failure');
  if (allowed.length > 0) parts.push(`allowed to fail: ${namesOf(allowed)}`);
  return parts.join('; ');
}

/** The first line of each reason and note, with its column's name. */
export function remarksOf({ columns }: Report): { name: string; remark: string }[] {
  return columns.flatMap(({ name, reasons, notes }) =>
    [...reasons, ...notes].map((text) => ({ name, remark: text.split('\n', 1)[0] ?? '' })),
  );
}

/** Columns by their ids, for people. */
export function namesByIds(ids: string[], { columns }: Report): string {
  return columns
    .filter(({ id }) => ids.includes(id))
    .map(nameInList)
    .join(', ');
}

/** Tests that tell databases apart come first. */
export function byInterest(failures: TroubledTest[]): TroubledTest[] {
  const passSomewhere = failures.filter(({ passedOn }) => passedOn.length > 0);
  const passNowhere = failures.filter(({ passedOn }) => passedOn.length === 0);
  return [...passSomewhere, ...passNowhere];
}

/** For each column that has failed, the command that runs it again. */
export function repeatCommands({ columns }: Report): string[] {
  return columns
    .filter(({ reasons }) => reasons.length > 0)
    .map(({ profile, repeat }) => repeat ?? `db-matrix run --only ${profile} -- YOUR-TEST-COMMAND`);
}
