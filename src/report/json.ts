import type { ProfileResult, Report } from './report.ts';

function countsOf({ tests, failures, skipped }: ProfileResult) {
  return { tests, failures, skipped };
}

function detailsOf({ status, engine, server, setupMs, testMs, repeat, reasons, notes }: ProfileResult) {
  return { status, engine, server, setupMs, testMs, repeat, reasons, notes };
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
