import type { Place } from '../languages/places.ts';

/** `flaky`: it failed, and then passed on a retry. */
export type Outcome = 'passed' | 'failed' | 'skipped' | 'flaky';

export interface TestCase {
  /** With its class, where it has one. */
  name: string;
  /** The suites that it is in, outermost first. They tell apart two tests of one name. */
  suites: string;
  outcome: Outcome;
  /** The first lines of its failure, or why it was skipped. */
  detail: string;
  /** It stands for a file that could not be loaded, or for a process that ended. */
  isCrash?: boolean;
  place?: Place;
}

/** The same for each entry of one test. */
export const keyOf = ({ suites, name }: Pick<TestCase, 'suites' | 'name'>) => `${suites}\n${name}`;

export const hasFailed = ({ outcome }: TestCase) => outcome === 'failed';
/** Even if a retry has passed. */
export const hasEverFailed = ({ outcome }: TestCase) => outcome === 'failed' || outcome === 'flaky';
export const isSkipped = ({ outcome }: TestCase) => outcome === 'skipped';
export const hasRun = (test: TestCase) => !isSkipped(test) && !test.isCrash;

export interface Counts {
  tests: number;
  failures: number;
  skipped: number;
}

export function countTests(cases: TestCase[]): Counts {
  return { tests: cases.length, failures: cases.filter(hasFailed).length, skipped: cases.filter(isSkipped).length };
}

/** In the grid, a failure that its profile lists is told from a new one. */
export type GridOutcome = Outcome | 'known';

const BY_WEIGHT: (GridOutcome | undefined)[] = [undefined, 'skipped', 'passed', 'flaky', 'known', 'failed'];

/** Where several entries are one test, the heaviest stands for them all. */
export function outweighs(outcome: GridOutcome | undefined, other: GridOutcome | undefined): boolean {
  return BY_WEIGHT.indexOf(outcome) > BY_WEIGHT.indexOf(other);
}

/** V8 keeps a whole string alive for a slice of it. This copy lets go of the chunk of file that the text came from. */
export function copyOf(text: string): string {
  return Buffer.from(text).toString();
}
