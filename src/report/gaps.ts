// How to speak of the tests that a profile has not run.

import type { Gap } from '../verdict/compare/gaps.ts';
import { isRed } from '../verdict/judge/remarks.ts';
import type { ComparedColumn } from '../verdict/matrix.ts';

/** A few tests that only some databases have are ordinary. */
const LARGE_SHARE = 0.25;
const FEWEST_OF_A_LARGE_GAP = 5;

export function isLarge({ notRun, total }: Gap): boolean {
  if (notRun.length > total / 2) return true;
  return notRun.length >= total * LARGE_SHARE && notRun.length >= FEWEST_OF_A_LARGE_GAP;
}

export function hasGapToShow(column: ComparedColumn): boolean {
  // That a profile which did not get to its tests has not run them is no news.
  const endedEarly = column.tests === 0 && isRed(column);
  return column.gap.notRun.length > 0 && !endedEarly;
}

/** Such as `99 of 100 tests (97 skipped: needs PostGIS)`. */
export function describeGap({ notRun, absent, commonestReason, total }: Gap): string {
  const share = `${notRun.length} of ${total} tests`;
  if (commonestReason) return `${share} (${commonestReason.count} skipped: ${commonestReason.text})`;
  if (absent === 0) return `${share} (skipped)`;
  if (absent === notRun.length) return `${share} (not in its reports)`;
  return `${share} (${absent} not in its reports)`;
}
