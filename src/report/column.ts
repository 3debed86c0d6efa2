import { type AxisValues, axesOf, columnOf } from '../matrix/job.ts';
import type { Evidence } from '../verdict/evidence.ts';
import { judge, type Verdict } from '../verdict/judge/judge.ts';
import type { RunRecord } from '../verdict/run-record.ts';

/** One profile with one value of each axis, in all its shards. */
export interface Column
  extends Verdict,
    Pick<RunRecord, 'engine' | 'server' | 'setupMs' | 'testMs' | 'repeat' | 'work' | 'workUnit'> {
  id: string;
  /** For people. */
  name: string;
  profile: string;
  axes: AxisValues;
  /** Only for a column that is red. */
  serverErrors: string[];
}

/** `shards` are the jobs of one column: one, unless it is sharded. `onlyElsewhere` is the judge's. */
export function columnFrom(shards: Evidence[], onlyElsewhere?: number): Column {
  const [{ job }] = shards as [Evidence];
  const records = shards.flatMap(({ record }) => record ?? []);
  const verdict = judge(shards, onlyElsewhere);
  const all = (key: 'setupMs' | 'testMs' | 'work') => records.flatMap((record) => record[key] ?? []);
  const longest = (time: 'setupMs' | 'testMs') => all(time).sort((a, b) => b - a)[0];
  const first = <Key extends keyof RunRecord>(key: Key) => records.find((record) => record[key])?.[key];
  return {
    ...columnOf(job),
    ...verdict,
    profile: job.profile,
    axes: axesOf(job),
    serverErrors: verdict.reasons.length > 0 ? records.flatMap((record) => record.serverErrors ?? []) : [],
    engine: first('engine') ?? job.engine,
    server: first('server'),
    setupMs: longest('setupMs'),
    testMs: longest('testMs'),
    repeat: first('repeat'),
    work: all('work').length > 0 ? all('work').reduce((sum, work) => sum + work) : undefined,
    workUnit: first('workUnit'),
  };
}
