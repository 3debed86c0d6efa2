import { type MatrixEntry, parseMatrix } from '../matrix/matrix.ts';
import { UsageError } from '../shared/errors.ts';

type Needs = Record<string, { result?: string; outputs?: Record<string, string> }>;

const LOST_MATRIX =
  "The scan's matrix did not reach this job, so no database was tested. GitHub drops an output in which a secret's value occurs: " +
  'a secret such as "postgres" or "true" removes the matrix. Look for "Skip output" in the log of the scan job, and give that secret a less common value.';

function parseNeeds(text: string): Needs {
  try {
    return Object.fromEntries(Object.entries(JSON.parse(text)).map(([job, need]) => [job, { ...(need as object) }]));
  } catch {
    throw new UsageError('needs: this is not JSON.', { remedy: 'Pass ${{ toJSON(needs) }}.' });
  }
}

/** What the workflow itself says: the profiles to expect, and the jobs whose outcome makes the result red. */
export function readGate(
  matrix: string | undefined,
  needsText: string | undefined,
): { expected?: Partial<MatrixEntry>[]; errors: string[] } {
  const expected = matrix ? parseMatrix(matrix) : undefined;
  if (!needsText) return { expected, errors: [] };
  const needs = parseNeeds(needsText);
  const errors = Object.entries(needs)
    .filter(([, { result }]) => result !== 'success' && result !== 'skipped')
    .map(([job, { result }]) => `The job "${job}" ${result === 'cancelled' ? 'was cancelled' : 'failed'}.`);
  if (!expected && (needs.scan?.result ?? 'success') === 'success') errors.push(LOST_MATRIX);
  if (!expected && needs.scan?.result === 'skipped') errors.push('The job "scan" did not run.');
  if (expected?.length && needs.test?.result === 'skipped') {
    errors.push(
      'The job "test" did not run, though profiles are selected. GitHub drops an output in which a secret\'s value occurs.',
    );
  }
  return { expected: expected ?? [], errors };
}
