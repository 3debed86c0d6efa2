import type { KnownFailure } from '../profiles/known-failures.ts';
import { hasFailed, type TestCase } from './test-case.ts';
import { ANY_ENGINE, ANY_PROFILE, longNameOf, withoutEngines } from './test-name.ts';

/** Finds a profile's tests in its list of known failures, under any name that the report may show for them. */
export class KnownFailures {
  readonly entries: KnownFailure[];
  readonly #byName = new Map<string, KnownFailure>();
  readonly #namesEngines: boolean;

  constructor(entries: KnownFailure[] | undefined, profile: string) {
    this.entries = entries ?? [];
    this.#namesEngines = this.entries.some(({ test }) => test.includes(ANY_ENGINE));
    for (const entry of this.entries) this.#byName.set(entry.test.replaceAll(ANY_PROFILE, profile), entry);
  }

  entryOf(test: TestCase): KnownFailure | undefined {
    if (this.entries.length === 0) return undefined;
    const names = [longNameOf(test).trim(), test.name.trim()];
    if (this.#namesEngines) names.push(...names.map(withoutEngines));
    return names.map((name) => this.#byName.get(name)).find(Boolean);
  }

  /** A crash is never known, since it hides other tests. */
  explains(test: TestCase): boolean {
    return hasFailed(test) && !test.isCrash && !!this.entryOf(test);
  }

  /** The tests that each entry stands for. One that is in no report has none. */
  testsByEntry(cases: TestCase[]): Map<KnownFailure, TestCase[]> {
    const found = new Map(this.entries.map((entry) => [entry, [] as TestCase[]]));
    for (const test of cases) {
      const entry = this.entryOf(test);
      if (entry) found.get(entry)?.push(test);
    }
    return found;
  }
}
