import { describeAxes } from '../matrix/job.ts';
import type { Column } from '../verdict/compare/column.ts';

export const hasAxes = ({ axes }: Column) => Object.keys(axes).length > 0;

export function columnsWithIds(ids: string[], columns: Column[]): Column[] {
  return columns.filter(({ id }) => ids.includes(id));
}

/** `mysql (node 22, driver pg)`, which a list can hold. */
export function nameInList({ profile, axes }: Column): string {
  const values = describeAxes(axes);
  return values ? `${profile} (${values})` : profile;
}

/** Columns by their ids, for people. */
export function namesByIds(ids: string[], { columns }: { columns: Column[] }): string {
  return columnsWithIds(ids, columns).map(nameInList).join(', ');
}
