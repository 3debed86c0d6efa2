import { displayPath } from '../shared/files.ts';
import { glob } from '../shared/glob.ts';
import { readJunit } from './junit.ts';
import { type RunRecord, readRecord } from './run-record.ts';
import type { TestCase } from './test-case.ts';

export interface Counts {
  tests: number;
  failures: number;
  skipped: number;
}

/** What one profile's directory of results shows. */
export interface Evidence extends Counts {
  name: string;
  record?: RunRecord;
  /** How many reports there are. */
  files: number;
  /** What is wrong with the files themselves. */
  faults: string[];
}

/** Gradle lists a retried test once for each try. Only a green exit code tells that from two tests of one name. */
function mergeRetries(cases: TestCase[]): TestCase[] {
  const merged: TestCase[] = [];
  const stillFailing = new Map<string, TestCase>();
  for (const test of cases) {
    const firstTry = stillFailing.get(test.name);
    if (!firstTry) {
      merged.push(test);
      if (test.outcome === 'failed') stillFailing.set(test.name, test);
    } else if (test.outcome === 'passed') {
      firstTry.outcome = 'flaky';
      stillFailing.delete(test.name);
    }
  }
  return merged;
}

function count(test: TestCase, counts: Counts): void {
  counts.tests++;
  if (test.outcome === 'failed') counts.failures++;
  if (test.outcome === 'skipped') counts.skipped++;
}

/** Reads a profile's directory. Each test goes to `onTest`, and is not kept here. */
export async function gatherEvidence(
  directory: string,
  name: string,
  onTest: (test: TestCase) => void,
): Promise<Evidence> {
  const record = await readRecord(directory);
  const evidence: Evidence = { name, record, files: 0, faults: [], tests: 0, failures: 0, skipped: 0 };
  for (const file of await glob(directory, ['**/*.[xX][mM][lL]'])) {
    const { isJunit, cases, fault, profile = name } = await readJunit(file);
    if (!isJunit) continue;
    evidence.files++;
    if (profile !== name) {
      evidence.faults.push(`${displayPath(directory, file)} is left over from "${profile}"`);
      continue;
    }
    if (fault) evidence.faults.push(`${displayPath(directory, file)} ${fault}`);
    for (const test of record?.exitCode === 0 ? mergeRetries(cases) : cases) {
      onTest(test);
      count(test, evidence);
    }
  }
  return evidence;
}
