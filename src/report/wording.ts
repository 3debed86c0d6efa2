import type { TroubledTest } from './grid.ts';
import type { ProfileResult, Report } from './report.ts';

export const COLUMNS = [
  'Profile',
  'Result',
  'Engine',
  'Server',
  'Set-up',
  'Test time',
  'Tests',
  'Failed',
  'Skipped',
  'Use',
];

const RESULTS = { passed: 'passed', 'not-used': 'not used', failed: 'failed', 'allowed-failure': 'failed (allowed)' };

const MOST_NAMES = 12;

function duration(ms: number | undefined): string {
  if (ms === undefined) return '';
  const seconds = Math.round(ms / 1000);
  return seconds < 60 ? `${(ms / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** A profile's cells, in the order of `COLUMNS`. */
export function rowOf(profile: ProfileResult): string[] {
  return [
    profile.name,
    RESULTS[profile.status],
    profile.engine ?? '',
    profile.server ?? '',
    duration(profile.setupMs),
    duration(profile.testMs),
    String(profile.tests),
    String(profile.failures),
    String(profile.skipped),
    profile.use,
  ];
}

function namesOf(profiles: ProfileResult[]): string {
  const names = profiles.slice(0, MOST_NAMES).map(({ name }) => name);
  if (profiles.length > MOST_NAMES) names.push('…');
  return names.join(', ');
}

export function headline({ result, profiles }: Report): string {
  const share = (part: ProfileResult[]) => `${part.length} of ${profiles.length} databases`;
  const failed = profiles.filter(({ status }) => status === 'failed');
  if (failed.length > 0) return `Failed on ${share(failed)}: ${namesOf(failed)}`;
  if (result === 'failure') return 'Failed';
  if (profiles.length === 0) return 'Skipped: no profile is selected, so no database was tested';

  const notUsed = profiles.filter(({ status }) => status === 'not-used');
  if (notUsed.length === profiles.length) return `No database was used: ${namesOf(notUsed)}`;
  const parts = [`Passed on ${share(profiles.filter(({ status }) => status === 'passed'))}`];
  if (notUsed.length > 0) parts.push(`not used: ${namesOf(notUsed)}`);
  const allowed = profiles.filter(({ status }) => status === 'allowed-failure');
  if (allowed.length > 0) parts.push(`allowed to fail: ${namesOf(allowed)}`);
  return parts.join('; ');
}

/** The first line of each reason and note, with its profile. */
export function remarksOf({ profiles }: Report): { name: string; remark: string }[] {
  return profiles.flatMap(({ name, reasons, notes }) =>
    [...reasons, ...notes].map((text) => ({ name, remark: text.split('\n', 1)[0] ?? '' })),
  );
}

export function whereItFails({ failedOn, passedOn }: TroubledTest, { profiles }: Report): string {
  if (failedOn.length === profiles.length) return 'fails everywhere';
  if (passedOn.length > 0) return `fails only on ${failedOn.join(', ')}`;
  return `fails wherever it ran: ${failedOn.join(', ')}`;
}

/** Tests that tell databases apart come first. */
export function byInterest(failures: TroubledTest[]): TroubledTest[] {
  const passSomewhere = failures.filter(({ passedOn }) => passedOn.length > 0);
  const passNowhere = failures.filter(({ passedOn }) => passedOn.length === 0);
  return [...passSomewhere, ...passNowhere];
}

/** For each profile that has failed, the command that runs it again. */
export function repeatCommands({ profiles }: Report): string[] {
  return profiles
    .filter(({ reasons }) => reasons.length > 0)
    .map(({ name, repeat }) => repeat ?? `db-matrix run --only ${name} -- YOUR-TEST-COMMAND`);
}
