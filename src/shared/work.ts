import { counted } from './words.ts';

/** Two moments, as `Date.now()` counts. */
export interface Period {
  from: number;
  to: number;
}

/** The same moments, in as few periods as can be, and in order. */
function joined(periods: Period[]): Period[] {
  const result: Period[] = [];
  for (const { from, to } of periods.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else result.push({ from, to });
  }
  return result;
}

/** A function that tells whether a period shares a moment with any of these. */
export function overlapsAny(periods: Period[]): (period: Period) => boolean {
  const few = joined(periods);
  return ({ from, to }) => few.some((other) => from <= other.to && other.from <= to);
}

export const WORK_UNITS = ['statements', 'transactions'] as const;
export type WorkUnit = (typeof WORK_UNITS)[number];

/** Such as `1 statement` or `20 transactions`. */
export function describeWork({ work = 0, workUnit = 'statements' }: { work?: number; workUnit?: WorkUnit }): string {
  return counted(work, workUnit.replace(/s$/, ''));
}

/** What a server's clients did at some time within a period. */
export interface Work extends Period {
  /** 0: they only logged in, or set up their session. */
  count: number;
  /** It has made, read or written a table, or that cannot be ruled out. */
  hasTables: boolean;
}

/** All that a server did while it was watched. */
export interface WorkLog {
  unit: WorkUnit;
  work: Work[];
  /** When a client had cut our connection, so that nothing could be counted. */
  gaps: Period[];
  /** Why some of the tests' work may be missing from `work`. A clause for the user. */
  doubt?: string;
  /** What to say where `work` is empty. A clause for the user. */
  whyEmpty: string;
}

/** `work` without our own part of it. It is in the order of time. What may have been ours alone is left out. */
export function withoutOwnWork(work: Work[], ownWork: Work[]): Work[] {
  const rest = work.map((each) => ({ ...each }));
  let first = 0;
  for (const own of ownWork.toSorted((a, b) => a.to - b.to)) {
    let left = own.count;
    while (first > 0 && (rest[first - 1]?.to ?? 0) >= own.from) first--;
    while ((rest[first]?.to ?? Infinity) < own.from) first++;
    for (let at = first, each = rest[at]; each && each.from <= own.to; each = rest[++at]) {
      const ours = Math.min(each.count, left);
      each.count -= ours;
      left -= ours;
    }
  }
  const isBesideOurs = overlapsAny(ownWork);
  return rest.filter((each) => each.count > 0 || !isBesideOurs(each));
}
