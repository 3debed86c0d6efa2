// The table that has a row for each column of the matrix.

import { describeAxes } from '../matrix/job.ts';
import { describeWork } from '../shared/work.ts';
import type { Column } from '../verdict/compare/column.ts';

const HEADINGS = ['Profile', 'Result', 'Engine', 'Server', 'Set-up', 'Test time', 'Tests', 'Failed', 'Skipped', 'Use'];

const RESULTS = { passed: 'passed', 'not-used': 'not used', failed: 'failed', 'allowed-failure': 'failed (allowed)' };

function duration(ms: number | undefined): string {
  if (ms === undefined) return '';
  const seconds = Math.round(ms / 1000);
  if (seconds < 60) return `${(ms / 1000).toFixed(1)} s`;
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

function useWithWork(column: Column): string {
  if (column.work === undefined || column.use === 'unused') return column.use;
  return `${column.use} (${describeWork(column)})`;
}

function useWithCompanions(column: Column): string {
  const companions = (column.companions ?? []).map(({ profile, use }) => `${profile}: ${use}`);
  return [useWithWork(column), ...companions].join('; ');
}

/** A column's cells, in the order of `HEADINGS`. */
function rowOf(column: Column): string[] {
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
    useWithCompanions(column),
  ];
}

/** The table's headings, and the cells of each column under them. It says what the tests ran on only if an axis asks. */
export function profileTable(columns: Column[]): { headings: string[]; cellsOf(column: Column): string[] } {
  if (!columns.some(({ ranOn }) => describeAxes(ranOn))) return { headings: HEADINGS, cellsOf: rowOf };
  return { headings: [...HEADINGS, 'Ran on'], cellsOf: (column) => [...rowOf(column), describeAxes(column.ranOn)] };
}
