import { byCodeUnit } from '../shared/files.ts';
import { copyOf, type Outcome, type TestCase } from './test-case.ts';

/** A test that failed somewhere, if only at first. */
export interface TroubledTest {
  test: string;
  failedOn: string[];
  /** Includes those where it passed on a retry. */
  passedOn: string[];
  retriedOn: string[];
  skippedOn: string[];
  /** The first lines of the failure, by profile. */
  details: Map<string, string>;
}

/** Where one profile has several tests of one name, the later in this list stands for them all. */
const BY_WEIGHT: (Outcome | undefined)[] = [undefined, 'skipped', 'passed', 'flaky', 'failed'];

/** Each test's outcome on each profile. */
export class Grid {
  readonly #profiles: string[];
  readonly #outcomes = new Map<string, (Outcome | undefined)[]>();
  readonly #details = new Map<string, Map<string, string>>();

  constructor(profiles: string[]) {
    this.#profiles = profiles;
  }

  add(profile: string, { name, outcome, detail }: TestCase): void {
    const row = this.#rowOf(name);
    const column = this.#profiles.indexOf(profile);
    if (BY_WEIGHT.indexOf(outcome) <= BY_WEIGHT.indexOf(row[column])) return;
    row[column] = outcome;
    if (!detail) return;
    const details = this.#details.get(name) ?? new Map<string, string>();
    this.#details.set(copyOf(name), details.set(profile, detail));
  }

  #rowOf(test: string): (Outcome | undefined)[] {
    let row = this.#outcomes.get(test);
    if (!row) {
      row = this.#profiles.map(() => undefined);
      this.#outcomes.set(copyOf(test), row);
    }
    return row;
  }

  /** Sorted by name. */
  troubledTests(): TroubledTest[] {
    const troubled: TroubledTest[] = [];
    for (const [test, row] of this.#outcomes) {
      if (!row.includes('failed') && !row.includes('flaky')) continue;
      const profilesWith = (...outcomes: (Outcome | undefined)[]) =>
        this.#profiles.filter((_, column) => outcomes.includes(row[column]));
      troubled.push({
        test,
        failedOn: profilesWith('failed'),
        passedOn: profilesWith('passed', 'flaky'),
        retriedOn: profilesWith('flaky'),
        skippedOn: profilesWith('skipped'),
        details: this.#details.get(test) ?? new Map(),
      });
    }
    return troubled.sort((a, b) => byCodeUnit(a.test, b.test));
  }
}
