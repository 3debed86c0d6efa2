import { describeWork, overlapsAny, type Period, type WorkLog, type WorkUnit } from '../../shared/work.ts';

/** The use as the database alone shows it. `why` is a clause for the user. */
export type ServerUse = ({ use: 'used' } | { use: 'thin' | 'unused' | 'unknown'; why: string }) & {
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

/** Says what a server's work within the tests' time amounts to. */
export function weighWork(logs: WorkLog[], tests: TestsThatRan): ServerUse {
  const [{ unit: workUnit, whyEmpty }] = logs as [WorkLog];
  const isDuringTests = tests.periods ? overlapsAny(tests.periods) : () => true;
  // It takes a client to cut our connection, and what it did afterwards is not known.
  if (logs.some(({ gaps }) => gaps.some(isDuringTests))) return { use: 'used' };

  const atAnyTime = logs.flatMap((log) => log.work);
  const duringTests = atAnyTime.filter(isDuringTests);
  const total = duringTests.reduce((sum, { count }) => sum + count, 0);
  const work = Math.max(total - tests.ownWork, 0);
  const isEnough = duringTests.some(({ hasTables }) => hasTables) || work >= tests.count;
  if (duringTests.length > 0 && isEnough) return { use: 'used', work, workUnit };

  const doubt = logs.find((log) => log.doubt)?.doubt;
  if (doubt) return { use: 'unknown', why: doubt };
  if (atAnyTime.length === 0) return { use: 'unused', why: whyEmpty, work, workUnit };
  if (duringTests.length === 0) return { use: 'unused', why: ONLY_OUTSIDE, work, workUnit };
  const done = work === 0 ? 'only a log-in' : describeWork({ work, workUnit });
  const why = `the server saw ${done} from the tests, and no table was made, read or written`;
  return { use: 'thin', why, work, workUnit };
}
