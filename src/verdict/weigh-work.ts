import { describeWork, overlapsAny, type Period, type WorkLog, type WorkUnit } from '../shared/work.ts';

/** What a database shows of the tests. `why` is a clause for the user. */
export type ServersView = ({ use: 'used' } | { use: 'thin' | 'unused' | 'unknown'; why: string }) & {
  work?: number;
  workUnit?: WorkUnit;
};

export interface TestsThatRan {
  count: number;
  /** `undefined`: at any time. */
  periods?: Period[];
  /** What we have done ourselves from inside them. */
  ownWork: number;
}

const ONLY_OUTSIDE = 'the server did nothing while the tests ran, only before or after them, as for a migration';

/** Says what a server's work within the tests' time amounts to. It reads nothing. */
export function weighWork(logs: WorkLog[], tests: TestsThatRan): ServersView {
  const [{ unit: workUnit, whyEmpty }] = logs as [WorkLog];
  const isWhileTestsRan = tests.periods ? overlapsAny(tests.periods) : () => true;
  // It takes a client to cut our connection, and what it did afterwards is not known.
  if (logs.some(({ gaps }) => gaps.some(isWhileTestsRan))) return { use: 'used' };

  const all = logs.flatMap(({ work }) => work);
  const theirs = all.filter(isWhileTestsRan);
  const total = theirs.reduce((sum, { count }) => sum + count, 0);
  const work = Math.max(total - tests.ownWork, 0);
  const isEnough = theirs.some(({ hasTables }) => hasTables) || work >= tests.count;
  if (theirs.length > 0 && isEnough) return { use: 'used', work, workUnit };

  const doubt = logs.find((log) => log.doubt)?.doubt;
  if (doubt) return { use: 'unknown', why: doubt };
  if (theirs.length === 0) return { use: 'unused', why: all.length > 0 ? ONLY_OUTSIDE : whyEmpty, work, workUnit };
  const done = work === 0 ? 'only a log-in' : describeWork({ work, workUnit });
  return {
    use: 'thin',
    why: `the server saw ${done} from the tests, and no table was made, read or written`,
    work,
    workUnit,
  };
}
