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
}

export interface Counts {
  tests: number;
  failures: number;
  skipped: number;
}

export function countTests(cases: TestCase[]): Counts {
  const count = (wanted: Outcome) => cases.reduce((sum, { outcome }) => sum + Number(outcome === wanted), 0);
  return { tests: cases.length, failures: count('failed'), skipped: count('skipped') };
}

/** In the grid, a failure that its profile lists is told from a new one. */
export type Mark = Outcome | 'known';

const BY_WEIGHT: (Mark | undefined)[] = [undefined, 'skipped', 'passed', 'flaky', 'known', 'failed'];

/** Where several entries are one test, the heaviest stands for them all. */
export function outweighs(mark: Mark | undefined, other: Mark | undefined): boolean {
  return BY_WEIGHT.indexOf(mark) > BY_WEIGHT.indexOf(other);
}

export const SUITE_SEPARATOR = ' › ';
/** These stand, in a test's name, for what differs from one profile to the next. */
export const [ANY_PROFILE, ANY_ENGINE, ANY_URL] = ['<profile>', '<engine>', '<url>'];

/** V8 keeps a whole string alive for a slice of it. This copy lets go of the chunk of file that the text came from. */
export function copyOf(text: string): string {
  return Buffer.from(text).toString();
}
