import type { Column } from './column.ts';
import type { TroubledTest } from './grid.ts';
import { whereItFails } from './pattern.ts';
import type { Report } from './report.ts';

const hasAxes = ({ axes }: Column) => Object.keys(axes).length > 0;

function countsOf({ tests, failures, skipped }: Column) {
  return { tests, failures, skipped };
}

function detailsOf(column: Column) {
  const { status, use, engine, server, setupMs, testMs, repeat, reasons, notes, serverErrors } = column;
  const details = { status, use, engine, server, setupMs, testMs, repeat, reasons, notes, serverErrors };
  return hasAxes(column) ? { profile: column.profile, axes: column.axes, ...details } : details;
}

function failureOf(failure: TroubledTest, columns: Column[]) {
  const { test, failedOn, passedOn } = failure;
  return columns.some(hasAxes)
    ? { test, failedOn, passedOn, where: whereItFails(failure, columns) }
    : { test, failedOn, passedOn };
}

/** The public JSON form. With no axes, a column's id is its profile's name. */
export function reportJson({ result, columns, failures, flaky, errors }: Report): unknown {
  return {
    result,
    profiles: Object.fromEntries(columns.map((column) => [column.id, countsOf(column)])),
    failures: failures.map((failure) => failureOf(failure, columns)),
    flaky: flaky.map(({ test, retriedOn }) => ({ test, retriedOn })),
    details: Object.fromEntries(columns.map((column) => [column.id, detailsOf(column)])),
    errors,
  };
}
