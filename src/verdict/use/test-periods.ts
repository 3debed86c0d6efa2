import path from 'node:path';
import type { TestJvms } from '../../languages/jvm/test-jvms.ts';
import type { Period } from '../../shared/work.ts';
import type { ReportSummary } from '../evidence.ts';
import { type ReportTimes, testPeriod } from './test-period.ts';

export interface TimedReport extends ReportSummary {
  /** Missing if the file has gone. */
  fileTimes?: Pick<ReportTimes, 'created' | 'written'>;
}

/** Its older versions do not sign their reports. */
function isOfSurefire({ file, writer }: ReportSummary): boolean {
  return writer === 'surefire' || /^(surefire|failsafe)-reports$/.test(path.basename(path.dirname(file)));
}

/** When the tests ran, by their reports. `undefined`, for the whole command, if any of them does not tell. */
export function testPeriods(reports: TimedReport[], jvms: TestJvms, command: Period): Period[] | undefined {
  if (reports.length === 0) return undefined;
  // Surefire gives no time, and a framework may boot before Gradle's clock runs. So all of a test JVM's life counts.
  const periods = [...jvms.lifetimes];
  for (const report of reports) {
    if (isOfSurefire(report) && jvms.isComplete) continue;
    const { writer, timestamps, fileTimes } = report;
    const period = fileTimes && testPeriod({ writer, timestamps, ...fileTimes }, command);
    if (!period) return undefined;
    periods.push(period);
  }
  return periods;
}
