import path from 'node:path';
import type { Job } from '../matrix/job.ts';
import { displayPath } from '../shared/files/fs.ts';
import { glob } from '../shared/files/glob.ts';
import { detectFormat, FORMATS, type Format, isFormat } from './formats/detect.ts';
import type { Writer } from './formats/junit-writers.ts';
import { readReport } from './formats/read.ts';
import { RepeatedRuns } from './formats/repeated-runs.ts';
import { mergeRetries } from './formats/retries.ts';
import { KEPT_FILES, type RunRecord, readRecord, type TestPlace } from './run-record.ts';
import { hasFailed, isSkipped, keyOf, type TestCase } from './test-case.ts';
import type { Timestamp } from './use/test-period.ts';

export interface ReportSummary {
  file: string;
  format: Format;
  writer?: Writer;
  timestamps: Timestamp[];
  /** Its last test that ran is one that failed. */
  endsAtFailure: boolean;
}

/** What some reports show. */
export interface Reports {
  reports: ReportSummary[];
  cases: TestCase[];
  /** What is wrong with the files themselves. */
  faults: string[];
}

/** All that is known of one job, as plain data. */
export interface Evidence extends Reports {
  job: Job;
  record?: RunRecord;
  /** It is of a job's own `run:` steps, whose exit codes and failing tests are GitHub's business. */
  isOfPlainSteps?: boolean;
}

/** Those of the files that are reports, the preferred formats first. */
function reportsAmong(files: string[]): { file: string; format: Format }[] {
  const reports: { file: string; format: Format }[] = [];
  for (const file of files) {
    const kind = detectFormat(file);
    if (isFormat(kind)) reports.push({ file, format: kind });
    // It may be what a crash has left of a report, and its reader will say that it is cut.
    else if (kind === 'no-xml' && /\.(xml|trx)$/i.test(file)) reports.push({ file, format: 'junit' });
  }
  return reports.sort((a, b) => FORMATS.indexOf(a.format) - FORMATS.indexOf(b.format));
}

function endsAtFailure(cases: TestCase[]): boolean {
  return cases.findLast((test) => !isSkipped(test))?.outcome === 'failed';
}

interface ReadingRules {
  profile: string;
  /** Faults name a file from here. */
  directory: string;
  /** The build has passed by its own rules. */
  hasPassed: boolean;
}

/** Reads the reports among some files. Each test is there once, however many tries and formats list it. */
export async function readReports(files: string[], rules: ReadingRules): Promise<Reports> {
  const found = reportsAmong(files);
  const read: Reports = { reports: [], cases: [], faults: [] };
  const hasSeveralFormats = new Set(found.map(({ format }) => format)).size > 1;
  const repeats = hasSeveralFormats ? new RepeatedRuns() : undefined;
  for (const { file, format } of found) {
    const { cases, fault, writer, timestamps, profile = rules.profile } = await readReport(file, format);
    const summary = { file, format, writer, timestamps, endsAtFailure: endsAtFailure(cases) };
    const addFault = (what: string) => read.faults.push(`${displayPath(rules.directory, file)} ${what}`);
    if (profile !== rules.profile) {
      read.reports.push(summary);
      addFault(`is left over from "${profile}"`);
      continue;
    }
    if (fault) addFault(fault);
    // One that lists no test still shows that a report was written.
    if (cases.length > 0 && repeats?.isRepeat(format, cases)) continue;
    repeats?.add(format, cases);
    read.reports.push(summary);
    for (const test of mergeRetries(cases, writer, rules.hasPassed)) read.cases.push(test);
  }
  return read;
}

/** The files in a job's directory of results that may be its reports. */
export function filesInResults(directory: string): Promise<string[]> {
  return glob(directory, ['**', `!${KEPT_FILES}/**`]);
}

function addPlaces(cases: TestCase[], places: TestPlace[]): void {
  const byTest = new Map(places.map((place) => [keyOf(place), { file: place.file, line: place.line }]));
  for (const test of cases.filter(hasFailed)) test.place = byTest.get(keyOf(test));
}

export async function gatherEvidence(directory: string, job: Job): Promise<Evidence> {
  const record = await readRecord(directory);
  const hasPassed = record?.exitCode === 0 && !record.wentOn;
  const read = await readReports(await filesInResults(directory), { profile: job.profile, directory, hasPassed });
  if (record?.places) addPlaces(read.cases, record.places);
  const recordedId = record?.job?.id;
  if (recordedId && recordedId !== path.basename(directory)) {
    read.faults.unshift(`these results are those of "${recordedId}"`);
  }
  return { job, record, ...read };
}
