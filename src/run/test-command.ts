import { expandedCommand, namesNoReport } from '../languages/runners.ts';
import { testsInSummary } from '../languages/test-summary.ts';
import type { Setup } from '../setup/setup.ts';
import { errorText } from '../shared/errors/errors.ts';
import { type OutputOptions, runCommand } from '../shared/processes/command.ts';
import type { Proof } from '../shared/proof.ts';
import type { Environment } from '../shared/settings.ts';
import { SECOND } from '../shared/time.ts';
import type { RunRecord } from '../verdict/run-record.ts';

/** How the user wants a test command to be run and judged. */
export interface TestOptions {
  /** Globs for the reports. */
  reports: string[];
  /** Globs for more files to keep. */
  keep: string[];
  /** These two hold unless the profile has its own. */
  proof: Proof;
  minTests?: number;
  /** In seconds. */
  testTimeout?: number;
}

export interface TestRequest extends TestOptions, OutputOptions {
  command: string[];
  cwd: string;
  env: Environment;
  signal: AbortSignal;
  /** A file from before this moment is another job's, or another run's. As `Date.now()` counts. */
  keepSince: number;
  /** Other commands run at the same time, so a report outside the result directory could be anybody's. */
  isSideBySide?: boolean;
  /** The command is known to run tests, even if it leaves no report. */
  expectsTests?: boolean;
  /** When the command must have been stopped, for its results to outlast the job. As `Date.now()` counts. */
  deadline?: number;
}

export interface FinishedCommand extends Pick<RunRecord, 'testMs' | 'exitCode' | 'error'> {
  /** How many tests the runner has said that it ran, if its output was read. */
  testsInSummary?: number;
}

interface TimeLimit {
  /** In milliseconds. */
  limit: number;
  /** What to say of a command that has not ended by then. */
  stopped: string;
}

export function timeLimitOf({ testTimeout = Infinity, deadline = Infinity }: TestRequest): TimeLimit {
  const untilDeadline = Math.max(deadline - Date.now(), 0);
  if (untilDeadline < testTimeout * SECOND) {
    return { limit: untilDeadline, stopped: "was stopped shortly before the job's limit (timeout-minutes)" };
  }
  return { limit: testTimeout * SECOND, stopped: `was stopped after ${testTimeout} s (test-timeout)` };
}

/** With no report, only the runner's summary tells thin use from real. Reading it would cost a terminal its colours. */
async function needsSummary(setup: Setup, { proof, command, cwd }: TestRequest): Promise<boolean> {
  const watch = await setup.read('watch');
  if (!watch?.isCounted || proof !== 'strict' || process.stdout.isTTY) return false;
  return namesNoReport(expandedCommand(command, cwd));
}

/** A command that was cancelled or timed out has no exit code, whatever it exited with. */
export async function runTestCommand(
  setup: Setup,
  resultsDirectory: string,
  request: TestRequest,
): Promise<FinishedCommand> {
  const env = { ...request.env, DB_RESULTS_DIR: resultsDirectory };
  let testCount = 0;
  const readSummary = (lines: string) => {
    request.onOutput?.(lines);
    testCount += testsInSummary(lines);
  };
  const onOutput = (await needsSummary(setup, request)) ? readSummary : request.onOutput;
  const started = Date.now();
  try {
    const { limit, stopped } = timeLimitOf(request);
    const options = { ...request, env, limit, onOutput, interruptsAtLimit: true, undoLog: setup };
    const { exitCode, timedOut } = await runCommand(request.command, options);
    const testMs = Date.now() - started;
    if (timedOut) return { testMs, error: `the command ${stopped}` };
    if (request.signal.aborted) return { testMs };
    return { testMs, exitCode, testsInSummary: testCount };
  } catch (error) {
    return { error: errorText(error, request.secrets) };
  }
}
