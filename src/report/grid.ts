import { byCodeUnit } from '../shared/files.ts';
import { identifyTests } from './identity.ts';
import { note, type Row } from './rows.ts';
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

const isTroubled = ({ outcomes }: Row) => outcomes.includes('failed') || outcomes.includes('flaky');

/** Each test's outcome on each profile. */
export class Grid {
  readonly #profiles: string[];
  /** By suites, and then by name. */
  readonly #rows = new Map<string, Map<string, Row>>();

  constructor(profiles: string[]) {
    this.#profiles = profiles;
  }

  add(profile: string, test: TestCase): void {
    note(this.#rowOf(test), this.#profiles.indexOf(profile), test.outcome, test.detail);
  }

  #rowOf({ name, suites }: TestCase): Row {
    let inSuites = this.#rows.get(suites);
    if (!inSuites) {
      inSuites = new Map();
      this.#rows.set(suites, inSuites);
    }
    let row = inSuites.get(name);
    if (!row) {
      row = { name: copyOf(name), suites, outcomes: this.#profiles.map(() => undefined), details: [] };
      inSuites.set(row.name, row);
    }
    return row;
  }

  /** Sorted by name. */
  troubledTests(): TroubledTest[] {
    const rows = [...this.#rows.values()].flatMap((inSuites) => [...inSuites.values()]);
    if (!rows.some(isTroubled)) return [];
    const troubled = identifyTests(rows, this.#profiles).filter(isTroubled);
    return troubled.map((row) => this.#describe(row)).sort((a, b) => byCodeUnit(a.test, b.test));
  }

  #describe({ name, outcomes, details }: Row): TroubledTest {
    const profilesWith = (...wanted: (Outcome | undefined)[]) =>
      this.#profiles.filter((_, column) => wanted.includes(outcomes[column]));
    const detailsByProfile = new Map<string, string>();
    for (const [column, profile] of this.#profiles.entries()) {
      const detail = details[column];
      if (detail) detailsByProfile.set(profile, detail);
    }
    return {
      test: name,
      failedOn: profilesWith('failed'),
      passedOn: profilesWith('passed', 'flaky'),
      retriedOn: profilesWith('flaky'),
      skippedOn: profilesWith('skipped'),
      details: detailsByProfile,
    };
  }
}
