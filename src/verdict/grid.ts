import { byCodeUnit } from '../shared/files/fs.ts';
import { identifyTests } from './identity.ts';
import { note, type Row } from './rows.ts';
import type { Mark, TestCase } from './test-case.ts';

/** A test that failed somewhere, if only at first. Columns are named by their ids. */
export interface TroubledTest {
  test: string;
  failedOn: string[];
  /** Those of them that list the failure. */
  knownOn: string[];
  /** Includes those where it passed on a retry. */
  passedOn: string[];
  retriedOn: string[];
  skippedOn: string[];
  /** The first lines of the failure, by column. */
  details: Map<string, string>;
}

const isTroubled = ({ outcomes }: Row) =>
  outcomes.some((mark) => mark === 'failed' || mark === 'known' || mark === 'flaky');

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

  add(id: string, test: TestCase, mark: Mark): void {
    note(this.#rowOf(test), this.#ids.indexOf(id), mark, test.detail);
  }

  #rowOf({ name, suites }: TestCase): Row {
    let inSuites = this.#rows.get(suites);
    if (!inSuites) {
      inSuites = new Map();
      this.#rows.set(suites, inSuites);
    }
    let row = inSuites.get(name);
    if (!row) {
      row = { name, suites, outcomes: this.#ids.map(() => undefined), details: [] };
      inSuites.set(row.name, row);
    }
    return row;
  }

  /** One for each test, whatever it is called on each profile. */
  rows(): Row[] {
    const rows = [...this.#rows.values()].flatMap((inSuites) => [...inSuites.values()]);
    return identifyTests(rows, this.#profiles);
  }

  /** Those among `rows`, sorted by name. */
  troubledTests(rows: Row[]): TroubledTest[] {
    const troubled = rows.filter(isTroubled).map((row) => this.#describe(row));
    return troubled.sort((a, b) => byCodeUnit(a.test, b.test));
  }

  #describe({ name, outcomes, details }: Row): TroubledTest {
    const columnsWith = (...wanted: (Mark | undefined)[]) =>
      this.#ids.filter((_, column) => wanted.includes(outcomes[column]));
    const detailsById = new Map<string, string>();
    for (const [column, id] of this.#ids.entries()) {
      const detail = details[column];
      if (detail && outcomes[column] !== 'skipped') detailsById.set(id, detail);
    }
    return {
      test: name,
      failedOn: columnsWith('failed', 'known'),
      knownOn: columnsWith('known'),
      passedOn: columnsWith('passed', 'flaky'),
      retriedOn: columnsWith('flaky'),
      skippedOn: columnsWith('skipped'),
      details: detailsById,
    };
  }
}
