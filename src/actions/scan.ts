import { matrixEntry, matrixJson } from '../matrix/matrix.ts';
import type { Profile } from '../profiles/profile.ts';
import { originOf, requireSound, type Scan, scan } from '../profiles/scan.ts';
import { code, plain, tableHead, tableRow } from '../shared/formats/markdown.ts';
import { type Step, setOutputs, writeSummary } from './action.ts';

const MOST_SKIPPED = 500;

function summaryOf({ selected, skipped, note }: Scan, root: string): string {
  const row = (profile: Profile, status: string) => {
    const { engine, source } = matrixEntry(profile);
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

export async function scanStep({ settings, log }: Step): Promise<boolean> {
  const result = await scan(settings, log);
  const { selected, skipped } = result;
  requireSound(selected, settings.root, log);
  const names = selected.map(({ name }) => name);
  for (const { profile, reason } of skipped) log.info(`Skipping "${profile.name}" (${reason})`);
  log.info(names.length > 0 ? `Profiles: ${names.join(', ')}` : 'Every profile is skipped, so no database is tested');
  setOutputs({
    matrix: matrixJson(selected),
    profiles: JSON.stringify(names),
    count: String(names.length),
    'has-profiles': String(names.length > 0),
  });
  await writeSummary(summaryOf(result, settings.root));
  return true;
}
