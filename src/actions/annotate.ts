import * as core from '@actions/core';
import { printable } from '../io/messages.ts';
import { annotationsOf } from '../report/annotations.ts';
import { counted } from '../shared/words.ts';
import type { MatrixVerdict } from '../verdict/matrix.ts';

/** GitHub drops a step's further errors in silence. */
const MOST_ERRORS = 10;

/**
 * Marks failing tests as errors, and leaves room for the `otherErrors` of the step. Gives a sentence on the tests that
 * are left out, if any are. The results have no secrets, so neither have these.
 */
export function annotateFailures(verdict: MatrixVerdict, otherErrors: number): string[] {
  const { shown, leftOut } = annotationsOf(verdict, MOST_ERRORS - otherErrors);
  for (const { title, message, place } of shown) {
    core.error(printable(message), { title: printable(title), file: place?.file, startLine: place?.line });
  }
  if (leftOut === 0) return [];
  return [
    `Not marked, since GitHub shows only ${MOST_ERRORS} errors: ${counted(leftOut, 'more failing test')}. See the job summary.`,
  ];
}
