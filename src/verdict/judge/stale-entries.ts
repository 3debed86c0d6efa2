// The rules that keep a list of known failures true.

import type { KnownFailure } from '../../profiles/known-failures.ts';
import { counted } from '../../shared/words.ts';
import type { KnownFailures } from '../known-failures.ts';
import { hasFailed, hasRun } from '../test-case.ts';
import { NO_REMARKS, noted, type Remarks, red } from './remarks.ts';
import { type JoinedShards, recorded } from './shards.ts';

interface StaleEntries {
  /** Their tests pass, and are not listed as ones that may. */
  passing: KnownFailure[];
  /** No report has their tests. Empty where a shard is missing, since that may have them. */
  absent: KnownFailure[];
}

const MOST_LINES_NAMED = 20;

export function staleEntriesOf(known: KnownFailures, joined: JoinedShards): StaleEntries {
  const stale: StaleEntries = { passing: [], absent: [] };
  for (const [entry, tests] of known.testsByEntry(joined.tests)) {
    const passes = tests.some(hasRun) && !tests.some(hasFailed);
    if (passes && !entry.mayPass) stale.passing.push(entry);
    if (tests.length === 0 && joined.hasAllShards) stale.absent.push(entry);
  }
  return stale;
}

export function judgePassingEntries({ passing }: StaleEntries, { shards }: JoinedShards): Remarks {
  const file = recorded(shards, 'knownFailures')?.file;
  const reasons = passing
    .slice(0, MOST_LINES_NAMED)
    .map(({ test, line }) => `${file}:${line}: delete this line, since the test passes now: ${test}`);
  const unnamed = passing.length - MOST_LINES_NAMED;
  if (unnamed > 0) reasons.push(`${unnamed} more listed tests pass; "db-matrix accept" deletes their lines`);
  return red(...reasons);
}

export function judgeAbsentEntries({ absent }: StaleEntries, { shards, hasReport }: JoinedShards): Remarks {
  const [first, ...others] = absent;
  if (!first || !hasReport) return NO_REMARKS;
  const file = recorded(shards, 'knownFailures')?.file;
  const more = others.length > 0 ? `, nor ${counted(others.length, 'other test')} of the list` : '';
  return noted(`${file}:${first.line}: no report has this test${more}: ${first.test}`);
}
