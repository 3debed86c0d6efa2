// What every form of the report says of each column, beyond its counts.

import { isRed } from '../verdict/judge/remarks.ts';
import type { ComparedColumn, MatrixVerdict } from '../verdict/matrix.ts';
import { describeGap, hasGapToShow } from './gaps.ts';

export interface NamedRemark {
  /** The column's. */
  name: string;
  remark: string;
}

/** A column's notes. What it has not run comes first. */
export function notesOf(column: ComparedColumn): string[] {
  if (!hasGapToShow(column)) return column.notes;
  const [example] = column.gap.notRun;
  return [`did not run ${describeGap(column.gap)}; another profile did. The first is ${example}`, ...column.notes];
}

/** The first line of each reason and note. */
export function remarksOf({ columns }: MatrixVerdict): NamedRemark[] {
  const remarks: NamedRemark[] = [];
  for (const column of columns) {
    for (const text of [...column.reasons, ...notesOf(column)]) {
      const [firstLine = ''] = text.split('\n', 1);
      remarks.push({ name: column.name, remark: firstLine });
    }
  }
  return remarks;
}

/** For each column that has failed, the command that runs it again. */
export function repeatCommands({ columns }: MatrixVerdict): string[] {
  return columns
    .filter(isRed)
    .map(({ profile, repeat }) => repeat ?? `db-matrix run --only ${profile} -- YOUR-TEST-COMMAND`);
}
