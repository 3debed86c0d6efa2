import { type GridOutcome, outweighs } from '../test-case.ts';

/** One test's outcomes and the details of its failures and skips, by the profile's column. */
export interface Row {
  name: string;
  suites: string;
  outcomes: (GridOutcome | undefined)[];
  details: (string | undefined)[];
}

/** Of two outcomes in one column, the worse stays. */
export function addOutcome(
  row: Row,
  column: number,
  outcome: GridOutcome | undefined,
  detail: string | undefined,
): void {
  if (!outweighs(outcome, row.outcomes[column])) return;
  row.outcomes[column] = outcome;
  if (detail || row.details[column]) row.details[column] = detail;
}

/** The columns of the profiles that the test ran on. */
export function columnsOf({ outcomes }: Row): number[] {
  return outcomes.flatMap((outcome, column) => (outcome ? [column] : []));
}

export function mergeRows(name: string, rows: Row[]): Row {
  const merged: Row = { name, suites: '', outcomes: [], details: [] };
  for (const row of rows) {
    for (const column of columnsOf(row)) addOutcome(merged, column, row.outcomes[column], row.details[column]);
  }
  return merged;
}
