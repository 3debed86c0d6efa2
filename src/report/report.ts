import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { MatrixEntry } from '../matrix/matrix.ts';
import { byCodeUnit, displayPath, ifPresent, kindOf } from '../shared/files.ts';
import { glob } from '../shared/glob.ts';
import { detached, readJunit, type TestCase } from './junit.ts';
import { type Leg, readLeg } from './run-record.ts';
import { type Counts, type Evidence, judge } from './verdict.ts';

export interface ProfileResult extends Counts, Pick<Leg, 'engine' | 'server' | 'setupMs' | 'testMs' | 'repeat'> {
  name: string;
  status: 'passed' | 'failed' | 'allowed-failure';
  reasons: string[];
  notes: string[];
}

/** A test that failed somewhere, if only at first. */
export interface TroubledTest {
  test: string;
  failedOn: string[];
  /** With those where it passed on a retry. */
  passedOn: string[];
  retriedOn: string[];
  skippedOn: string[];
  /** The first lines of the failure, by profile. */
  details: Map<string, string>;
}

export interface Report {
  result: 'success' | 'failure';
  profiles: ProfileResult[];
  failures: TroubledTest[];
  flaky: TroubledTest[];
  /** What makes the whole red, beyond its profiles. */
  errors: string[];
}

const BITS = { passed: 1, skipped: 2, flaky: 4, failed: 8 };

/** Each test's outcomes, as a byte for each profile. */
class Grid {
  readonly #rows = new Map<string, number[]>();
  readonly #details = new Map<string, Map<string, string>>();
  readonly #names: string[];

  constructor(names: string[]) {
    this.#names = names;
  }

  add(column: number, { name, outcome, detail }: TestCase): void {
    let row = this.#rows.get(name);
    if (!row) {
      row = this.#names.map(() => 0);
      this.#rows.set(detached(name), row);
    }
    const first = ((row[column] ?? 0) & BITS.failed) === 0;
    row[column] = (row[column] ?? 0) | BITS[outcome];
    if (detail && first)
      this.#details.set(name, (this.#details.get(name) ?? new Map()).set(this.#names[column], detail));
  }

  troubled(): TroubledTest[] {
    const rows = [...this.#rows]
      .filter(([, row]) => row.some((bits) => bits >= BITS.flaky))
      .sort(([a], [b]) => byCodeUnit(a, b));
    return rows.map(([test, row]) => {
      const where = (holds: (bits: number) => unknown) => this.#names.filter((_, column) => holds(row[column] ?? 0));
      return {
        test,
        failedOn: where((bits) => bits >= BITS.failed),
        passedOn: where((bits) => bits < BITS.failed && bits & (BITS.passed | BITS.flaky)),
        retriedOn: where((bits) => bits < BITS.failed && bits & BITS.flaky),
        skippedOn: where((bits) => bits === BITS.skipped),
        details: this.#details.get(test) ?? new Map(),
      };
    });
  }
}

/** Gradle lists a retried test once for each try. Only a green exit code tells that from two tests of one name. */
function mergeRetries(cases: TestCase[]): TestCase[] {
  const failed = new Map<string, TestCase>();
  return cases.filter((each) => {
    const earlier = failed.get(each.name);
    if (!earlier && each.outcome === 'failed') failed.set(each.name, each);
    if (earlier && each.outcome === 'passed') {
      earlier.outcome = 'flaky';
      failed.delete(each.name);
    }
    return !earlier;
  });
}

async function gather(directory: string, name: string, add: (test: TestCase) => void): Promise<Evidence> {
  const evidence: Evidence = {
    name,
    leg: await readLeg(directory),
    files: 0,
    faults: [],
    tests: 0,
    failures: 0,
    skipped: 0,
  };
  for (const file of await glob(directory, ['**/*.[xX][mM][lL]'])) {
    const { isJunit, cases, fault, profile = name } = await readJunit(file);
    if (!isJunit) continue;
    evidence.files++;
    const wrong = fault ?? (profile === name ? undefined : `is left over from "${profile}"`);
    if (wrong) evidence.faults.push(`${displayPath(directory, file)} ${wrong}`);
    if (profile !== name) continue;
    for (const test of evidence.leg?.exitCode === 0 ? mergeRetries(cases) : cases) {
      add(test);
      evidence.tests++;
      if (test.outcome === 'failed') evidence.failures++;
      if (test.outcome === 'skipped') evidence.skipped++;
    }
  }
  return evidence;
}

/** Reports on just these profiles of a directory that has a sub-directory for each. One with no results is red. */
export async function reportOn(
  directory: string,
  entries: Partial<MatrixEntry>[],
  errors: string[] = [],
): Promise<Report> {
  const names = entries.map(({ profile = '' }) => profile).sort(byCodeUnit);
  const grid = new Grid(names);
  const profiles: ProfileResult[] = [];
  for (const [column, name] of names.entries()) {
    const evidence = await gather(path.join(directory, name), name, (test) => grid.add(column, test));
    const { leg, tests, failures, skipped } = evidence;
    const entry = entries.find(({ profile }) => profile === name);
    const { reasons, notes } = judge(evidence);
    const red = (entry?.['allow-failure'] ?? leg?.allowFailure) ? 'allowed-failure' : 'failed';
    const { server, setupMs, testMs, repeat, engine = entry?.engine } = leg ?? {};
    profiles.push({
      name,
      status: reasons.length > 0 ? red : 'passed',
      tests,
      failures,
      skipped,
      engine,
      server,
      setupMs,
      testMs,
      repeat,
      reasons,
      notes,
    });
  }
  const troubled = grid.troubled();
  return {
    result: errors.length > 0 || profiles.some(({ status }) => status === 'failed') ? 'failure' : 'success',
    profiles,
    failures: troubled.filter(({ failedOn }) => failedOn.length > 0),
    flaky: troubled.filter(({ retriedOn }) => retriedOn.length > 0),
    errors,
  };
}

/** Reports on the `expected` profiles, and on any others that have a directory: a failure is never passed over. */
export async function buildReport(
  directory: string,
  expected?: Partial<MatrixEntry>[],
  errors: string[] = [],
): Promise<Report> {
  const others = ((await ifPresent(readdir(directory))) ?? [])
    .filter((name) => !name.startsWith('.') && kindOf(path.join(directory, name)) === 'directory')
    .filter((name) => !expected?.some(({ profile }) => profile === name));
  const empty =
    !expected && others.length === 0 ? [`${directory} holds no results: it needs one directory for each profile.`] : [];
  return reportOn(directory, [...(expected ?? []), ...others.map((profile) => ({ profile }))], [...errors, ...empty]);
}

/** The public JSON form. */
export function reportJson({ result, profiles, failures, flaky, errors }: Report): unknown {
  return {
    result,
    profiles: Object.fromEntries(
      profiles.map(({ name, tests, failures: failed, skipped }) => [name, { tests, failures: failed, skipped }]),
    ),
    failures: failures.map(({ test, failedOn, passedOn }) => ({ test, failedOn, passedOn })),
    flaky: flaky.map(({ test, retriedOn }) => ({ test, retriedOn })),
    details: Object.fromEntries(profiles.map(({ name, tests, failures: _, skipped, ...details }) => [name, details])),
    errors,
  };
}
