import { failsProof } from '../shared/proof.ts';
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

/** About a command that has ended well and left no report. */
function judgeWithoutReport({ leftOver, reportsAsked, reportHint }: RunRecord): Verdict {
  const hint = reportHint ? `. ${reportHint}` : '';
  if (leftOver) {
    const reason = `the command wrote no report, and the ${leftOver} found are left over from an earlier run`;
    return { reasons: [reason], notes: [] };
  }
  if (reportsAsked) return { reasons: [`the command wrote no report that matches ${reportsAsked}${hint}`], notes: [] };
  return { reasons: [], notes: [`no report, so judged by the exit code${hint}`] };
}

function judgeUse(record: RunRecord, { tests, skipped }: Evidence): Verdict {
  const { use, useRemark, proof = 'auto', exitCode, expectsTests = false } = record;
  const ranTests = tests > skipped;
  // That a build which did not get to its tests has not used the database is no news.
  const endedEarly = exitCode !== 0 && !ranTests;
  if (!use || use === 'used' || proof === 'off' || endedEarly) return { reasons: [], notes: [] };
  const remark = useRemark ?? use;
  // One shard may have got only tests that need no database. Its column is judged as a whole.
  const isRed = failsProof(use, proof, !record.job?.shard && (ranTests || expectsTests));
  return isRed ? { reasons: [remark], notes: [] } : { reasons: [], notes: [remark] };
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

  const parts = [judgeUse(record, evidence)];
  if (files === 0 && record.exitCode === 0) parts.push(judgeWithoutReport(record));
  else if (record.leftOver) notes.push(`${record.leftOver} reports left over from an earlier run are not counted`);
  for (const part of parts) {
    reasons.push(...part.reasons);
    notes.push(...part.notes);
  }
  return { reasons, notes };
}
