import type { TroubledTest } from '../verdict/grid.ts';
import type { Column } from './column.ts';
import { whereItFails } from './pattern.ts';
import type { ComparedColumn, Report } from './report.ts';
import { notesOf } from './wording.ts';

const hasAxes = ({ axes }: Column) => Object.keys(axes).length > 0;

function countsOf({ tests, failures, skipped }: Column) {
  return { tests, failures, skipped };
}

function detailsOf(column: ComparedColumn) {
  const { status, use, work, workUnit, engine, server, setupMs, testMs, repeat, reasons, serverErrors } = column;
  const details = {
    status,
    use,
    work,
    workUnit,
    engine,
    server,
    setupMs,
    testMs,
    repeat,
    reasons,
    notes: notesOf(column),
    serverErrors,
    knownFailures: column.knownFailures,
    notRun: column.gap.notRun,
  };
  return hasAxes(column) ? { profile: column.profile, axes: column.axes, ...details } : details;
}

function failureOf(failure: TroubledTest, columns: Column[]) {
  const { test, failedOn, passedOn, knownOn } = failure;
  const where = columns.some(hasAxes) ? whereItFails(failure, columns) : undefined;
  return { test, failedOn, passedOn, knownOn: knownOn.length > 0 ? knownOn : undefined, where };
}

/** The public JSON form. With no axes, a column's id is its profile's name. */
export function reportJson({ result, columns, failures, flaky, neverRun, errors }: Report): unknown {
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
