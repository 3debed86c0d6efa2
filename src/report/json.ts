import type { Column } from '../verdict/compare/column.ts';
import type { FailedTest } from '../verdict/compare/grid.ts';
import type { ComparedColumn, MatrixVerdict } from '../verdict/matrix.ts';
import { hasAxes } from './names.ts';
import { notesOf } from './remarks.ts';
import { whereItFails } from './where-it-fails.ts';

function countsOf({ tests, failures, skipped }: Column) {
  return { tests, failures, skipped };
}

function detailsOf(column: ComparedColumn) {
  const details = {
    status: column.status,
    use: column.use,
    work: column.work,
    workUnit: column.workUnit,
    with: column.companions && Object.fromEntries(column.companions.map(({ profile, use }) => [profile, { use }])),
    engine: column.engine,
    server: column.server,
    setupMs: column.setupMs,
    testMs: column.testMs,
    repeat: column.repeat,
    reasons: column.reasons,
    notes: notesOf(column),
    serverErrors: column.serverErrors,
    knownFailures: column.knownFailures,
    notRun: column.gap.notRun,
  };
  if (!hasAxes(column)) return details;
  const ranOn = Object.keys(column.ranOn).length > 0 ? column.ranOn : undefined;
  return { profile: column.profile, axes: column.axes, ranOn, ...details };
}

function failureOf(failure: FailedTest, columns: Column[]) {
  const { test, failedOn, passedOn, knownOn } = failure;
  const where = columns.some(hasAxes) ? whereItFails(failure, columns) : undefined;
  return { test, failedOn, passedOn, knownOn: knownOn.length > 0 ? knownOn : undefined, where };
}

/** The public JSON form. With no axes, a column's id is its profile's name. */
export function reportJson({ result, columns, failures, flaky, neverRun, errors }: MatrixVerdict): unknown {
  return {
    result,
    profiles: Object.fromEntries(columns.map((column) => [column.id, countsOf(column)])),
    failures: failures.map((failure) => failureOf(failure, columns)),
    flaky: flaky.map(({ test, retriedOn }) => ({ test, retriedOn })),
    neverRun,
    details: Object.fromEntries(columns.map((column) => [column.id, detailsOf(column)])),
    errors,
  };
}
