import { type Mark, outweighs } from './test-case.ts';

/** One test's outcomes and the details of its failures and skips, by the profile's column. */
export interface Row {
  name: string;
  suites: string;
  outcomes: (Mark | undefined)[];
  details: (string | undefined)[];
}

export function note(row: Row, column: number, outcome: Mark | undefined, detail: string | undefined): void {
  if (!outweighs(outcome, row.outcomes[column])) return;
  row.outcomes[column] = outcome;
  if (detail || row.details[column]) row.details[column] = detail;
}

/** The columns of the profiles that the test ran on. */
export function columnsOf({ outcomes }: Row): number[] {
  return outcomes.flatMap((outcome, column) => (outcome ? [column] : []));
}

export function groupBy(rows: Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

export function merge(name: string, rows: Row[]): Row {
  const merged: Row = { name, suites: '', outcomes: [], details: [] };
  for (const row of rows) {
    for (const column of columnsOf(row)) note(merged, column, row.outcomes[column], row.details[column]);
  }
  return merged;
}
