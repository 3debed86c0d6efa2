import { type Job, parseMatrix } from '../matrix/job.ts';
import { UsageError } from '../shared/errors/errors.ts';

/** The result of each job that the report's job needs, by the job's name. */
type NeededJobs = Map<string, string | undefined>;

/** What the workflow itself says. */
export interface Gate {
  /** The jobs that must have results. `undefined`: whichever have. */
  expected?: Job[];
  /** Why the result is red, whatever the tests say. */
  errors: string[];
}

const DROPPED_OUTPUT = "GitHub drops an output in which a secret's value occurs";
const LOST_MATRIX =
  `The scan's matrix did not reach this job, so no database was tested. ${DROPPED_OUTPUT}: ` +
  'a secret such as "postgres" or "true" removes the matrix, and so does one with a line such as "{". ' +
  'Look for "Skip output" in the log of the scan job. Give that secret a less common value, or put its JSON on one line.';

function parseNeeds(text: string): NeededJobs {
  try {
    const needs: Record<string, { result?: string } | null> = JSON.parse(text);
    return new Map(Object.entries(needs).map(([job, need]) => [job, need?.result]));
  } catch {
    throw new UsageError('needs: this is not JSON.', { remedy: 'Pass ${{ toJSON(needs) }}.' });
  }
}

function failedJobs(results: NeededJobs): string[] {
  const errors: string[] = [];
  for (const [job, result] of results) {
    if (result === 'cancelled') errors.push(`The job "${job}" was cancelled.`);
    else if (result !== 'success' && result !== 'skipped') errors.push(`The job "${job}" failed.`);
  }
  return errors;
}

/** GitHub counts a skipped job as no failure, so these would be green though nothing was tested. */
function skippedTests(expected: Gate['expected'], results: NeededJobs): string[] {
  if (expected) {
    const isSkipped = expected.length > 0 && results.get('test') === 'skipped';
    return isSkipped ? [`The job "test" did not run, though profiles are selected. ${DROPPED_OUTPUT}.`] : [];
  }
  const scan = results.get('scan') ?? 'success';
  if (scan === 'success') return [LOST_MATRIX];
  if (scan === 'skipped') return ['The job "scan" did not run.'];
  return [];
}

export function readGate(matrix: string | undefined, needs: string | undefined): Gate {
  const expected = matrix ? parseMatrix(matrix) : undefined;
  if (!needs) return { expected, errors: [] };
  const results = parseNeeds(needs);
  return { expected: expected ?? [], errors: [...failedJobs(results), ...skippedTests(expected, results)] };
}
