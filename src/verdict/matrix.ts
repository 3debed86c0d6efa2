// Reads the results of all jobs, has each column judged, and compares the columns test by test.

import type { Job } from '../matrix/job.ts';
import { type Column, columnFrom } from './compare/column.ts';
import { type Gap, gapOf, neverRunAmong } from './compare/gaps.ts';
import { type FailedTest, Grid } from './compare/grid.ts';
import type { Evidence } from './evidence.ts';
import { knownFailuresOf, overallResult, type Result } from './judge/judge.ts';
import { byColumn, evidenceOf, findResults, jobsIn, type Results } from './results.ts';

export type ComparedColumn = Column & { gap: Gap };

/** All that a report shows. */
export interface MatrixVerdict {
  result: Result;
  columns: ComparedColumn[];
  /** Known ones too. */
  failures: FailedTest[];
  flaky: FailedTest[];
  /** The tests that were skipped on every profile. */
  neverRun: string[];
  /** What makes the whole red, beyond its columns. */
  errors: string[];
}

function addToGrid(grid: Grid, id: string, shards: Evidence[]): void {
  const known = knownFailuresOf(shards);
  for (const { cases } of shards) {
    for (const test of cases) grid.add(id, test, known.explains(test) ? 'known' : test.outcome);
  }
}

/** Only one column's tests are in memory at a time. */
async function judgeMatrix(results: Results, jobs: Job[], errors: string[]): Promise<MatrixVerdict> {
  const jobsByColumn = byColumn(jobs);
  const readColumn = (id: string) => evidenceOf(jobsByColumn.get(id) ?? [], results);
  const grid = new Grid([...jobsByColumn].map(([id, [job]]) => ({ id, profile: job?.profile ?? id })));
  const judgedAlone: Column[] = [];
  for (const id of jobsByColumn.keys()) {
    const shards = await readColumn(id);
    addToGrid(grid, id, shards);
    judgedAlone.push(columnFrom(shards));
  }

  const rows = grid.rows();
  const columns: ComparedColumn[] = [];
  for (const column of judgedAlone) {
    const gap = gapOf(column, judgedAlone, rows);
    // Tests that only other profiles have may show that the run stopped at a known failure.
    const mayHaveStopped = column.knownFailures > 0 && gap.absent > 0;
    const judged = mayHaveStopped ? columnFrom(await readColumn(column.id), gap.absent) : column;
    columns.push({ ...judged, gap });
  }

  const failedTests = grid.failedTests(rows);
  return {
    result: overallResult(columns, errors),
    columns,
    failures: failedTests.filter(({ failedOn }) => failedOn.length > 0),
    flaky: failedTests.filter(({ retriedOn }) => retriedOn.length > 0),
    neverRun: neverRunAmong(rows),
    errors,
  };
}

/** Judges just these jobs. One with no results is red. */
export async function judgeJobs(root: string, jobs: Job[], errors: string[] = []): Promise<MatrixVerdict> {
  return judgeMatrix(await findResults(root), jobs, errors);
}

/** Judges the `expected` jobs, and any others that have a directory, so that no failure is ignored. */
export async function judgeResults(root: string, expected?: Job[], errors: string[] = []): Promise<MatrixVerdict> {
  const results = await findResults(root);
  const jobs = await jobsIn(results, expected);
  if (expected || jobs.length > 0) return judgeMatrix(results, jobs, errors);
  return judgeMatrix(results, [], [...errors, `${root} holds no results: it needs one directory for each profile.`]);
}
