/** `flaky`: it failed, and then passed on a retry. */
export type Outcome = 'passed' | 'failed' | 'skipped' | 'flaky';

export interface TestCase {
  /** With its class, where it has one. */
  name: string;
  /** The suites that it is in, outermost first. They tell apart two tests of one name. */
  suites: string;
  outcome: Outcome;
  /** The first lines of its failure. */
  detail: string;
}

export const SUITE_SEPARATOR = ' › ';

/** V8 keeps a whole string alive for a slice of it. This copy lets go of the chunk of file that the text came from. */
export function copyOf(text: string): string {
  return Buffer.from(text).toString();
}
