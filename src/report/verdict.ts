import type { Leg } from './run-record.ts';

export interface Counts {
  tests: number;
  failures: number;
  skipped: number;
}

export interface Evidence extends Counts {
  name: string;
  leg?: Leg;
  /** How many JUnit files there are. */
  files: number;
  /** What is wrong with the files themselves. */
  faults: string[];
}

/** Why a profile is red (no reason: it is green), and what else a reader should know. */
export function judge({ name, leg, files, faults, tests, failures, skipped }: Evidence): {
  reasons: string[];
  notes: string[];
} {
  const reasons = [...faults];
  const notes: string[] = [];
  if (failures > 0) reasons.push(`${failures} of ${tests} tests failed`);
  if (files > 0 && faults.length === 0 && tests === skipped)
    reasons.push(tests === 0 ? 'the reports show no tests' : 'every test was skipped');
  if (!leg)
    return {
      notes,
      reasons: files === 0 ? ['no results: its job was cancelled, did not run, or saved none'] : reasons,
    };

  if (leg.profile !== name) reasons.push(`these results are those of "${leg.profile}"`);
  if (leg.error) reasons.push(leg.error);
  else if (leg.exitCode === undefined) reasons.push('cancelled before the command had ended');
  else if (leg.exitCode !== 0 && failures === 0)
    reasons.push(`the command exited with code ${leg.exitCode}${tests > 0 ? ', though no test failed' : ''}`);
  if (leg.leftOver && files === 0 && leg.exitCode === 0) {
    reasons.push(`the command wrote no report, and the ${leg.leftOver} found are left over from an earlier run`);
  } else if (leg.leftOver) notes.push(`${leg.leftOver} reports left over from an earlier run are not counted`);
  else if (files === 0 && leg.exitCode === 0) notes.push('no JUnit XML, so judged by the exit code');
  return { reasons, notes };
}
