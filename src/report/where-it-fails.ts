import type { Column } from '../verdict/compare/column.ts';
import type { FailedTest } from '../verdict/compare/grid.ts';
import { columnsWithIds, nameInList } from './names.ts';

/** The profile, or an axis. */
type Dimension = string;
const PROFILE: Dimension = 'profile';

function valueIn(column: Column, dimension: Dimension): string | undefined {
  return dimension === PROFILE ? column.profile : column.axes[dimension];
}

function valuesIn(columns: Column[], dimension: Dimension): (string | undefined)[] {
  return [...new Set(columns.map((column) => valueIn(column, dimension)))];
}

/** Whether each column that has the failing ones' values in these dimensions has failed too. */
function explains(dimensions: Dimension[], failed: Column[], passed: Column[]): boolean {
  const failing = dimensions.map((dimension) => ({ dimension, values: valuesIn(failed, dimension) }));
  const isLikeFailed = (column: Column) =>
    failing.every(({ dimension, values }) => values.includes(valueIn(column, dimension)));
  return !passed.some(isLikeFailed);
}

/** Those of the dimensions that it takes to tell the failing columns from the passing ones. */
function neededAmong(dimensions: Dimension[], failed: Column[], passed: Column[]): Dimension[] {
  let needed = dimensions;
  for (const dimension of dimensions) {
    // One in which it fails with one value only stays, since nothing shows that it does not matter.
    if (valuesIn(failed, dimension).length === 1) continue;
    const without = needed.filter((other) => other !== dimension);
    if (explains(without, failed, passed)) needed = without;
  }
  return needed;
}

/** Such as `java 21 or 25`. */
function describeValues(axis: Dimension, columns: Column[]): string {
  const values = valuesIn(columns, axis).map((value) => value ?? 'unset');
  return `${axis} ${values.join(' or ')}`;
}

/** What the failing columns have in common, and the passing ones lack. `undefined`: there is no such thing. */
function patternOf(failed: Column[], passed: Column[]): string | undefined {
  const ran = [...failed, ...passed];
  const allAxes = new Set(ran.flatMap(({ axes }) => Object.keys(axes)));
  const varying = [...allAxes, PROFILE].filter((dimension) => valuesIn(ran, dimension).length > 1);
  if (!explains(varying, failed, passed)) return undefined;

  const needed = neededAmong(varying, failed, passed);
  const axes = varying.filter((dimension) => dimension !== PROFILE);
  const conditions = axes.filter((axis) => needed.includes(axis)).map((axis) => describeValues(axis, failed));
  if (!needed.includes(PROFILE)) return `with ${conditions.join(' and ')}`;

  for (const axis of axes) {
    const failsWithEveryValue = valuesIn(failed, axis).length === valuesIn(ran, axis).length;
    if (failsWithEveryValue && !needed.includes(axis)) conditions.push(`every ${axis}`);
  }
  const profiles = valuesIn(failed, PROFILE).join(', ');
  if (conditions.length === 0) return `on ${profiles}`;
  return `on ${profiles}, with ${conditions.join(' and ')}`;
}

/** Such as "fails only on mysql, with every node" or "fails only with java 25". */
export function whereItFails({ failedOn, passedOn }: FailedTest, columns: Column[]): string {
  const failed = columnsWithIds(failedOn, columns);
  const passed = columnsWithIds(passedOn, columns);
  if (failed.length === columns.length) return 'fails everywhere';
  const names = failed.map(nameInList).join(', ');
  if (passed.length === 0) return `fails wherever it ran: ${names}`;
  const pattern = patternOf(failed, passed) ?? `on ${names}`;
  return `fails only ${pattern}`;
}
