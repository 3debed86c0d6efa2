import { statSync } from 'node:fs';
import path from 'node:path';
import type { TestJvms } from '../languages/jvm/test-jvms.ts';
import type { Period } from '../shared/work.ts';
import type { ReportSummary } from '../verdict/evidence.ts';
import { testPeriod } from '../verdict/test-period.ts';

/** Its older versions do not sign their reports. */
function isOfSurefire({ file, writer }: ReportSummary): boolean {
  return writer === 'surefire' || /^(surefire|failsafe)-reports$/.test(path.basename(path.dirname(file)));
}

function periodOf({ file, writer, timestamps }: ReportSummary, command: Period): Period | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats && testPeriod({ writer, timestamps, created: stats.birthtimeMs, written: stats.mtimeMs }, command);
}

/** When the tests ran, by their reports. `undefined`, for the whole command, if any of them does not tell. */
export function testPeriods(reports: ReportSummary[], jvms: TestJvms, command: Period): Period[] | undefined {
  if (reports.length === 0) return undefined;
  // Surefire gives no time, and a framework may boot before Gradle's clock runs. So all of a test JVM's life counts.
  const periods = [...jvms.lifetimes];
  for (const report of reports) {
    const isOfJvm = isOfSurefire(report) && jvms.isComplete;
    const period = isOfJvm ? undefined : periodOf(report, command);
    if (period) periods.push(period);
    else if (!isOfJvm) return undefined;
  }
  return periods;
}
