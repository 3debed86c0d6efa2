import path from 'node:path';
import { toolchainOutputs } from '../languages/toolchains.ts';
import { makeJobs, matrixJson, profileEntry } from '../matrix/matrix.ts';
import type { Profile } from '../profiles/profile.ts';
import { originOf, requireSound, type Scan, scan } from '../profiles/scan.ts';
import { code, plain, tableHead, tableRow } from '../shared/formats/markdown.ts';
import { type Step, setOutputs, writeSummary } from './action.ts';

const MOST_SKIPPED = 500;

function summaryOf({ selected, skipped, note }: Scan, root: string): string {
  const row = (profile: Profile, status: string) => {
    const { engine, source } = profileEntry(profile);
    return tableRow([plain(profile.name), plain(status), engine, source, code(originOf(profile.origin, root))]);
  };
  const title =
    selected.length > 0
      ? `${selected.length} of ${selected.length + skipped.length} profiles run`
      : 'Every profile is skipped, so no database is tested';
  return [
    `### ${title}\n\n${note ? `${plain(note)}\n\n` : ''}`,
    tableHead(['Profile', 'Status', 'Engine', 'Source', 'Defined in']),
    ...selected.map((profile) => row(profile, profile.allowFailure ? 'runs, and may fail' : 'runs')),
    ...skipped.slice(0, MOST_SKIPPED).map(({ profile, reason }) => row(profile, `skipped (${reason})`)),
    skipped.length > MOST_SKIPPED ? `\n${skipped.length - MOST_SKIPPED} more are skipped.\n` : '',
  ].join('');
}

export async function scanStep({ inputs, settings, log }: Step): Promise<boolean> {
  const result = await scan(settings, log);
  requireSound(result.selected, settings.root, log);
  const jobs = makeJobs(result, settings, log);
  const excluded = result.selected.filter(({ name }) => !jobs.some(({ profile }) => profile === name));
  const selected = result.selected.filter((profile) => !excluded.includes(profile));
  const skipped = [...result.skipped, ...excluded.map((profile) => ({ profile, reason: 'exclude' }))];
  const note = [result.note, jobs.length > selected.length && `They make ${jobs.length} jobs.`]
    .filter(Boolean)
    .join(' ');
  const names = selected.map(({ name }) => name);
  for (const { profile, reason } of skipped) log.info(`Skipping "${profile.name}" (${reason})`);
  log.info(names.length > 0 ? `Profiles: ${names.join(', ')}` : 'Every profile is skipped, so no database is tested');
  setOutputs({
    matrix: matrixJson(jobs),
    profiles: JSON.stringify(names),
    count: String(names.length),
    'has-profiles': String(names.length > 0),
    ...toolchainOutputs(settings.root, path.resolve(settings.cwd, inputs.value('working-directory') ?? '.')),
  });
  await writeSummary(summaryOf({ selected, skipped, note }, settings.root));
  return true;
}
