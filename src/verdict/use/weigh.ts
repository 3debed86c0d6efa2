// The one place that says whether the tests have used their database. It reads nothing.

import { ENGINE_NAMES, ENGINES, type EngineName, UNKNOWN_ENGINE } from '../../engines/registry.ts';
import { JVM_ADVICE } from '../../languages/jvm/language.ts';
import type { TestJvms } from '../../languages/jvm/test-jvms.ts';
import { classify } from '../../plan/classify.ts';
import type { Plan } from '../../plan/plan.ts';
import { providerOf } from '../../servers/providers.ts';
import type { Observation } from '../../setup/watch.ts';
import type { Proof } from '../../shared/proof.ts';
import type { Period } from '../../shared/work.ts';
import type { RunRecord } from '../run-record.ts';
import { firstFew } from '../shorten.ts';
import { isSkipped, type TestCase } from '../test-case.ts';
import { type ServerUse, weighWork } from './server-work.ts';
import { type TimedReport, testPeriods } from './test-periods.ts';

/** Unless the use is `used`, the remark says what was seen, and what to do. */
export type Finding = Pick<RunRecord, 'use' | 'useRemark' | 'work' | 'workUnit' | 'notes' | 'companions'>;

/** All that bears on the use of one database, as plain data. */
export interface UseEvidence {
  plan: Plan;
  observation: Observation;
  /** For how long the database was watched. */
  period: Period;
  jvms: TestJvms;
  reports: TimedReport[];
  cases: TestCase[];
  proof: Proof;
  /** The command is known to run tests, even if it leaves no report. */
  expectsTests?: boolean;
  /** How many tests have run, as the runner has printed it. */
  testsInSummary?: number;
  /** How to give this test runner the database, where the tests run in no JVM. */
  runnerAdvice: string;
}

const MOST_URLS = 3;

/** How many tests the server's work is held against. */
function numberOfTests({ reports, cases, testsInSummary = 0, expectsTests, proof }: UseEvidence): number {
  const ran = reports.length > 0 ? cases.filter((test) => !isSkipped(test)).length : testsInSummary;
  // Where a command need not be tests, a log-in may be all that it is for.
  const mustBeTests = expectsTests || proof === 'strict';
  return mustBeTests ? Math.max(ran, 1) : ran;
}

function serverUseOf(evidence: UseEvidence): ServerUse {
  const { observation, reports, jvms, period } = evidence;
  if (!('logs' in observation)) return observation;
  return weighWork(observation.logs, {
    count: numberOfTests(evidence),
    periods: testPeriods(reports, jvms, period),
    ownWork: jvms.ownWork,
  });
}

/** Whether a JVM that has opened `engine` may have been working on the plan's database. */
function mayServe(engine: EngineName, plan: Pick<Plan, 'engine'>): boolean {
  if (engine === plan.engine) return true;
  const { protocol } = ENGINES[engine];
  if (!protocol) return false;
  // One protocol's drivers serve all its engines, and an engine that we do not know may speak any.
  return protocol === ENGINES[plan.engine].protocol || plan.engine === UNKNOWN_ENGINE;
}

function servesCompanion(engine: EngineName, { profile }: Plan): boolean {
  const companions = (profile.companions ?? []).map(classify);
  return companions.some((companion) => companion.engine !== UNKNOWN_ENGINE && mayServe(engine, companion));
}

/** Whether the receipts alone show that the database was left alone. */
function jvmsRuleOutUse(plan: Plan, { isComplete, opened }: TestJvms): boolean {
  if (!isComplete || plan.engine === UNKNOWN_ENGINE) return false;
  const wouldBeSeen = ENGINE_NAMES.some((engine) => ENGINES[engine].openedClasses && mayServe(engine, plan));
  if (!wouldBeSeen) return false;
  // A server can also be reached by a client that we do not know, so it takes another engine to rule that out.
  return !!providerOf(plan).isInProcess || opened.length > 0;
}

/** Weighs what the database says against what the test JVMs say. `advice` is the likeliest remedy for a lack of use. */
export function weighEvidence(plan: Plan, server: ServerUse, jvms: TestJvms, advice: string): Finding {
  const others = jvms.opened
    .filter((engine) => !mayServe(engine, plan) && !servesCompanion(engine, plan))
    .join(' and ');
  const openedOwn = jvms.opened.some((engine) => mayServe(engine, plan));
  const mixed = (why: string): Finding => ({ use: 'mixed', useRemark: `mixed use: ${why}. ${advice}` });
  const thin = (why: string): Finding => ({ use: 'thin', useRemark: `thin use: ${why}. ${advice}` });
  const unused = (why: string): Finding => ({ use: 'unused', useRemark: `not used: ${why}. ${advice}` });

  if (server.use === 'used' || (server.use === 'unknown' && openedOwn)) {
    if (others) return mixed(`the tests also opened ${others}, so some of them may not have run on this database`);
    return { use: 'used' };
  }
  if (server.use === 'thin') {
    if (others) return thin(`${server.why}; they also opened ${others}`);
    return thin(server.why);
  }
  if (server.use === 'unused') {
    if (others) return unused(`${server.why}, and the tests opened ${others} instead`);
    if (openedOwn) return unused(`${server.why}, and the tests opened another server of its kind`);
    return unused(server.why);
  }
  if (jvmsRuleOutUse(plan, jvms)) {
    if (others) return unused(`the tests opened ${others} instead`);
    return unused(`the tests never opened ${plan.engine}`);
  }
  return { use: 'unknown', useRemark: `use unknown: ${server.why}` };
}

/** Offers `redirect` for the databases that the tests have opened by themselves. */
function jvmAdvice({ engine, profile }: Plan, { urls }: TestJvms): string {
  const schemeOf = (url: string) => url.split(':')[1]?.toLowerCase() ?? '';
  const others = urls.filter((url) => schemeOf(url) !== engine);
  if (others.length === 0) return JVM_ADVICE;
  const schemes = new Set([...(profile.redirect ?? []), ...others.map(schemeOf)]);
  const line = `redirect: [${[...schemes].join(', ')}]`;
  return `To give them this database in place of ${firstFew(others, MOST_URLS)}, add to the profile: ${line}. ${JVM_ADVICE}`;
}

function notesOnRedirect({ shared }: TestJvms): string[] {
  if (shared.length === 0) return [];
  return [`redirect has made one database of two: ${firstFew(shared, MOST_URLS)} was opened beside another`];
}

export function weighUse(evidence: UseEvidence): Finding {
  const { plan, jvms } = evidence;
  const server = serverUseOf(evidence);
  const advice = jvms.count > 0 ? jvmAdvice(plan, jvms) : evidence.runnerAdvice;
  const { use, useRemark } = weighEvidence(plan, server, jvms, advice);
  return { use, useRemark, work: server.work, workUnit: server.workUnit, notes: notesOnRedirect(jvms) };
}
