// Finds the jobs in a directory of results, which has a sub-directory for each.

import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { columnOf, idOf, type Job, shardOf } from '../matrix/job.ts';
import { byCodeUnit, ifPresent, kindOf } from '../shared/files/fs.ts';
import { type Evidence, gatherEvidence } from './evidence.ts';
import { groupBy } from './group-by.ts';
import { readRecord } from './run-record.ts';

export interface Results {
  root: string;
  /** Each job's directory by its id. Of several attempts, the latest counts. */
  directories: Map<string, string>;
}

/** The workflow keeps the results of a re-run in such a directory, beside those of the first attempt. */
const LATER_ATTEMPT = /^attempt~(\d+)$/;

const attemptOf = (name: string) => Number(LATER_ATTEMPT.exec(name)?.[1] ?? 0);

async function directoriesIn(parent: string): Promise<string[]> {
  const names = (await ifPresent(readdir(parent))) ?? [];
  return names.filter((name) => !name.startsWith('.') && kindOf(path.join(parent, name)) === 'directory');
}

export async function findResults(root: string): Promise<Results> {
  const laterAttempts = (await directoriesIn(root)).filter((name) => attemptOf(name) > 0);
  laterAttempts.sort((a, b) => attemptOf(a) - attemptOf(b));
  const directories = new Map<string, string>();
  for (const parent of [root, ...laterAttempts.map((name) => path.join(root, name))]) {
    for (const id of await directoriesIn(parent)) {
      if (!LATER_ATTEMPT.test(id)) directories.set(id, path.join(parent, id));
    }
  }
  return { root, directories };
}

/** Empty for a job that is no shard. */
function allShardsOf(job: Job): Job[] {
  const { shard, shards } = job;
  if (!shard || !shards) return [];
  return Array.from({ length: shards }, (_, index) => shardOf(job, index + 1, shards));
}

/** The `expected` jobs, any others that have results, and every shard that those belong with. */
export async function jobsIn({ directories }: Results, expected: Job[] = []): Promise<Job[]> {
  const jobs = new Map(expected.map((job) => [idOf(job), job]));
  for (const [id, directory] of directories) {
    if (jobs.has(id)) continue;
    const recorded = (await readRecord(directory))?.job;
    jobs.set(id, recorded?.id === id ? recorded : { profile: id });
  }
  for (const shard of [...jobs.values()].flatMap(allShardsOf)) {
    if (!jobs.has(idOf(shard))) jobs.set(idOf(shard), shard);
  }
  return [...jobs.values()];
}

/** By profile, and within one in the order of the axes' values. */
export function byColumn(jobs: Job[]): Map<string, Job[]> {
  const byProfile = jobs.toSorted((a, b) => byCodeUnit(a.profile, b.profile));
  const columns = groupBy(byProfile, (job) => columnOf(job).id);
  for (const shards of columns.values()) shards.sort((a, b) => (a.shard ?? 0) - (b.shard ?? 0));
  return columns;
}

export async function evidenceOf(jobs: Job[], { root, directories }: Results): Promise<Evidence[]> {
  const evidence: Evidence[] = [];
  for (const job of jobs) {
    const directory = directories.get(idOf(job)) ?? path.join(root, idOf(job));
    evidence.push(await gatherEvidence(directory, job));
  }
  return evidence;
}
