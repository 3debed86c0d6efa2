import { counted } from '../shared/words.ts';
import type { Column } from '../verdict/compare/column.ts';
import type { Status } from '../verdict/judge/judge.ts';
import type { MatrixVerdict } from '../verdict/matrix.ts';
import { firstFew } from '../verdict/shorten.ts';
import { describeGap, hasGapToShow, isLarge } from './gaps.ts';
import { hasAxes, nameInList } from './names.ts';

const MOST_NAMES = 12;
const MOST_GAPS = 3;

const namesOf = (columns: Column[]) => firstFew(columns.map(nameInList), MOST_NAMES);

function describeOutcome({ result, columns }: MatrixVerdict): string {
  const withStatus = (wanted: Status) => columns.filter(({ status }) => status === wanted);
  const noun = columns.some(hasAxes) ? 'combinations' : 'databases';
  const share = (part: Column[]) => `${part.length} of ${columns.length} ${noun}`;

  const failed = withStatus('failed');
  if (failed.length > 0) return `Failed on ${share(failed)}: ${namesOf(failed)}`;
  if (result === 'failure') return 'Failed';
  if (columns.length === 0) return 'Skipped: no profile is selected, so no database was tested';
  const notUsed = withStatus('not-used');
  if (notUsed.length === columns.length) return `No database was used: ${namesOf(notUsed)}`;

  const parts = [`Passed on ${share(withStatus('passed'))}`];
  if (notUsed.length > 0) parts.push(`not used: ${namesOf(notUsed)}`);
  const allowed = withStatus('allowed-failure');
  if (allowed.length > 0) parts.push(`allowed to fail: ${namesOf(allowed)}`);
  const knownFailures = columns.reduce((sum, column) => sum + column.knownFailures, 0);
  if (knownFailures > 0) parts.push(counted(knownFailures, 'known failure'));
  return parts.join('; ');
}

function describeLargeGaps({ columns }: MatrixVerdict): string {
  const large = columns.filter((column) => hasGapToShow(column) && isLarge(column.gap));
  const parts = large
    .slice(0, MOST_GAPS)
    .map((column) => `${nameInList(column)} did not run ${describeGap(column.gap)}`);
  if (large.length > MOST_GAPS) parts.push(`${large.length - MOST_GAPS} more have such a gap`);
  return parts.join('; ');
}

/** The whole verdict in one line. */
export function headline(verdict: MatrixVerdict): string {
  const outcome = describeOutcome(verdict);
  const gaps = describeLargeGaps(verdict);
  if (!gaps) return outcome;
  return verdict.result === 'success' ? `${outcome}, but ${gaps}` : `${outcome}; ${gaps}`;
}
