import { type AxisValues, axesOf, columnOf, type Job } from '../matrix/job.ts';
import { failsProof, type Use } from '../shared/proof.ts';
import type { Counts, Evidence } from './evidence.ts';
import type { RunRecord } from './run-record.ts';
import { judge, type Verdict } from './verdict.ts';

/** `not-used`: the command has ended well, ran no test that we know of, and left the database alone. */
type Status = 'passed' | 'not-used' | 'failed' | 'allowed-failure';

/** One profile with one value of each axis, in all its shards. */
export interface Column
  extends Counts,
    Verdict,
    Pick<RunRecord, 'engine' | 'server' | 'setupMs' | 'testMs' | 'repeat'> {
  id: string;
  /** For people. */
  name: string;
  profile: string;
  axes: AxisValues;
  status: Status;
  use: Use;
  /** Only for a column that is red. */
  serverErrors: string[];
}

export interface JobEvidence {
  job: Job;
  evidence: Evidence;
}

/** Of the shards' uses, the first of these that any has is the column's. */
const USE_ORDER: Use[] = ['mixed', 'used', 'unknown', 'unused'];

/** Each remark once. One that not every shard has says whose it is. */
function joinRemarks(remarksByShard: string[][], shards: JobEvidence[]): string[] {
  return [...new Set(remarksByShard.flat())].map((remark) => {
    const whose = shards.filter((_, index) => remarksByShard[index]?.includes(remark)).map(({ job }) => job.shard);
    return whose.length === shards.length ? remark : `shard ${whose.join(', ')}: ${remark}`;
  });
}

function verdictOf(shards: JobEvidence[], use: Use): Verdict {
  const verdicts = shards.map(({ evidence }) => judge(evidence));
  const reasons = joinRemarks(
    verdicts.map((verdict) => verdict.reasons),
    shards,
  );
  const notes = joinRemarks(
    verdicts.map((verdict) => verdict.notes),
    shards,
  );
  const [
    {
      job,
      evidence: { record },
    },
  ] = shards as [JobEvidence];
  const isWhole = shards.length === job.shards;
  const ranTests = shards.some(({ evidence }) => evidence.tests > evidence.skipped || evidence.record?.expectsTests);
  if (!isWhole || reasons.length > 0 || !failsProof(use, record?.proof ?? 'off', ranTests)) return { reasons, notes };
  const remark = record?.useRemark ?? use;
  return { reasons: [remark], notes: notes.filter((note) => note !== remark) };
}

function statusOf({ reasons }: Verdict, use: Use, job: Job, record: RunRecord | undefined): Status {
  if (reasons.length > 0) return (job['allow-failure'] ?? record?.allowFailure) ? 'allowed-failure' : 'failed';
  return use === 'unused' && record?.proof !== 'off' ? 'not-used' : 'passed';
}

/** `shards` are the jobs of one column: one, unless it is sharded. */
export function columnFrom(shards: JobEvidence[]): Column {
  const [{ job }] = shards as [JobEvidence];
  const records = shards.flatMap(({ evidence }) => evidence.record ?? []);
  const uses = shards.map(({ evidence }) => evidence.record?.use ?? 'unknown');
  const use = USE_ORDER.find((each) => uses.includes(each)) ?? 'unknown';
  const verdict = verdictOf(shards, use);
  const total = (count: keyof Counts) => shards.reduce((sum, { evidence }) => sum + evidence[count], 0);
  const longest = (time: 'setupMs' | 'testMs') =>
    records.flatMap((record) => record[time] ?? []).sort((a, b) => b - a)[0];
  const first = (key: 'engine' | 'server' | 'repeat') => records.find((record) => record[key])?.[key];
  return {
    ...columnOf(job),
    ...verdict,
    profile: job.profile,
    axes: axesOf(job),
    status: statusOf(verdict, use, job, records[0]),
    use,
    serverErrors: verdict.reasons.length > 0 ? records.flatMap((record) => record.serverErrors ?? []) : [],
    tests: total('tests'),
    failures: total('failures'),
    skipped: total('skipped'),
    engine: first('engine') ?? job.engine,
    server: first('server'),
    setupMs: longest('setupMs'),
    testMs: longest('testMs'),
    repeat: first('repeat'),
  };
}
