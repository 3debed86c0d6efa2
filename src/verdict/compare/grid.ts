import type { Place } from '../../languages/places.ts';
import { byCodeUnit } from '../../shared/files/fs.ts';
import type { GridOutcome, TestCase } from '../test-case.ts';
import { identifyTests } from './identity.ts';
import { addOutcome, type Row } from './rows.ts';

/** A test that failed somewhere, if only at first. Columns are named by their ids. */
export interface FailedTest {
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
  /** Where it has failed, by column. */
  places: Map<string, Place>;
}

function hasFailedSomewhere({ outcomes }: Row): boolean {
  return outcomes.some((outcome) => outcome === 'failed' || outcome === 'known' || outcome === 'flaky');
}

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

  add(id: string, test: TestCase, outcome: GridOutcome): void {
    addOutcome(this.#rowOf(test), this.#ids.indexOf(id), outcome, test);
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
  failedTests(rows: Row[]): FailedTest[] {
    const failed = rows.filter(hasFailedSomewhere).map((row) => this.#describe(row));
    return failed.sort((a, b) => byCodeUnit(a.test, b.test));
  }

  #describe({ name, outcomes, details, places }: Row): FailedTest {
    const columnsWith = (...wanted: (GridOutcome | undefined)[]) =>
      this.#ids.filter((_, column) => wanted.includes(outcomes[column]));
    const detailsById = new Map<string, string>();
    const placesById = new Map<string, Place>();
    for (const [column, id] of this.#ids.entries()) {
      const detail = details[column];
      if (detail && outcomes[column] !== 'skipped') detailsById.set(id, detail);
      const place = places?.[column];
      if (place) placesById.set(id, place);
    }
    return {
      test: name,
      failedOn: columnsWith('failed', 'known'),
      knownOn: columnsWith('known'),
      passedOn: columnsWith('passed', 'flaky'),
      retriedOn: columnsWith('flaky'),
      skippedOn: columnsWith('skipped'),
      details: detailsById,
      places: placesById,
    };
  }
}
