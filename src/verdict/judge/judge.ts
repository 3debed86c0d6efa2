// The one place that says red or green: for the CLI, the run action, the post step and the report. It reads nothing.

import type { Use } from '../../shared/proof.ts';
import type { Evidence } from '../evidence.ts';
import { KnownFailures } from '../known-failures.ts';
import { type Counts, countTests } from '../test-case.ts';
import { judgeJob } from './job.ts';
import { judgeNumberOfTests, judgeUse, useOf } from './proof.ts';
import { allOf, isRed, NO_REMARKS, noted, type Remarks } from './remarks.ts';
import { type JoinedShards, joinShards, judgeEachShard, judgeOverlap, recorded } from './shards.ts';
import { judgeAbsentEntries, judgePassingEntries, staleEntriesOf } from './stale-entries.ts';
import { aboutWiring } from './wiring.ts';

/** `not-used`: the command has ended well, ran no test that we know of, and left the database alone. */
export type Status = 'passed' | 'not-used' | 'failed' | 'allowed-failure';

export type Result = 'success' | 'failure';

export interface Verdict extends Remarks, Counts {
  status: Status;
  use: Use;
  /** How many of the failures are listed. */
  knownFailures: number;
}

function noteOnWiring({ shards, tests }: JoinedShards): Remarks {
  const note = aboutWiring(tests, recorded(shards, 'serverErrors') ?? []);
  return note ? noted(note) : NO_REMARKS;
}

function statusOf(remarks: Remarks, use: Use, shards: Evidence[]): Status {
  if (isRed(remarks)) {
    const mayFail = shards[0]?.job['allow-failure'] ?? recorded(shards, 'allowFailure');
    return mayFail ? 'allowed-failure' : 'failed';
  }
  if (use === 'unused' && recorded(shards, 'proof') !== 'off') return 'not-used';
  return 'passed';
}

export function knownFailuresOf(shards: Evidence[]): KnownFailures {
  return new KnownFailures(recorded(shards, 'knownFailures')?.entries, shards[0]?.job.profile ?? '');
}

/**
 * The verdict on one profile with one value of each axis. `shards` has one job, unless it is sharded.
 * `onlyElsewhere` is the number of tests that another profile has run, and that these reports do not list.
 */
export function judge(shards: Evidence[], onlyElsewhere = 0): Verdict {
  const joined = joinShards(shards);
  const use = useOf(shards);
  const known = knownFailuresOf(shards);
  const stale = staleEntriesOf(known, joined);
  const absentTests = joined.hasAllShards ? onlyElsewhere + stale.absent.length : 0;

  const ofJobs = judgeEachShard(shards, (shard) => judgeJob(shard, known, absentTests));
  const remarks = allOf([
    ofJobs,
    isRed(ofJobs) ? noteOnWiring(joined) : NO_REMARKS,
    judgePassingEntries(stale, joined),
    judgeAbsentEntries(stale, joined),
    judgeNumberOfTests(joined),
    judgeUse(joined, use),
    judgeOverlap(joined),
  ]);
  const knownFailures = joined.tests.filter((test) => known.explains(test)).length;
  return { ...remarks, ...countTests(joined.tests), status: statusOf(remarks, use, shards), use, knownFailures };
}

/** The result of a whole matrix. `errors` are what has gone wrong outside its jobs. */
export function overallResult(verdicts: Verdict[], errors: string[]): Result {
  const hasFailed = errors.length > 0 || verdicts.some(({ status }) => status === 'failed');
  return hasFailed ? 'failure' : 'success';
}
