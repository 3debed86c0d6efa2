import { describeAxes } from '../matrix/job.ts';
import type { TroubledTest } from '../verdict/grid.ts';
import type { Column } from './column.ts';

/** The profile, or an axis. */
type Dimension = string;
const PROFILE: Dimension = 'profile';

const valueIn = (column: Column, dimension: Dimension) =>
  dimension === PROFILE ? column.profile : column.axes[dimension];
const valuesIn = (columns: Column[], dimension: Dimension) => [
  ...new Set(columns.map((column) => valueIn(column, dimension))),
];

/** `mysql (node 22, driver pg)`, which a list can hold. */
export function nameInList({ profile, axes }: Column): string {
  const values = describeAxes(axes);
  return values ? `${profile} (${values})` : profile;
}

/** Whether each column that has the failing ones' values in these dimensions has failed too. */
function explains(dimensions: Dimension[], failed: Column[], passed: Column[]): boolean {
  const failing = dimensions.map((dimension) => ({ dimension, values: valuesIn(failed, dimension) }));
  return !passed.some((column) =>
    failing.every(({ dimension, values }) => values.includes(valueIn(column, dimension))),
  );
}

/** What the failing columns have in common, and the passing ones lack. `undefined`: there is no such thing. */
function patternOf(failed: Column[], passed: Column[]): string | undefined {
  const ran = [...failed, ...passed];
  const all = [...new Set(ran.flatMap(({ axes }) => Object.keys(axes))), PROFILE];
  const varying = all.filter((dimension) => valuesIn(ran, dimension).length > 1);
  if (!explains(varying, failed, passed)) return undefined;

  // A dimension in which it fails with one value only stays, since nothing shows that it does not matter.
  let needed = varying;
  for (const dimension of varying.filter((each) => valuesIn(failed, each).length > 1)) {
    const without = needed.filter((other) => other !== dimension);
    if (explains(without, failed, passed)) needed = without;
  }
  const isEveryValue = (axis: Dimension) => valuesIn(failed, axis).length === valuesIn(ran, axis).length;
  const axes = varying.filter((dimension) => dimension !== PROFILE);
  const conditions = axes
    .filter((axis) => needed.includes(axis))
    .map(
      (axis) =>
        `${axis} ${valuesIn(failed, axis)
          .map((value) => value ?? 'unset')
          .join(' or ')}`,
    );
  if (!needed.includes(PROFILE)) return `with ${conditions.join(' and ')}`;
  const every = axes.filter((axis) => !needed.includes(axis) && isEveryValue(axis)).map((axis) => `every ${axis}`);
  const profiles = `on ${valuesIn(failed, PROFILE).join(', ')}`;
  return conditions.length + every.length > 0
    ? `${profiles}, with ${[...conditions, ...every].join(' and ')}`
    : profiles;
}

/** Such as "fails only on mysql, with every node" or "fails only with java 25". */
export function whereItFails({ failedOn, passedOn }: TroubledTest, columns: Column[]): string {
  const withIds = (ids: string[]) => columns.filter(({ id }) => ids.includes(id));
  const [failed, passed] = [withIds(failedOn), withIds(passedOn)];
  const list = failed.map(nameInList).join(', ');
  if (failed.length === columns.length) return 'fails everywhere';
  if (passed.length === 0) return `fails wherever it ran: ${list}`;
  return `fails only ${patternOf(failed, passed) ?? `on ${list}`}`;
}
