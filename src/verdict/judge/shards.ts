// A profile's tests may be split over several jobs, which are judged together.

import { counted } from '../../shared/words.ts';
import type { Evidence } from '../evidence.ts';
import type { RunRecord } from '../run-record.ts';
import { firstFew } from '../shorten.ts';
import { isSkipped, outweighs, type TestCase } from '../test-case.ts';
import { NO_REMARKS, noted, type Remarks } from './remarks.ts';

/** The evidence of one profile's shards, taken together. */
export interface JoinedShards {
  shards: Evidence[];
  /** No shard is missing. The run action sees only its own. */
  hasAllShards: boolean;
  hasReport: boolean;
  /** Each once, with its worst outcome. Two of one name in one shard stay two. */
  tests: TestCase[];
  /** The names of the tests that ran in more than one. */
  overlap: string[];
}

const MOST_TESTS_NAMED = 3;

/** A fact that is the same for all shards, from the first that has recorded it. */
export function recorded<Key extends keyof RunRecord>(shards: Evidence[], key: Key): RunRecord[Key] | undefined {
  return shards.find(({ record }) => record?.[key] !== undefined)?.record?.[key];
}

function joinTests(shards: Evidence[]): Pick<JoinedShards, 'tests' | 'overlap'> {
  if (shards.length === 1) return { tests: shards[0]?.cases ?? [], overlap: [] };
  const joined = new Map<string, TestCase>();
  const overlap = new Map<string, string>();
  for (const { cases } of shards) {
    const occurrences = new Map<string, number>();
    for (const test of cases) {
      const name = `${test.suites}\n${test.name}`;
      const occurrence = (occurrences.get(name) ?? 0) + 1;
      occurrences.set(name, occurrence);
      const identity = `${name}\n${occurrence}`;
      const earlier = joined.get(identity);
      if (earlier && !isSkipped(earlier) && !isSkipped(test)) overlap.set(identity, test.name);
      if (outweighs(test.outcome, earlier?.outcome)) joined.set(identity, test);
    }
  }
  return { tests: [...joined.values()], overlap: [...overlap.values()] };
}

export function joinShards(shards: Evidence[]): JoinedShards {
  const { tests, overlap } = joinTests(shards);
  const hasAllShards = shards.length === (shards[0]?.job.shards ?? 1);
  const hasReport = shards.some(({ reports }) => reports.length > 0);
  return { shards, hasAllShards, hasReport, tests, overlap };
}

/** The remarks on each shard, each once. One that not every shard has says whose it is. */
export function judgeEachShard(shards: Evidence[], judgeShard: (shard: Evidence) => Remarks): Remarks {
  const judged = shards.map((shard) => ({ number: shard.job.shard, remarks: judgeShard(shard) }));

  function join(kind: keyof Remarks): string[] {
    const texts = new Set(judged.flatMap(({ remarks }) => remarks[kind]));
    return [...texts].map((text) => {
      const numbers = judged.filter(({ remarks }) => remarks[kind].includes(text)).map(({ number }) => number);
      return numbers.length === shards.length ? text : `shard ${numbers.join(', ')}: ${text}`;
    });
  }

  return { reasons: join('reasons'), notes: join('notes') };
}

export function judgeOverlap({ overlap }: JoinedShards): Remarks {
  if (overlap.length === 0) return NO_REMARKS;
  const names = firstFew(overlap, MOST_TESTS_NAMED);
  return noted(
    `the shards overlap: ${counted(overlap.length, 'test')} ran in more than one (${names}), and others may have ` +
      'run in none. Split the tests by DB_SHARD and DB_SHARDS, in an order that is the same in each shard',
  );
}
