import { classify } from '../plan/classify.ts';
import type { Profile } from '../profiles/profile.ts';
import { MAX_JOBS } from '../profiles/rules.ts';
import type { Scan } from '../profiles/scan.ts';
import { UsageError } from '../shared/errors/errors.ts';
import { digest } from '../shared/files/digest.ts';
import type { Logger } from '../shared/log.ts';
import type { MatrixSettings } from '../shared/settings.ts';
import { type Axes, type Exclusion, readAxes, readExclusions } from './axes.ts';
import { type AxisValues, describeAxes, idOf, type Job, shardOf } from './job.ts';

const LONGEST_AXES_IN_ID = 100;
/** Far more than `exclude` could bring down to the limit. They are counted, and not made. */
export const MOST_COMBINATIONS = 20_000;

export function profileEntry(profile: Profile) {
  return { profile: profile.name, ...classify(profile), 'allow-failure': profile.allowFailure };
}

/** `node-22_driver-pg`. If that is not safe or may not be unique, a digest of the values makes it so. */
function axesInId(values: AxisValues): string {
  const written = Object.entries(values)
    .map(([axis, value]) => `${axis}-${value}`)
    .join('_');
  const isPlain = Object.values(values).every((value) => /^[a-z\d.-]*[a-z\d]$/.test(value));
  if (isPlain && written.length <= LONGEST_AXES_IN_ID) return written;
  return `${written.replace(/[^\w.-]+/g, '-').slice(0, LONGEST_AXES_IN_ID)}-${digest(values, 8)}`;
}

function jobOf(profile: Profile, values: AxisValues): Job {
  const job: Job = { ...profileEntry(profile), id: profile.name };
  if (profile.runsOn) job['runs-on'] = profile.runsOn;
  if (Object.keys(values).length === 0) return job;
  const name = `${profile.name}, ${describeAxes(values)}`;
  return { ...job, ...values, id: `${profile.name}_${axesInId(values)}`, name };
}

function combinationsOf(axes: Axes): AxisValues[] {
  let combinations: AxisValues[] = [{}];
  for (const [axis, values] of Object.entries(axes)) {
    combinations = combinations.flatMap((others) => values.map((value) => ({ ...others, [axis]: value })));
  }
  return combinations;
}

function tooMany(count: number, profiles: number): UsageError {
  const what =
    count === profiles ? `${count} profiles are selected` : `The profiles, axes and shards make ${count} jobs`;
  return new UsageError(`${what}, and GitHub allows ${MAX_JOBS} in a matrix.`, {
    remedy: 'List fewer values or shards, or leave some out with "exclude", "only" or "ignore".',
  });
}

function jobsOfProfile(profile: Profile, axes: Axes, exclusions: Exclusion[], used: Set<Exclusion>): Job[] {
  // A profile with a runner of its own runs there once, whatever the others run on.
  const { os: _, ...withoutOs } = axes;
  const jobs: Job[] = [];
  const known = classify(profile);
  for (const values of combinationsOf(profile.runsOn ? withoutOs : axes)) {
    const matching = exclusions.filter(({ matches }) => matches(profile, { ...known, ...values }));
    for (const exclusion of matching) used.add(exclusion);
    if (matching.length === 0) jobs.push(jobOf(profile, values));
  }
  return jobs;
}

function refuseSameIds(jobs: Job[]): void {
  const ids = jobs.map((job) => idOf(job).toLowerCase());
  const twice = ids.find((id, index) => ids.indexOf(id) < index);
  if (twice) throw new UsageError(`Two jobs would have the id "${twice}".`, { remedy: 'Rename one of the profiles.' });
}

/** The selected profiles × the axes, without what is excluded, each in its shards. `most` is a matrix's limit. */
export function makeJobs({ selected, skipped }: Scan, settings: MatrixSettings, log: Logger, most = MAX_JOBS): Job[] {
  const axes = readAxes(settings.axes);
  const exclusions = readExclusions(settings.exclude, axes);
  const combinations = Object.values(axes).reduce((count, values) => count * values.length, selected.length);
  if (combinations > MOST_COMBINATIONS) throw tooMany(combinations * (settings.shards ?? 1), selected.length);

  const used = new Set<Exclusion>();
  const unsharded = selected.flatMap((profile) => {
    const shards = profile.shards ?? settings.shards ?? 1;
    return jobsOfProfile(profile, axes, exclusions, used).map((job) => ({ job, shards }));
  });
  const count = unsharded.reduce((sum, { shards }) => sum + shards, 0);
  if (count > most || unsharded.some(({ shards }) => shards > MAX_JOBS)) throw tooMany(count, selected.length);
  // With some profiles skipped, a map may be meant for those.
  if (skipped.length === 0) {
    if (count === 0)
      throw new UsageError('exclude: it leaves no job, so nothing would be tested.', { remedy: 'Exclude less.' });
    for (const { text } of exclusions.filter((each) => !used.has(each))) log.warn(`exclude: ${text} matches no job.`);
  }
  const jobs = unsharded.flatMap(({ job, shards }) =>
    shards === 1 ? [job] : Array.from({ length: shards }, (_, index) => shardOf(job, index + 1, shards)),
  );
  refuseSameIds(jobs);
  return jobs;
}

export function matrixJson(jobs: Job[]): string {
  return JSON.stringify({ include: jobs });
}
