import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { MatrixEntry } from '../matrix/matrix.ts';
import { byCodeUnit, ifPresent, kindOf } from '../shared/files.ts';
import type { Use } from '../shared/proof.ts';
import { type Counts, type Evidence, gatherEvidence } from './evidence.ts';
import { Grid, type TroubledTest } from './grid.ts';
import type { RunRecord } from './run-record.ts';
import { judge, type Verdict } from './verdict.ts';

/** `not-used`: the command has ended well, ran no test that we know of, and left the database alone. */
type Status = 'passed' | 'not-used' | 'failed' | 'allowed-failure';

export interface ProfileResult
  extends Counts,
    Verdict,
    Pick<RunRecord, 'engine' | 'server' | 'setupMs' | 'testMs' | 'repeat'> {
  name: string;
  status: Status;
  use: Use;
  /** Only for a profile that is red. */
  serverErrors: string[];
}

export interface Report {
  result: 'success' | 'failure';
  profiles: ProfileResult[];
  failures: TroubledTest[];
  flaky: TroubledTest[];
  /** What makes the whole red, beyond its profiles. */
  errors: string[];
}

function statusOf({ reasons }: Verdict, record: RunRecord | undefined, entry: Partial<MatrixEntry>): Status {
  if (reasons.length > 0) return (entry['allow-failure'] ?? record?.allowFailure) ? 'allowed-failure' : 'failed';
  return record?.use === 'unused' && record.proof !== 'off' ? 'not-used' : 'passed';
}

function resultOf(evidence: Evidence, entry: Partial<MatrixEntry>): ProfileResult {
  const { name, record, tests, failures, skipped } = evidence;
  const verdict = judge(evidence);
  return {
    name,
    status: statusOf(verdict, record, entry),
    use: record?.use ?? 'unknown',
    serverErrors: verdict.reasons.length > 0 ? (record?.serverErrors ?? []) : [],
    tests,
    failures,
    skipped,
    engine: record?.engine ?? entry.engine,
    server: record?.server,
    setupMs: record?.setupMs,
    testMs: record?.testMs,
    repeat: record?.repeat,
    reasons: verdict.reasons,
    notes: verdict.notes,
  };
}

/** Reports on just these profiles of a directory that has a sub-directory for each. One with no results is red. */
export async function reportOn(
  directory: string,
  entries: Partial<MatrixEntry>[],
  errors: string[] = [],
): Promise<Report> {
  const nameOf = (entry: Partial<MatrixEntry>) => entry.profile ?? '';
  const sorted = entries.toSorted((a, b) => byCodeUnit(nameOf(a), nameOf(b)));
  const grid = new Grid(sorted.map(nameOf));
  const profiles: ProfileResult[] = [];
  for (const entry of sorted) {
    const name = nameOf(entry);
    const evidence = await gatherEvidence(path.join(directory, name), name, (test) => grid.add(name, test));
    profiles.push(resultOf(evidence, entry));
  }
  const isRed = errors.length > 0 || profiles.some(({ status }) => status === 'failed');
  const troubled = grid.troubledTests();
  return {
    result: isRed ? 'failure' : 'success',
    profiles,
    failures: troubled.filter(({ failedOn }) => failedOn.length > 0),
    flaky: troubled.filter(({ retriedOn }) => retriedOn.length > 0),
    errors,
  };
}

async function profilesWithResults(directory: string): Promise<string[]> {
  const names = (await ifPresent(readdir(directory))) ?? [];
  return names.filter((name) => !name.startsWith('.') && kindOf(path.join(directory, name)) === 'directory');
}

/** Reports on the `expected` profiles, and on any others that have a directory, so that no failure is ignored. */
export async function buildReport(
  directory: string,
  expected?: Partial<MatrixEntry>[],
  errors: string[] = [],
): Promise<Report> {
  const entries = [...(expected ?? [])];
  for (const profile of await profilesWithResults(directory)) {
    if (!entries.some((entry) => entry.profile === profile)) entries.push({ profile });
  }
  if (expected || entries.length > 0) return reportOn(directory, entries, errors);
  return reportOn(
    directory,
    [],
    [...errors, `${directory} holds no results: it needs one directory for each profile.`],
  );
}
