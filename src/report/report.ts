import path from 'node:path';
import { columnOf, idOf, type Job } from '../matrix/job.ts';
import { byCodeUnit } from '../shared/files/fs.ts';
import { type Evidence, gatherEvidence } from '../verdict/evidence.ts';
import { Grid, type TroubledTest } from '../verdict/grid.ts';
import { knownFailuresOf } from '../verdict/judge/judge.ts';
import { type Column, columnFrom } from './column.ts';
import { findResults, jobsToReport } from './find-results.ts';
import { type Gap, gapOf, neverRunAmong } from './gaps.ts';

export type ComparedColumn = Column & { gap: Gap };

export interface Report {
  result: 'success' | 'failure';
  columns: ComparedColumn[];
  /** Known ones too. */
  failures: TroubledTest[];
  flaky: TroubledTest[];
  /** The tests that were skipped on every profile. */
  neverRun: string[];
  /** What makes the whole red, beyond its columns. */
  errors: string[];
}

/** By profile, and within one in the order of the axes' values. */
export function byColumn(jobs: Job[]): Map<string, Job[]> {
  const columns = new Map<string, Job[]>();
  for (const job of jobs.toSorted((a, b) => byCodeUnit(a.profile, b.profile))) {
    const { id } = columnOf(job);
    columns.set(
      id,
      [...(columns.get(id) ?? []), job].sort((a, b) => (a.shard ?? 0) - (b.shard ?? 0)),
    );
  }
  return columns;
}

/** A function that reads the results of one column's jobs, from a directory that has a sub-directory for each. */
export async function evidenceReader(root: string): Promise<(jobs: Job[]) => Promise<Evidence[]>> {
  const results = await findResults(root);
  return async (jobs) => {
    const shards: Evidence[] = [];
    for (const job of jobs)
      shards.push(await gatherEvidence(results.get(idOf(job)) ?? path.join(root, idOf(job)), job));
    return shards;
  };
}

function addToGrid(grid: Grid, id: string, shards: Evidence[]): void {
  const known = knownFailuresOf(shards);
  for (const { cases } of shards) {
    for (const test of cases) grid.add(id, test, known.explains(test) ? 'known' : test.outcome);
  }
}

/** Reports on just these jobs. One with no results is red. Only one column's tests are in memory at a time. */
export async function reportOn(root: string, jobs: Job[], errors: string[] = []): Promise<Report> {
  const evidenceOf = await evidenceReader(root);
  const grouped = byColumn(jobs);
  const grid = new Grid([...grouped].map(([id, [job]]) => ({ id, profile: job?.profile ?? id })));
  const alone: Column[] = [];
  for (const [id, jobsOfColumn] of grouped) {
    const shards = await evidenceOf(jobsOfColumn);
    addToGrid(grid, id, shards);
    alone.push(columnFrom(shards));
  }

  const rows = grid.rows();
  const columns: ComparedColumn[] = [];
  for (const column of alone) {
    const gap = gapOf(column, alone, rows);
    // Tests that only other profiles have may show that the run stopped at a known failure.
    const mayHaveStopped = column.knownFailures > 0 && gap.absent > 0;
    const judged = mayHaveStopped ? columnFrom(await evidenceOf(grouped.get(column.id) ?? []), gap.absent) : column;
    columns.push({ ...judged, gap });
  }
  const isRed = errors.length > 0 || columns.some(({ status }) => status === 'failed');
  const troubled = grid.troubledTests(rows);
  return {
    result: isRed ? 'failure' : 'success',
    columns,
    failures: troubled.filter(({ failedOn }) => failedOn.length > 0),
    flaky: troubled.filter(({ retriedOn }) => retriedOn.length > 0),
    neverRun: neverRunAmong(rows),
    errors,
  };
}

/** Reports on the `expected` jobs, and on any others that have a directory, so that no failure is ignored. */
export async function buildReport(root: string, expected?: Job[], errors: string[] = []): Promise<Report> {
  const jobs = await jobsToReport(await findResults(root), expected ?? []);
  if (expected || jobs.length > 0) return reportOn(root, jobs, errors);
  return reportOn(root, [], [...errors, `${root} holds no results: it needs one directory for each profile.`]);
}
