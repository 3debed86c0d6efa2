import { byCodeUnit } from '../shared/files.ts';
import { identifyTests } from './identity.ts';
import { note, type Row } from './rows.ts';
import { copyOf, type Outcome, type TestCase } from './test-case.ts';

/** A test that failed somewhere, if only at first. Columns are named by their ids. */
export interface TroubledTest {
  test: string;
  failedOn: string[];
  /** Includes those where it passed on a retry. */
  passedOn: string[];
  retriedOn: string[];
  skippedOn: string[];
  /** The first lines of the failure, by column. */
  details: Map<string, string>;
}

const isTroubled = ({ outcomes }: Row) => outcomes.includes('failed') || outcomes.includes('flaky');

/** Each test's outcome in each column. */
export class Grid {
  readonly #ids: string[];
  readonly #profiles: string[];
  /** By suites, and then by name. */
  readonly #rows = new Map<string, Map<string, Row>>();

  constructor(columns: { id: string; profile: string }[]) {
    this.#ids = columns.map(({ id }) => id);
    this.#profiles = columns.map(({ profile }) => profile);
  }

  add(id: string, test: TestCase): void {
    note(this.#rowOf(test), this.#ids.indexOf(id), test.outcome, test.detail);
  }

  #rowOf({ name, suites }: TestCase): Row {
    let inSuites = this.#rows.get(suites);
    if (!inSuites) {
      inSuites = new Map();
      this.#rows.set(suites, inSuites);
    }
    let row = inSuites.get(name);
    if (!row) {
      row = { name: copyOf(name), suites, outcomes: this.#ids.map(() => undefined), details: [] };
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
    const columnsWith = (...wanted: (Outcome | undefined)[]) =>
      this.#ids.filter((_, column) => wanted.includes(outcomes[column]));
    const detailsById = new Map<string, string>();
    for (const [column, id] of this.#ids.entries()) {
      const detail = details[column];
      if (detail) detailsById.set(id, detail);
    }
    return {
      test: name,
      failedOn: columnsWith('failed'),
      passedOn: columnsWith('passed', 'flaky'),
      retriedOn: columnsWith('flaky'),
      skippedOn: columnsWith('skipped'),
      details: detailsById,
    };
  }
}
