import { type AxisValues, axesOf, columnOf } from '../../matrix/job.ts';
import type { Evidence } from '../evidence.ts';
import { judge, type Verdict } from '../judge/judge.ts';
import { isRed } from '../judge/remarks.ts';
import { recorded } from '../judge/shards.ts';
import type { RunRecord } from '../run-record.ts';

/** One profile with one value of each axis, in all its shards. */
export interface Column
  extends Verdict,
    Pick<RunRecord, 'engine' | 'server' | 'setupMs' | 'testMs' | 'repeat' | 'work' | 'workUnit' | 'companions'> {
  id: string;
  /** For people. */
  name: string;
  profile: string;
  axes: AxisValues;
  /** For each axis that names a runtime, the version that ran, where that is known. */
  ranOn: AxisValues;
  /** Only for a column that is red. */
  serverErrors: string[];
}

function numbersIn(records: RunRecord[], key: 'setupMs' | 'testMs' | 'work'): number[] {
  return records.flatMap((record) => record[key] ?? []);
}

function largest(numbers: number[]): number | undefined {
  return numbers.length > 0 ? Math.max(...numbers) : undefined;
}

function total(numbers: number[]): number | undefined {
  return numbers.length > 0 ? numbers.reduce((sum, number) => sum + number) : undefined;
}

/** One shard's use of a companion is enough, and one's doubt leaves it unknown. */
function companionsOf(records: RunRecord[]): RunRecord['companions'] {
  const all = records.flatMap((record) => record.companions ?? []);
  if (all.length === 0) return undefined;
  return [...new Set(all.map(({ profile }) => profile))].map((profile) => {
    const uses = all.filter((each) => each.profile === profile).map(({ use }) => use);
    if (uses.includes('used')) return { profile, use: 'used' };
    return { profile, use: uses.includes('unknown') ? 'unknown' : 'unused' };
  });
}

function versionsThatRan(records: RunRecord[]): AxisValues {
  const versions = new Map<string, Set<string>>();
  for (const { axis, ran = [] } of records.flatMap(({ runtimes = [] }) => runtimes)) {
    for (const version of ran) versions.set(axis, (versions.get(axis) ?? new Set<string>()).add(version));
  }
  return Object.fromEntries([...versions].map(([axis, ran]) => [axis, [...ran].join(' and ')]));
}

/** `shards` are the jobs of one column: one, unless it is sharded. `onlyElsewhere` is the judge's. */
export function columnFrom(shards: Evidence[], onlyElsewhere?: number): Column {
  const [{ job }] = shards as [Evidence];
  const records = shards.flatMap(({ record }) => record ?? []);
  const verdict = judge(shards, onlyElsewhere);
  return {
    ...columnOf(job),
    ...verdict,
    profile: job.profile,
    axes: axesOf(job),
    ranOn: versionsThatRan(records),
    serverErrors: isRed(verdict) ? records.flatMap((record) => record.serverErrors ?? []) : [],
    engine: recorded(shards, 'engine') ?? job.engine,
    server: recorded(shards, 'server'),
    setupMs: largest(numbersIn(records, 'setupMs')),
    testMs: largest(numbersIn(records, 'testMs')),
    repeat: recorded(shards, 'repeat'),
    work: total(numbersIn(records, 'work')),
    workUnit: recorded(shards, 'workUnit'),
    companions: companionsOf(records),
  };
}
