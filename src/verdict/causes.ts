// Hundreds of failing tests often have one cause. This finds the different ones.

import { causeOf } from './failure-detail.ts';
import type { TroubledTest } from './grid.ts';

export interface Cause {
  /** Empty where the reports give no message. */
  text: string;
  /** The whole detail of its first failure. */
  detail: string;
  /** The ids of the columns. */
  on: string[];
  tests: TroubledTest[];
}

/** Once a context has failed to load, Spring fails its other tests with this, and names no cause. */
const REPEATS_EARLIER_FAILURE = /ApplicationContext failure threshold \(\d+\) exceeded/;
const FAILED_CONTEXT = /Failed to load ApplicationContext/;

/** Without what differs from one occurrence to the next: the numbers of connections, ports and objects. */
export function kindOfCause(cause: string): string {
  return cause.replace(/\(conn=\d+\) ?|@[\da-f]{5,}\b|\b0x[\da-f]+\b|(?<=:|\bport )\d{4,5}\b/g, '');
}

/** The details of one column's failures, each with that of the failure that it only repeats in its place. */
export function withOriginals(details: string[]): string[] {
  const originals = details.filter((detail) => FAILED_CONTEXT.test(detail));
  const isOneCause = new Set(originals.map((detail) => kindOfCause(causeOf(detail)))).size === 1;
  return details.map((detail) =>
    isOneCause && REPEATS_EARLIER_FAILURE.test(detail) ? (originals[0] ?? detail) : detail,
  );
}

/** Each cause of the new failures once, in the order of the tests. A test with several is under each. */
export function causesOf(failures: TroubledTest[]): Cause[] {
  const isNewOn = ({ failedOn, knownOn }: TroubledTest, id: string) => failedOn.includes(id) && !knownOn.includes(id);
  const detailsByColumn = new Map<string, Map<TroubledTest, string>>();
  for (const id of new Set(failures.flatMap(({ failedOn }) => failedOn))) {
    const failing = failures.filter((test) => isNewOn(test, id));
    const details = withOriginals(failing.map((test) => test.details.get(id) ?? ''));
    detailsByColumn.set(id, new Map(failing.map((test, index) => [test, details[index] ?? ''])));
  }
  const causes = new Map<string, Cause>();
  for (const test of failures) {
    for (const id of test.failedOn.filter((each) => isNewOn(test, each))) {
      const detail = detailsByColumn.get(id)?.get(test) ?? '';
      const text = causeOf(detail);
      const cause = causes.get(kindOfCause(text)) ?? { text, detail, on: [], tests: [] };
      causes.set(kindOfCause(text), cause);
      if (!cause.on.includes(id)) cause.on.push(id);
      if (cause.tests.at(-1) !== test) cause.tests.push(test);
    }
  }
  return [...causes.values()];
}
