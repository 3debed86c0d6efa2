// Hundreds of failing tests often have one cause. These rules say which failures are alike.

import { causeOf } from './failure-detail.ts';

/** Once a context has failed to load, Spring fails its other tests with this, and names no cause. */
const REPEATS_EARLIER_FAILURE = /ApplicationContext failure threshold \(\d+\) exceeded/;
const FAILED_CONTEXT = /Failed to load ApplicationContext/;

const CONNECTION_NUMBER = /\(conn=\d+\) ?/;
const OBJECT_HASH = /@[\da-f]{5,}\b/;
const MEMORY_ADDRESS = /\b0x[\da-f]+\b/;
const PORT = /(?<=:|\bport )\d{4,5}\b/;
const INCIDENTAL = new RegExp(
  [CONNECTION_NUMBER, OBJECT_HASH, MEMORY_ADDRESS, PORT].map(({ source }) => source).join('|'),
  'g',
);

/** Without what differs from one occurrence to the next. */
export function kindOfCause(cause: string): string {
  return cause.replace(INCIDENTAL, '');
}

/** The details of one column's failures, each with that of the failure that it only repeats in its place. */
export function withOriginals(details: string[]): string[] {
  const originals = details.filter((detail) => FAILED_CONTEXT.test(detail));
  const kinds = new Set(originals.map((detail) => kindOfCause(causeOf(detail))));
  const [original] = originals;
  if (!original || kinds.size > 1) return details;
  return details.map((detail) => (REPEATS_EARLIER_FAILURE.test(detail) ? original : detail));
}
