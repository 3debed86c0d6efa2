import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { idOf, type Job, shardOf } from '../matrix/job.ts';
import { ifPresent, kindOf } from '../shared/files/fs.ts';
import { readRecord } from '../verdict/run-record.ts';

/** The workflow keeps the results of a re-run in such a directory, beside those of the first attempt. */
const LATER_ATTEMPT = /^attempt~(\d+)$/;

async function directoriesIn(parent: string): Promise<string[]> {
  const names = (await ifPresent(readdir(parent))) ?? [];
  return names.filter((name) => !name.startsWith('.') && kindOf(path.join(parent, name)) === 'directory');
}

/** Each job's directory by its id. Of several attempts, the latest counts. */
export async function findResults(root: string): Promise<Map<string, string>> {
  const attemptOf = (name: string) => Number(LATER_ATTEMPT.exec(name)?.[1]);
  const attempts = (await directoriesIn(root)).filter(attemptOf).sort((a, b) => attemptOf(a) - attemptOf(b));
  const found = new Map<string, string>();
  for (const parent of [root, ...attempts.map((name) => path.join(root, name))]) {
    for (const id of await directoriesIn(parent)) if (!LATER_ATTEMPT.test(id)) found.set(id, path.join(parent, id));
  }
  return found;
}

/** The `expected` jobs, any others that have results, and every shard that those belong with. */
export async function jobsToReport(results: Map<string, string>, expected: Job[]): Promise<Job[]> {
  const jobs = new Map(expected.map((job) => [idOf(job), job]));
  for (const [id, directory] of results) {
    if (jobs.has(id)) continue;
    const recorded = (await readRecord(directory))?.job;
    jobs.set(id, recorded?.id === id ? recorded : { profile: id });
  }
  for (const job of [...jobs.values()]) {
    const { shards = 0 } = job;
    for (let shard = 1; job.shard && shard <= shards; shard++) {
      const sibling = shardOf(job, shard, shards);
      if (!jobs.has(idOf(sibling))) jobs.set(idOf(sibling), sibling);
    }
  }
  return [...jobs.values()];
}
