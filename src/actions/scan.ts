import path from 'node:path';
import { toolchainOutputs } from '../languages/toolchains.ts';
import type { Job } from '../matrix/job.ts';
import { makeJobs, matrixJson, profileEntry } from '../matrix/matrix.ts';
import type { GitRunner } from '../profiles/changed.ts';
import type { Profile } from '../profiles/profile.ts';
import { originOf, requireSound, type Scan, scan } from '../profiles/scan.ts';
import { code, plain, tableHead, tableRow } from '../shared/formats/markdown.ts';
import { type Step, setOutputs, writeSummary } from './action.ts';

const MOST_SKIPPED = 500;
const ALL_SKIPPED = 'Every profile is skipped, so no database is tested';

/** The scan leaves nothing to tear down, so git needs no time limit here: the runner cancels the step. */
const runGit: GitRunner = async (args, cwd) => {
  // Loaded on use, since most scans start no process.
  const { getExecOutput } = await import('@actions/exec');
  return getExecOutput('git', args, { cwd, silent: true, ignoreReturnCode: true });
};

function summaryOf({ selected, skipped, note }: Scan, root: string): string {
  const row = (profile: Profile, status: string) => {
    const { engine, source } = profileEntry(profile);
    return tableRow([plain(profile.name), plain(status), engine, source, code(originOf(profile.origin, root))]);
  };
  const title =
    selected.length > 0 ? `${selected.length} of ${selected.length + skipped.length} profiles run` : ALL_SKIPPED;
  return [
    `### ${title}\n\n${note ? `${plain(note)}\n\n` : ''}`,
    tableHead(['Profile', 'Status', 'Engine', 'Source', 'Defined in']),
    ...selected.map((profile) => row(profile, profile.allowFailure ? 'runs, and may fail' : 'runs')),
    ...skipped.slice(0, MOST_SKIPPED).map(({ profile, reason }) => row(profile, `skipped (${reason})`)),
    skipped.length > MOST_SKIPPED ? `\n${skipped.length - MOST_SKIPPED} more are skipped.\n` : '',
  ].join('');
}

/** A profile that `exclude` has left with no job is skipped too. */
function afterExclusions(found: Scan, jobs: Job[]): Scan {
  const hasJob = ({ name }: Profile) => jobs.some(({ profile }) => profile === name);
  const selected = found.selected.filter(hasJob);
  const excluded = found.selected.filter((profile) => !hasJob(profile));
  const skipped = [...found.skipped, ...excluded.map((profile) => ({ profile, reason: 'exclude' }))];
  const notes = found.note ? [found.note] : [];
  if (jobs.length > selected.length) notes.push(`They make ${jobs.length} jobs.`);
  return { selected, skipped, note: notes.join(' ') };
}

export async function scanStep({ inputs, settings, log }: Step): Promise<boolean> {
  const found = await scan(settings, log, runGit);
  requireSound(found.selected, settings.root, log);
  const jobs = makeJobs(found, settings, log);
  const result = afterExclusions(found, jobs);
  const names = result.selected.map(({ name }) => name);
  for (const { profile, reason } of result.skipped) log.info(`Skipping "${profile.name}" (${reason})`);
  log.info(names.length > 0 ? `Profiles: ${names.join(', ')}` : ALL_SKIPPED);
  const workingDirectory = path.resolve(settings.cwd, inputs.value('working-directory') ?? '.');
  setOutputs({
    matrix: matrixJson(jobs),
    profiles: JSON.stringify(names),
    count: String(names.length),
    'has-profiles': String(names.length > 0),
    ...toolchainOutputs(settings.root, workingDirectory, jobs, log),
  });
  await writeSummary(summaryOf(result, settings.root));
  return true;
}
