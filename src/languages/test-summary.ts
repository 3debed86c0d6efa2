// A runner that writes no report may still say, as it ends, how many tests it has run.

import { withoutColours } from '../shared/words.ts';

/** Each finds a number in a summary: unittest and Django; pytest; Mocha; Node; Jest and Vitest. */
const RAN = [
  /^Ran (\d+) tests? in /gm,
  /^(?:=+ )?(?:\d+ failed, )?(\d+) passed\b.* in [\d.]+s/gm,
  /^ +(\d+) passing \(/gm,
  /^[#ℹ] pass (\d+)$/gm,
  /^ *Tests:? .*?\b(\d+) passed\b/gm,
];
/** unittest counts these among those that it "ran". */
const SKIPPED = /^(?:OK|FAILED) \(.*\bskipped=(\d+)/gm;

/** What some lines of output add to the number of tests that ran. It may be less than 0. */
export function testsInSummary(lines: string): number {
  const plain = withoutColours(lines);
  const sumOf = (pattern: RegExp) => [...plain.matchAll(pattern)].reduce((sum, [, count]) => sum + Number(count), 0);
  return RAN.reduce((sum, pattern) => sum + sumOf(pattern), 0) - sumOf(SKIPPED);
}

export function namesNoReport(command: string): boolean {
  return !/junit|\.xml|trx|\b(mvn|gradle)/i.test(command);
}
