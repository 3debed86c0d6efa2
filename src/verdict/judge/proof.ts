// The rules that ask for more than passing tests: `proof` and `min-tests`.

import type { Proof, Use } from '../../shared/proof.ts';
import type { Evidence } from '../evidence.ts';
import { hasRun } from '../test-case.ts';
import { NO_REMARKS, noted, type Remarks, red } from './remarks.ts';
import { type JoinedShards, judgeEachShard, recorded } from './shards.ts';

/** Of the shards' uses, the first of these that any has is the profile's. */
const USE_ORDER: Use[] = ['mixed', 'used', 'unknown', 'thin', 'unused'];

export function useOf(shards: Evidence[]): Use {
  const uses = shards.map(({ record }) => record?.use ?? 'unknown');
  return USE_ORDER.find((use) => uses.includes(use)) ?? 'unknown';
}

function failsProof({ shards, hasAllShards, tests }: JoinedShards, use: Use, proof: Proof): boolean {
  // One shard may have got only tests that need no database, and only another engine cannot be made up for.
  if (!hasAllShards && use !== 'mixed') return false;
  if (proof === 'strict') return use !== 'used';
  // A command that is not known to have run tests need not use the database.
  const ranTests = tests.some(hasRun) || !!recorded(shards, 'expectsTests');
  return use === 'unused' && ranTests;
}

function remarkOnUse({ record, cases }: Evidence): string | undefined {
  if (!record?.use || record.use === 'used') return undefined;
  // That a build which did not get to its tests has not used the database is no news.
  const endedEarly = record.exitCode !== 0 && !cases.some(hasRun);
  if (endedEarly) return undefined;
  return record.useRemark ?? record.use;
}

export function judgeUse(joined: JoinedShards, use: Use): Remarks {
  const proof = recorded(joined.shards, 'proof') ?? 'auto';
  if (proof === 'off') return NO_REMARKS;
  const isUnproven = failsProof(joined, use, proof);
  return judgeEachShard(joined.shards, (shard) => {
    const remark = remarkOnUse(shard);
    if (remark === undefined) return NO_REMARKS;
    const isToBlame = isUnproven && shard.record?.use === use;
    return isToBlame ? red(remark) : noted(remark);
  });
}

export function judgeNumberOfTests({ shards, hasAllShards, hasReport, tests }: JoinedShards): Remarks {
  const least = recorded(shards, 'minTests') ?? 0;
  const ran = tests.filter(hasRun).length;
  const hasEnded = shards.every(({ record }) => record?.exitCode !== undefined);
  if (!hasAllShards || !hasEnded || ran >= least) return NO_REMARKS;
  if (hasReport) return red(`min-tests is ${least}, but only ${ran} ran`);
  return red(`min-tests is ${least}, but no report shows that any test ran`);
}
