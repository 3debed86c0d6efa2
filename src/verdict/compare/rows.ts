import type { Place } from '../../languages/places.ts';
import { type GridOutcome, outweighs } from '../test-case.ts';

/** One test's outcomes and the details of its failures and skips, by the profile's column. */
export interface Row {
  name: string;
  suites: string;
  outcomes: (GridOutcome | undefined)[];
  details: (string | undefined)[];
  /** Unset in most rows, since few tests fail. */
  places?: (Place | undefined)[];
}

/** Of two outcomes in one column, the worse stays. */
export function addOutcome(
  row: Row,
  column: number,
  outcome: GridOutcome | undefined,
  { detail, place }: { detail?: string; place?: Place },
): void {
  if (!outweighs(outcome, row.outcomes[column])) return;
  row.outcomes[column] = outcome;
  if (detail || row.details[column]) row.details[column] = detail;
  if (place) row.places ??= [];
  if (row.places) row.places[column] = place;
}

/** The columns of the profiles that the test ran on. */
export function columnsOf({ outcomes }: Row): number[] {
  return outcomes.flatMap((outcome, column) => (outcome ? [column] : []));
}

export function mergeRows(name: string, rows: Row[]): Row {
  const merged: Row = { name, suites: '', outcomes: [], details: [] };
  for (const row of rows) {
    for (const column of columnsOf(row)) {
      addOutcome(merged, column, row.outcomes[column], { detail: row.details[column], place: row.places?.[column] });
    }
  }
  return merged;
}
