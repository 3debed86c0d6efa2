import { hasEverFailed, hasFailed, isSkipped, type TestCase } from '../test-case.ts';
import type { Format } from './detect.ts';

/** Formats differ in how they write a test's class and arguments, and agree only on this. */
function methodOf({ name }: TestCase): string {
  const withoutArguments = name.replace(/[([<].*/s, '');
  return withoutArguments.slice(withoutArguments.lastIndexOf('.') + 1).trim();
}

/** Finds the files that only repeat, in another format, a run that has been counted. */
export class RepeatedRuns {
  readonly #counted = new Map<Format, { methods: Set<string>; failed: Set<string> }>();

  add(format: Format, cases: TestCase[]): void {
    const counted = this.#counted.get(format) ?? { methods: new Set(), failed: new Set() };
    this.#counted.set(format, counted);
    for (const test of cases) {
      counted.methods.add(methodOf(test));
      if (hasEverFailed(test)) counted.failed.add(methodOf(test));
    }
  }

  /** A file with a failure that no other format has is never a repeat. */
  isRepeat(format: Format, cases: TestCase[]): boolean {
    // Formats disagree on whether a test that was never started is listed.
    const ran = cases.filter((test) => !isSkipped(test));
    const compared = ran.length > 0 ? ran : cases;
    return compared.every((test) => this.#isCountedElsewhere(test, format));
  }

  #isCountedElsewhere(test: TestCase, ownFormat: Format): boolean {
    for (const [format, { methods, failed }] of this.#counted) {
      const candidates = hasFailed(test) ? failed : methods;
      if (format !== ownFormat && candidates.has(methodOf(test))) return true;
    }
    return false;
  }
}
