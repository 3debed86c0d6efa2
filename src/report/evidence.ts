import path from 'node:path';
import { displayPath } from '../shared/files.ts';
import { glob } from '../shared/glob.ts';
import { detectFormat, FORMATS, type Format, isFormat } from './formats/detect.ts';
import { readReport } from './formats/read.ts';
import { RepeatedRuns } from './repeated-runs.ts';
import { KEPT_FILES, type RunRecord, readRecord } from './run-record.ts';
import type { TestCase } from './test-case.ts';

export interface Counts {
  tests: number;
  failures: number;
  skipped: number;
}

/** What one job's directory of results shows. */
export interface Evidence extends Counts {
  /** The job's profile. */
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
    const identity = `${test.suites}\n${test.name}`;
    const firstTry = stillFailing.get(identity);
    if (!firstTry) {
      merged.push(test);
      if (test.outcome === 'failed') stillFailing.set(identity, test);
    } else if (test.outcome === 'passed') {
      firstTry.outcome = 'flaky';
      stillFailing.delete(identity);
    }
  }
  return merged;
}

function count(test: TestCase, counts: Counts): void {
  counts.tests++;
  if (test.outcome === 'failed') counts.failures++;
  if (test.outcome === 'skipped') counts.skipped++;
}

/** The reports in a directory, those of the preferred formats first. */
async function reportsIn(directory: string): Promise<{ file: string; format: Format }[]> {
  const reports: { file: string; format: Format }[] = [];
  for (const file of await glob(directory, ['**', `!${KEPT_FILES}/**`])) {
    const kind = detectFormat(file);
    if (isFormat(kind)) reports.push({ file, format: kind });
    // It may be what a crash has left of a report, and its reader will say that it is cut.
    else if (kind === 'no-xml' && /\.(xml|trx)$/i.test(file)) reports.push({ file, format: 'junit' });
  }
  return reports.sort((a, b) => FORMATS.indexOf(a.format) - FORMATS.indexOf(b.format));
}

/** Reads a job's directory. Each test goes to `onTest`, and is not kept here. */
export async function gatherEvidence(
  directory: string,
  name: string,
  onTest: (test: TestCase) => void,
): Promise<Evidence> {
  const record = await readRecord(directory);
  const reports = await reportsIn(directory);
  const evidence: Evidence = { name, record, files: reports.length, faults: [], tests: 0, failures: 0, skipped: 0 };
  const recordedId = record?.job?.id;
  if (recordedId && recordedId !== path.basename(directory))
    evidence.faults.push(`these results are those of "${recordedId}"`);
  const hasSeveralFormats = reports[0]?.format !== reports.at(-1)?.format;
  const repeats = hasSeveralFormats ? new RepeatedRuns() : undefined;
  for (const { file, format } of reports) {
    const { cases, fault, profile = name } = await readReport(file, format);
    if (profile !== name) {
      evidence.faults.push(`${displayPath(directory, file)} is left over from "${profile}"`);
      continue;
    }
    if (fault) evidence.faults.push(`${displayPath(directory, file)} ${fault}`);
    if (repeats?.isRepeat(format, cases)) continue;
    repeats?.add(format, cases);
    const mayListRetries = format === 'junit' && record?.exitCode === 0;
    for (const test of mayListRetries ? mergeRetries(cases) : cases) {
      onTest(test);
      count(test, evidence);
    }
  }
  return evidence;
}
