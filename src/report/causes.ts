// Groups the failing tests by their cause, so that each is shown once.

import { kindOfCause, withOriginals } from '../verdict/causes.ts';
import type { FailedTest } from '../verdict/compare/grid.ts';
import { causeOf } from '../verdict/failure-detail.ts';

export interface Cause {
  /** Empty where the reports give no message. */
  text: string;
  /** The whole detail of its first failure. */
  detail: string;
  /** The ids of the columns. */
  on: string[];
  tests: FailedTest[];
  /** The ids of the columns where each of them has this cause. */
  columnsByTest: Map<FailedTest, string[]>;
}

/** The ids of the columns where it has failed, and is not listed. */
function newlyFailedOn({ failedOn, knownOn }: FailedTest): string[] {
  return failedOn.filter((id) => !knownOn.includes(id));
}

/** The detail of each new failure in one column. */
function detailsIn(id: string, failures: FailedTest[]): Map<FailedTest, string | undefined> {
  const failing = failures.filter(({ failedOn, knownOn }) => failedOn.includes(id) && !knownOn.includes(id));
  const details = withOriginals(failing.map((test) => test.details.get(id) ?? ''));
  return new Map(failing.map((test, index) => [test, details[index]]));
}

/** Each cause of the new failures once, in the order of the tests. A test with several is under each. */
export function causesOf(failures: FailedTest[]): Cause[] {
  const ids = [...new Set(failures.flatMap(newlyFailedOn))];
  const detailsByColumn = new Map(ids.map((id) => [id, detailsIn(id, failures)]));
  const causes = new Map<string, Cause>();
  for (const test of failures) {
    for (const id of newlyFailedOn(test)) {
      const detail = detailsByColumn.get(id)?.get(test) ?? '';
      const text = causeOf(detail);
      const kind = kindOfCause(text);
      const cause: Cause = causes.get(kind) ?? { text, detail, on: [], tests: [], columnsByTest: new Map() };
      causes.set(kind, cause);
      if (!cause.on.includes(id)) cause.on.push(id);
      if (cause.tests.at(-1) !== test) cause.tests.push(test);
      cause.columnsByTest.set(test, [...(cause.columnsByTest.get(test) ?? []), id]);
    }
  }
  return [...causes.values()];
}
