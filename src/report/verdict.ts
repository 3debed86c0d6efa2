import type { Evidence } from './evidence.ts';
import type { RunRecord } from './run-record.ts';

export interface Verdict {
  /** Why the profile is red. With none, it is green. */
  reasons: string[];
  /** What else a reader should know. */
  notes: string[];
}

function reasonsInReports({ files, faults, tests, failures, skipped }: Evidence): string[] {
  if (failures > 0) return [...faults, `${failures} of ${tests} tests failed`];
  if (faults.length > 0 || files === 0) return [...faults];
  if (tests === 0) return ['the reports show no tests'];
  return tests === skipped ? ['every test was skipped'] : [];
}

function reasonsInEnding({ error, exitCode }: RunRecord, { tests, failures }: Evidence): string[] {
  if (error) return [error];
  if (exitCode === undefined) return ['cancelled before the command had ended'];
  // Failed tests explain the exit code.
  if (exitCode === 0 || failures > 0) return [];
  return [`the command exited with code ${exitCode}${tests > 0 ? ', though no test failed' : ''}`];
}

export function judge(evidence: Evidence): Verdict {
  const { name, record, files } = evidence;
  if (!record && files === 0) {
    return { reasons: ['no results: its job was cancelled, did not run, or saved none'], notes: [] };
  }
  const reasons = reasonsInReports(evidence);
  if (!record) return { reasons, notes: [] };

  const notes = [...(record.notes ?? [])];
  if (record.profile !== name) reasons.push(`these results are those of "${record.profile}"`);
  reasons.push(...reasonsInEnding(record, evidence));

  const passedWithoutReport = files === 0 && record.exitCode === 0;
  if (passedWithoutReport && record.leftOver) {
    reasons.push(`the command wrote no report, and the ${record.leftOver} found are left over from an earlier run`);
  } else if (passedWithoutReport) {
    notes.push('no JUnit XML, so judged by the exit code');
  } else if (record.leftOver) {
    notes.push(`${record.leftOver} reports left over from an earlier run are not counted`);
  }
  return { reasons, notes };
}
