// Gathers the evidence of a database's use. `verdict/use/` weighs it.

import { statSync } from 'node:fs';
import { readTestJvms } from '../languages/jvm/test-jvms.ts';
import { connectionAdvice } from '../languages/runners.ts';
import type { Setup } from '../setup/setup.ts';
import type { Context } from '../setup/state.ts';
import { type Observation, observe, observeCompanions, profileDirectoryOf } from '../setup/watch.ts';
import type { ReportSummary, Reports } from '../verdict/evidence.ts';
import type { TimedReport } from '../verdict/use/test-periods.ts';
import { type Finding, type UseEvidence, weighUse } from '../verdict/use/weigh.ts';

export interface WatchedTests extends Pick<UseEvidence, 'proof' | 'expectsTests' | 'testsInSummary'> {
  /** Empty where it is not known. */
  command: string[];
  cwd: string;
  /** Reads their reports, where the tools have left them. */
  reports(): Promise<Reports>;
}

const NO_REPORTS: Reports = { reports: [], cases: [], faults: [] };

function hasCountedAnything(observation: Observation): boolean {
  return 'logs' in observation && observation.logs.some(({ work, gaps }) => work.length > 0 || gaps.length > 0);
}

function withFileTimes(report: ReportSummary): TimedReport {
  const stats = statSync(report.file, { throwIfNoEntry: false });
  if (!stats) return report;
  return { ...report, fileTimes: { created: stats.birthtimeMs, written: stats.mtimeMs } };
}

/** Whether the tests have used a set-up's database since its watch began. */
export async function findUse(setup: Setup, tests: WatchedTests, context: Context): Promise<Finding> {
  const request = await setup.read('request');
  if (!request) return { use: 'unknown', useRemark: 'use unknown: the profile was torn down' };
  const jvms = await readTestJvms(await profileDirectoryOf(setup));
  const observation = await observe(setup, context);
  const companions = await observeCompanions(setup, context);
  const watch = await setup.read('watch');
  const period = { from: watch?.since ?? setup.header.created, to: Date.now() };
  // The reports only say which of the counted work is the tests', and may be large.
  const { reports, cases } = hasCountedAnything(observation) ? await tests.reports() : NO_REPORTS;
  const finding = weighUse({
    plan: request.plan,
    observation,
    period,
    jvms,
    reports: reports.map(withFileTimes),
    cases,
    proof: tests.proof,
    expectsTests: tests.expectsTests,
    testsInSummary: tests.testsInSummary,
    runnerAdvice: connectionAdvice(tests.command, tests.cwd),
  });
  return { ...finding, companions: companions.length > 0 ? companions : undefined };
}
