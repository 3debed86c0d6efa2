// A runner that writes no report may still say, as it ends, how many tests it has run.

import { withoutColours } from '../shared/words.ts';
import { BY_COMMAND } from './registry.ts';

const RAN = BY_COMMAND.flatMap(({ summaries }) => summaries?.ran ?? []);
const SKIPPED = BY_COMMAND.flatMap(({ summaries }) => summaries?.skipped ?? []);

/** What some lines of output add to the number of tests that ran. It may be less than 0. */
export function testsInSummary(lines: string): number {
  const plain = withoutColours(lines);
  const sumOf = (patterns: RegExp[]) =>
    patterns.flatMap((pattern) => [...plain.matchAll(pattern)]).reduce((sum, [, count]) => sum + Number(count), 0);
  return sumOf(RAN) - sumOf(SKIPPED);
}
