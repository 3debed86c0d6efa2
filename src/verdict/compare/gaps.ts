// What a profile has not run, as the other profiles show it.

import { describeAxes } from '../../matrix/job.ts';
import { byCodeUnit } from '../../shared/files/fs.ts';
import type { Column } from './column.ts';
import type { Row } from './rows.ts';

export interface Gap {
  /** The tests that ran on another profile, and were skipped or absent here. */
  notRun: string[];
  /** How many of those are in none of its reports. */
  absent: number;
  /** Of the others, the reason that most were skipped for. */
  commonestReason?: { text: string; count: number };
  /** How many tests ran here or on another profile. */
  total: number;
}

const hasRunIn = ({ outcomes }: Row, column: number) => !!outcomes[column] && outcomes[column] !== 'skipped';

/** The columns of other profiles. Where some have the same axes' values, only those, since tests may depend on an axis. */
function othersToCompare(column: Column, columns: Column[]): number[] {
  const others = columns.filter(({ profile }) => profile !== column.profile);
  const alike = others.filter(({ axes }) => describeAxes(axes) === describeAxes(column.axes));
  return (alike.length > 0 ? alike : others).map((other) => columns.indexOf(other));
}

function commonest(texts: string[]): Gap['commonestReason'] {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].map(([text, count]) => ({ text, count })).sort((a, b) => b.count - a.count)[0];
}

/** `rows` have their outcomes in the order of `columns`. */
export function gapOf(column: Column, columns: Column[], rows: Row[]): Gap {
  const own = columns.indexOf(column);
  const others = othersToCompare(column, columns);
  const notHere = rows.filter((row) => !hasRunIn(row, own));
  const missed = notHere.filter((row) => others.some((other) => hasRunIn(row, other)));
  return {
    notRun: missed.map(({ name }) => name).sort(byCodeUnit),
    absent: missed.filter(({ outcomes }) => !outcomes[own]).length,
    commonestReason: commonest(missed.flatMap(({ details }) => details[own] || [])),
    total: rows.length - notHere.length + missed.length,
  };
}

/** The tests that were skipped wherever they are listed. */
export function neverRunAmong(rows: Row[]): string[] {
  const skipped = rows.filter(({ outcomes }) => outcomes.every((outcome) => !outcome || outcome === 'skipped'));
  return skipped.map(({ name }) => name).sort(byCodeUnit);
}
