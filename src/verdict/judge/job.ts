// The rules that hold for each job by itself: its reports, and how its command ended.

import { counted } from '../../shared/words.ts';
import type { Evidence } from '../evidence.ts';
import type { KnownFailures } from '../known-failures.ts';
import type { RunRecord } from '../run-record.ts';
import { countTests, hasFailed } from '../test-case.ts';
import { signOfHiddenFailure } from './hidden-failures.ts';
import { allOf, NO_REMARKS, noted, type Remarks, red } from './remarks.ts';
import { judgeRuntimes } from './runtimes.ts';

function reasonsInReports({ reports, faults, cases }: Evidence, known: KnownFailures): string[] {
  const { tests, failures, skipped } = countTests(cases);
  const knownFailures = cases.filter((test) => known.explains(test)).length;
  if (failures > knownFailures) {
    const besides = knownFailures > 0 ? `, besides ${counted(knownFailures, 'known failure')}` : '';
    return [...faults, `${failures - knownFailures} of ${tests} tests failed${besides}`];
  }
  if (faults.length > 0 || reports.length === 0) return faults;
  if (tests === 0) return ['the reports show no tests'];
  if (tests === skipped) return ['every test was skipped'];
  return [];
}

function reasonsInEnding(record: RunRecord, evidence: Evidence, known: KnownFailures, absent: number): string[] {
  const { error, exitCode } = record;
  const { cases } = evidence;
  if (error) return [error];
  if (exitCode === undefined) return ['cancelled before the command had ended'];
  const failed = cases.filter(hasFailed);
  if (failed.length === 0) {
    if (exitCode === 0) return [];
    if (cases.length === 0) return [`the command exited with code ${exitCode}`];
    return [`the command exited with code ${exitCode}, though no test failed`];
  }
  // A new failure is red already, and explains the exit code.
  if (!failed.every((test) => known.explains(test))) return [];
  const doubt = signOfHiddenFailure({ ...record, exitCode }, evidence, absent);
  return doubt ? [`only known failures are reported, but ${doubt}`] : [];
}

function noteOnOldReports({ leftOver }: RunRecord): Remarks {
  if (!leftOver) return NO_REMARKS;
  const verb = leftOver === 1 ? 'is' : 'are';
  return noted(`${counted(leftOver, 'report')} left over from an earlier run ${verb} not counted`);
}

/** For a command that has ended well, and written no report. */
function judgeLackOfReports({ leftOver, reportsAsked, reportHint }: RunRecord): Remarks {
  const hint = reportHint ? `. ${reportHint}` : '';
  if (leftOver) return red(`the command wrote no report, and the ${leftOver} found are left over from an earlier run`);
  if (reportsAsked) return red(`the command wrote no report that matches ${reportsAsked}${hint}`);
  return noted(`no report, so judged by the exit code${hint}`);
}

/** `absent`: how many tests that are known to exist are in none of the profile's reports. */
export function judgeJob(evidence: Evidence, known: KnownFailures, absent: number): Remarks {
  const { job, record, reports } = evidence;
  if (!record && reports.length === 0) return red('no results: its job was cancelled, did not run, or saved none');
  if (evidence.isOfPlainSteps) return record?.error ? red(record.error) : NO_REMARKS;
  const inReports = red(...reasonsInReports(evidence, known));
  if (!record) return inReports;
  const lacksReports = reports.length === 0 && record.exitCode === 0;
  return allOf([
    inReports,
    record.profile === job.profile ? NO_REMARKS : red(`these results are those of "${record.profile}"`),
    red(...reasonsInEnding(record, evidence, known, absent)),
    judgeRuntimes(evidence),
    noted(...(record.notes ?? [])),
    lacksReports ? judgeLackOfReports(record) : noteOnOldReports(record),
  ]);
}
