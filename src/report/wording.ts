import type { ProfileResult, Report, TroubledTest } from './report.ts';

export const COLUMNS = ['Profile', 'Result', 'Engine', 'Server', 'Set-up', 'Test time', 'Tests', 'Failed', 'Skipped'];

function duration(ms: number | undefined): string {
  if (ms === undefined) return '';
  const seconds = Math.round(ms / 1000);
  return seconds < 60 ? `${(ms / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function rowOf({
  name,
  status,
  engine = '',
  server = '',
  setupMs,
  testMs,
  tests,
  failures,
  skipped,
}: ProfileResult): string[] {
  const result = status === 'allowed-failure' ? 'failed (allowed)' : status;
  return [name, result, engine, server, duration(setupMs), duration(testMs), ...[tests, failures, skipped].map(String)];
}

export function headline({ result, profiles }: Report): string {
  const named = (status: ProfileResult['status']) =>
    profiles.filter((profile) => profile.status === status).map(({ name }) => name);
  const [failed, allowed] = [named('failed'), named('allowed-failure')];
  if (failed.length > 0)
    return `Failed on ${failed.length} of ${profiles.length} databases: ${failed.slice(0, 12).join(', ')}${failed.length > 12 ? ', …' : ''}`;
  if (result === 'failure') return 'Failed';
  if (profiles.length === 0) return 'Skipped: no profile is selected, so no database was tested';
  return `Passed on ${profiles.length - allowed.length} of ${profiles.length} databases${allowed.length > 0 ? `; allowed to fail: ${allowed.join(', ')}` : ''}`;
}

export function whereItFails({ failedOn, passedOn }: TroubledTest, { profiles }: Report): string {
  if (failedOn.length === profiles.length) return 'fails everywhere';
  return passedOn.length > 0 ? `fails only on ${failedOn.join(', ')}` : `fails wherever it ran: ${failedOn.join(', ')}`;
}

/** Tests that tell databases apart come first. */
export function byInterest(failures: TroubledTest[]): TroubledTest[] {
  return failures.toSorted((a, b) => Number(a.passedOn.length === 0) - Number(b.passedOn.length === 0));
}

export function repeatCommand({ name, repeat }: ProfileResult): string {
  return repeat ?? `db-matrix run --only ${name} -- YOUR-TEST-COMMAND`;
}
