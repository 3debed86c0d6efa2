import { counted } from '../shared/words.ts';
import { describeWork } from '../shared/work.ts';
import type { TroubledTest } from '../verdict/grid.ts';
import type { Column } from './column.ts';
import { describeGap, isLarge } from './gaps.ts';
import { nameInList } from './pattern.ts';
import type { ComparedColumn, Report } from './report.ts';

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
const MOST_GAPS = 3;

function duration(ms: number | undefined): string {
  if (ms === undefined) return '';
  const seconds = Math.round(ms / 1000);
  return seconds < 60 ? `${(ms / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

function useWithWork(column: Column): string {
  return column.work === undefined || column.use === 'unused' ? column.use : `${column.use} (${describeWork(column)})`;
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
    column.knownFailures > 0 ? `${column.failures} (${column.knownFailures} known)` : String(column.failures),
    String(column.skipped),
    useWithWork(column),
  ];
}

function namesOf(columns: Column[]): string {
  const names = columns.slice(0, MOST_NAMES).map(nameInList);
  if (columns.length > MOST_NAMES) names.push('…');
  return names.join(', ');
}

/** That a profile which did not get to its tests has not run them is no news. */
function hasGap({ gap, tests, reasons }: ComparedColumn): boolean {
  return gap.notRun.length > 0 && (tests > 0 || reasons.length === 0);
}

function largeGaps({ columns }: Report): string[] {
  const large = columns.filter((column) => hasGap(column) && isLarge(column.gap));
  const gaps = large
    .slice(0, MOST_GAPS)
    .map((column) => `${nameInList(column)} did not run ${describeGap(column.gap)}`);
  return large.length > MOST_GAPS ? [...gaps, `${large.length - MOST_GAPS} more have such a gap`] : gaps;
}

export function headline(report: Report): string {
  const gaps = largeGaps(report);
  if (gaps.length === 0) return outcomeOf(report);
  return `${outcomeOf(report)}${report.result === 'success' ? ', but' : ';'} ${gaps.join('; ')}`;
}

function outcomeOf({ result, columns }: Report): string {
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
  const knownFailures = columns.reduce((sum, column) => sum + column.knownFailures, 0);
  if (knownFailures > 0) parts.push(counted(knownFailures, 'known failure'));
  return parts.join('; ');
}

/** A column's notes. What it has not run comes first. */
export function notesOf(column: ComparedColumn): string[] {
  if (!hasGap(column)) return column.notes;
  const [example] = column.gap.notRun;
  return [`did not run ${describeGap(column.gap)}; another profile did. The first is ${example}`, ...column.notes];
}

/** The first line of each reason and note, with its column's name. */
export function remarksOf({ columns }: Report): { name: string; remark: string }[] {
  return columns.flatMap((column) =>
    [...column.reasons, ...notesOf(column)].map((text) => ({
      name: column.name,
      remark: text.split('\n', 1)[0] ?? '',
    })),
  );
}

/** Whether every profile on which it fails lists that. */
export function isKnown({ failedOn, knownOn }: TroubledTest): boolean {
  return knownOn.length === failedOn.length;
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
