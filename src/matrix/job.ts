import type { EngineName } from '../engines/registry.ts';
import type { Source } from '../plan/plan.ts';
import { isSafeName, MAX_JOBS } from '../profiles/rules.ts';
import { UsageError } from '../shared/errors/errors.ts';

/** One entry of the matrix. Each axis is a key of its own beside these. It never holds a URL or a credential. */
export interface Job {
  profile: string;
  engine?: EngineName;
  source?: Source;
  'allow-failure'?: boolean;
  /** Unique, and safe in a path. Unset: the profile's name. */
  id?: string;
  /** For people, where the profile's name does not say it all. */
  name?: string;
  /** From 1. */
  shard?: number;
  shards?: number;
  'runs-on'?: string | string[];
}

export type AxisValues = Record<string, string>;

/** No axis can have one of these names. The last two are GitHub's own. */
export const OWN_KEYS = [
  'profile',
  'engine',
  'source',
  'allow-failure',
  'id',
  'name',
  'shard',
  'shards',
  'runs-on',
  'include',
  'exclude',
];

const SHARD_IN_ID = /_shard-\d+$/;
const SHARD_IN_NAME = /, \d+\/\d+$/;

export const idOf = (job: Job) => job.id ?? job.profile;

export function axesOf(job: Job): AxisValues {
  // A matrix of one's own may have other keys, but has no id that is made of them.
  if (idOf(job) === job.profile) return {};
  return Object.fromEntries(Object.entries(job).filter(([key]) => !OWN_KEYS.includes(key)));
}

/** `node 22, driver pg`. Empty with no axes. */
export function describeAxes(values: AxisValues): string {
  return Object.entries(values)
    .map((pair) => pair.join(' '))
    .join(', ');
}

/** The shards of one job share a column of the report, which has this id and this name. */
export function columnOf(job: Job): { id: string; name: string } {
  const [id, name = id] = [idOf(job), job.name];
  return job.shard ? { id: id.replace(SHARD_IN_ID, ''), name: name.replace(SHARD_IN_NAME, '') } : { id, name };
}

/** One shard of a job, which may itself be a shard. */
export function shardOf(job: Job, shard: number, shards: number): Job {
  const { id, name } = columnOf(job);
  return { ...job, id: `${id}_shard-${shard}`, name: `${name}, ${shard}/${shards}`, shard, shards };
}

export function variableOfAxis(axis: string): string {
  return `DB_AXIS_${axis.toUpperCase().replaceAll('-', '_')}`;
}

export function variablesOfJob(job: Job): Record<string, string> {
  const variables = Object.fromEntries(
    Object.entries(axesOf(job)).map(([axis, value]) => [variableOfAxis(axis), value]),
  );
  return job.shard ? { ...variables, DB_SHARD: String(job.shard), DB_SHARDS: String(job.shards) } : variables;
}

/** Whether a value from outside can be taken for a job. Its id becomes a path. */
export function isJob(value: unknown): value is Job {
  const job = value as Job | null;
  if (typeof job?.profile !== 'string' || !isSafeName(job.profile)) return false;
  const { id = job.profile, name = id, shard, shards = 0 } = job;
  const isOfProfile =
    typeof id === 'string' && id.startsWith(job.profile) && /^(_[\w.-]{1,180})?$/.test(id.slice(job.profile.length));
  const hasRightShard =
    shard === undefined || (Number.isInteger(shard) && shard >= 1 && shard <= shards && shards <= MAX_JOBS);
  return (
    isOfProfile &&
    typeof name === 'string' &&
    hasRightShard &&
    Object.values(axesOf(job)).every((each) => typeof each === 'string')
  );
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function parseJob(text: string): Job {
  const job = parsed(text);
  if (isJob(job)) return job;
  throw new UsageError("job: this is no entry of a scan's matrix.", { remedy: 'Pass ${{ toJSON(matrix) }}.' });
}

export function parseMatrix(text: string): Job[] {
  const jobs = (parsed(text) as { include?: unknown } | undefined)?.include;
  if (Array.isArray(jobs) && jobs.every(isJob)) return jobs;
  throw new UsageError('matrix: this is not the matrix of a scan.', {
    remedy: 'Pass the scan\'s "matrix" output unchanged.',
  });
}
