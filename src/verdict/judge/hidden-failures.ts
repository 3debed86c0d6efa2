// Decides whether known failures are all that went wrong with a command.

import { counted } from '../../shared/words.ts';
import type { Evidence, ReportSummary } from '../evidence.ts';
import type { RunRecord } from '../run-record.ts';
import { countTests } from '../test-case.ts';

const HIGHEST_EXIT_CODE = 255;

const exitsWithCount = ({ format, writer }: ReportSummary) => format === 'nunit' || writer === 'mocha';
/** Those that we know by their reports also show when they stop early: see `incomplete-runs.ts`. */
const mayStopSilently = ({ writer }: ReportSummary) => writer === undefined || writer === 'gradle';

/** A clause that says what else may have gone wrong; `undefined` if nothing. */
export function signOfHiddenFailure(
  { exitCode, failureCodes = [1], incomplete }: RunRecord & { exitCode: number },
  { reports, cases }: Evidence,
  absent: number,
): string | undefined {
  if (incomplete) return incomplete;
  if (exitCode === 0) return undefined;
  const count = Math.min(countTests(cases).failures, HIGHEST_EXIT_CODE);
  const isCodeOfFailures = failureCodes.includes(exitCode) || (exitCode === count && reports.some(exitsWithCount));
  if (!isCodeOfFailures) return `they do not explain the command's exit code ${exitCode}`;
  if (absent > 0 && reports.some((report) => report.endsAtFailure && mayStopSilently(report))) {
    return `the run may have stopped at one: a report ends with it, and lacks ${counted(absent, 'test')} that the list or another profile has`;
  }
  return undefined;
}
