import type { Format } from './formats/detect.ts';
import type { TestCase } from './test-case.ts';

/** Formats differ in how they write a test's class and arguments, and agree only on this. */
function methodOf({ name }: TestCase): string {
  return name
    .replace(/[([<].*/s, '')
    .replace(/.*\./s, '')
    .trim();
}

const hasFailed = ({ outcome }: TestCase) => outcome === 'failed' || outcome === 'flaky';

/** Finds the files that only repeat, in another format, a run that has been counted. */
export class RepeatedRuns {
  readonly #counted = new Map<Format, { methods: Set<string>; failed: Set<string> }>();

  add(format: Format, cases: TestCase[]): void {
    const counted = this.#counted.get(format) ?? { methods: new Set(), failed: new Set() };
    this.#counted.set(format, counted);
    for (const test of cases) {
      counted.methods.add(methodOf(test));
      if (hasFailed(test)) counted.failed.add(methodOf(test));
    }
  }

  /** A file with a failure that no other format has is never a repeat. */
  isRepeat(format: Format, cases: TestCase[]): boolean {
    const others = [...this.#counted].filter(([each]) => each !== format).map(([, counted]) => counted);
    const isCounted = (test: TestCase) =>
      others.some(({ methods, failed }) => (test.outcome === 'failed' ? failed : methods).has(methodOf(test)));
    // Formats disagree on whether a test that was never started is listed.
    const ran = cases.filter(({ outcome }) => outcome !== 'skipped');
    return (ran.length > 0 ? ran : cases).every(isCounted);
  }
}
