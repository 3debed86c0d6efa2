import { ENGINE_NAMES, ENGINES, type EngineName } from '../engines/registry.ts';
import { readTestJvms, type TestJvms } from '../languages/jvm/test-jvms.ts';
import { connectionAdvice, JVM_ADVICE } from '../languages/runners.ts';
import type { Plan } from '../plan/plan.ts';
import { providerOf } from '../servers/providers.ts';
import type { Setup } from '../setup/setup.ts';
import type { Context } from '../setup/state.ts';
import { observe, profileDirectoryOf } from '../setup/watch.ts';
import type { Proof } from '../shared/proof.ts';
import type { Reports } from '../verdict/evidence.ts';
import type { RunRecord } from '../verdict/run-record.ts';
import { type ServersView, weighWork } from '../verdict/weigh-work.ts';
import { testPeriods } from './test-periods.ts';

/** Unless the use is `used`, the remark says what was seen, and what to do. */
export type Finding = Pick<RunRecord, 'use' | 'useRemark' | 'work' | 'workUnit' | 'notes'>;

export interface WatchedTests {
  /** Empty where it is not known. */
  command: string[];
  cwd: string;
  proof: Proof;
  /** The command is known to run tests, even if it leaves no report. */
  expectsTests?: boolean;
  /** How many have run, as the runner has printed it. */
  summarised?: number;
  /** Reads their reports, where the tools have left them. */
  reports(): Promise<Reports>;
}

/** Whether a JVM that has opened `engine` may have been working on the plan's database. */
function mayServe(engine: EngineName, plan: Plan): boolean {
  const { protocol } = ENGINES[engine];
  if (engine === plan.engine) return true;
  // One protocol's drivers serve all its engines, and a generic engine may speak any.
  return !!protocol && (protocol === ENGINES[plan.engine].protocol || plan.engine === 'generic');
}

/** Whether the receipts alone show that the database was left alone. */
function jvmsRuleOutUse(plan: Plan, { isComplete, opened }: TestJvms): boolean {
  const wouldBeSeen = ENGINE_NAMES.some((engine) => ENGINES[engine].openedClasses && mayServe(engine, plan));
  if (!isComplete || !wouldBeSeen || plan.engine === 'generic') return false;
  // A server can also be reached by a client that we do not know, so it takes another engine to rule that out.
  return !!providerOf(plan).isInProcess || opened.length > 0;
}

/** Weighs what the database and the test JVMs say. `advice` is the likeliest remedy for a database that is unused. */
export function weighEvidence(plan: Plan, server: ServersView, jvms: TestJvms, advice: string): Finding {
  const others = jvms.opened.filter((engine) => !mayServe(engine, plan)).join(' and ');
  const openedOwn = jvms.opened.some((engine) => mayServe(engine, plan));
  if (server.use === 'used' || (server.use === 'unknown' && openedOwn)) {
    if (!others) return { use: 'used' };
    const useRemark = `mixed use: the tests also opened ${others}, so some of them may not have run on this database. ${advice}`;
    return { use: 'mixed', useRemark };
  }
  if (server.use === 'thin') {
    return { use: 'thin', useRemark: `thin use: ${server.why}${others && `; they also opened ${others}`}. ${advice}` };
  }
  const unused = (why: string): Finding => ({ use: 'unused', useRemark: `not used: ${why}. ${advice}` });
  if (server.use === 'unused') {
    if (others) return unused(`${server.why}, and the tests opened ${others} instead`);
    return unused(openedOwn ? `${server.why}, and the tests opened another server of its kind` : server.why);
  }
  if (jvmsRuleOutUse(plan, jvms)) {
    return unused(others ? `the tests opened ${others} instead` : `the tests never opened ${plan.engine}`);
  }
  return { use: 'unknown', useRemark: `use unknown: ${server.why}` };
}

const MOST_URLS = 3;

function someOf(urls: string[]): string {
  return [...urls.slice(0, MOST_URLS), ...(urls.length > MOST_URLS ? ['…'] : [])].join(', ');
}

/** Offers `redirect` for the databases that the tests have opened by themselves. */
function jvmAdvice({ engine, profile }: Plan, { urls }: TestJvms): string {
  const schemeOf = (url: string) => url.split(':')[1]?.toLowerCase() ?? '';
  const others = urls.filter((url) => schemeOf(url) !== engine);
  if (others.length === 0) return JVM_ADVICE;
  const schemes = [...new Set([...(profile.redirect ?? []), ...others.map(schemeOf)])];
  return `To give them this database in place of ${someOf(others)}, add to the profile: redirect: [${schemes.join(', ')}]. ${JVM_ADVICE}`;
}

async function serversView(setup: Setup, tests: WatchedTests, jvms: TestJvms, context: Context): Promise<ServersView> {
  const seen = await observe(setup, context);
  if (!('logs' in seen)) return seen;
  const command = { from: (await setup.read('watch'))?.since ?? setup.header.created, to: Date.now() };
  const hasSeenAnything = seen.logs.some(({ work, gaps }) => work.length + gaps.length > 0);
  const { reports = [], cases = [] } = hasSeenAnything ? await tests.reports() : {};
  const reported =
    reports.length > 0 ? cases.filter(({ outcome }) => outcome !== 'skipped').length : (tests.summarised ?? 0);
  // Where a command need not be tests, a log-in may be all that it is for.
  const atLeast = tests.expectsTests || tests.proof === 'strict' ? 1 : 0;
  const periods = testPeriods(reports, jvms, command);
  return weighWork(seen.logs, { count: Math.max(reported, atLeast), periods, ownWork: jvms.ownWork });
}

/** Whether the tests have used a set-up's database since its watch began. */
export async function findUse(setup: Setup, tests: WatchedTests, context: Context): Promise<Finding> {
  const request = await setup.read('request');
  if (!request) return { use: 'unknown', useRemark: 'use unknown: the profile was torn down' };
  const jvms = await readTestJvms(await profileDirectoryOf(setup));
  const advice = jvms.count > 0 ? jvmAdvice(request.plan, jvms) : connectionAdvice(tests.command, tests.cwd);
  const server = await serversView(setup, tests, jvms, context);
  const finding = weighEvidence(request.plan, server, jvms, advice);
  const notes =
    jvms.shared.length > 0
      ? [`redirect has made one database of two: ${someOf(jvms.shared)} was opened beside another`]
      : [];
  return { ...finding, work: server.work, workUnit: server.workUnit, notes };
}
