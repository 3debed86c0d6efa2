import type { ProfileResult, Report } from './report.ts';

function countsOf({ tests, failures, skipped }: ProfileResult) {
  return { tests, failures, skipped };
}

function detailsOf(profile: ProfileResult) {
  const { status, use, engine, server, setupMs, testMs, repeat, reasons, notes, serverErrors } = profile;
  return { status, use, engine, server, setupMs, testMs, repeat, reasons, notes, serverErrors };
}

/** The public JSON form. */
export function reportJson({ result, profiles, failures, flaky, errors }: Report): unknown {
  return {
    result,
    profiles: Object.fromEntries(profiles.map((profile) => [profile.name, countsOf(profile)])),
    failures: failures.map(({ test, failedOn, passedOn }) => ({ test, failedOn, passedOn })),
    flaky: flaky.map(({ test, retriedOn }) => ({ test, retriedOn })),
    details: Object.fromEntries(profiles.map((profile) => [profile.name, detailsOf(profile)])),
    errors,
  };
}
