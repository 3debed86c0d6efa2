import path from 'node:path';
import { columnOf, idOf, type Job } from '../matrix/job.ts';
import { byCodeUnit } from '../shared/files.ts';
import { type Column, columnFrom, type JobEvidence } from './column.ts';
import { gatherEvidence } from './evidence.ts';
import { findResults, jobsToReport } from './find-results.ts';
import { Grid, type TroubledTest } from './grid.ts';

export interface Report {
  result: 'success' | 'failure';
  columns: Column[];
  failures: TroubledTest[];
  flaky: TroubledTest[];
  /** What makes the whole red, beyond its columns. */
  errors: string[];
}

/** By profile, and within one in the order of the axes' values. */
function byColumn(jobs: Job[]): Map<string, Job[]> {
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

/** Reports on just these jobs of a directory that has a sub-directory for each. One with no results is red. */
export async function reportOn(root: string, jobs: Job[], errors: string[] = []): Promise<Report> {
  const results = await findResults(root);
  const grouped = byColumn(jobs);
  const grid = new Grid([...grouped].map(([id, [job]]) => ({ id, profile: job?.profile ?? id })));
  const columns: Column[] = [];
  for (const [id, jobsOfColumn] of grouped) {
    const shards: JobEvidence[] = [];
    for (const job of jobsOfColumn) {
      const directory = results.get(idOf(job)) ?? path.join(root, idOf(job));
      shards.push({ job, evidence: await gatherEvidence(directory, job.profile, (test) => grid.add(id, test)) });
    }
    columns.push(columnFrom(shards));
  }
  const isRed = errors.length > 0 || columns.some(({ status }) => status === 'failed');
  const troubled = grid.troubledTests();
  return {
    result: isRed ? 'failure' : 'success',
    columns,
    failures: troubled.filter(({ failedOn }) => failedOn.length > 0),
    flaky: troubled.filter(({ retriedOn }) => retriedOn.length > 0),
    errors,
  };
}

/** Reports on the `expected` jobs, and on any others that have a directory, so that no failure is ignored. */
export async function buildReport(root: string, expected?: Job[], errors: string[] = []): Promise<Report> {
  const jobs = await jobsToReport(await findResults(root), expected ?? []);
  if (expected || jobs.length > 0) return reportOn(root, jobs, errors);
  return reportOn(root, [], [...errors, `${root} holds no results: it needs one directory for each profile.`]);
}
