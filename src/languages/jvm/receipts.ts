import path from 'node:path';
import { chunksOf, kindOf } from '../../shared/files/fs.ts';

/** Surefire and Failsafe name their schema, or else list their own system properties. */
async function isSurefireReport(file: string): Promise<boolean> {
  if (!/^(surefire|failsafe)-reports$/.test(path.basename(path.dirname(file)))) return false;
  for await (const start of chunksOf(file)) return /-test-report[\d.-]*\.xsd|name="surefire\./.test(start.toString());
  return false;
}

/** Gradle keeps its own form of the results beside the XML. */
function isGradleReport(file: string): boolean {
  return kindOf(path.join(path.dirname(file), 'binary')) === 'directory';
}

const OR_TURN_OFF = 'If the tests need only the variables, set integrate to false';

/** Why these reports say nothing about the profile, if Maven or Gradle wrote them without having loaded it. */
export async function droppedIntegration(profileDirectory: string, reports: string[]): Promise<string | undefined> {
  const hasReceipt = (tool: string) => kindOf(path.join(profileDirectory, `${tool}.receipt`));
  for (const report of reports) {
    if (!hasReceipt('maven') && (await isSurefireReport(report))) {
      return (
        'Maven ran the tests without the profile: its extension was not loaded. Keep what set-up puts in MAVEN_OPTS ' +
        `or MAVEN_DEBUG_OPTS, and give -Dmaven.ext.class.path in MAVEN_OPTS before set-up. ${OR_TURN_OFF}`
      );
    }
    if (!hasReceipt('gradle') && isGradleReport(report)) {
      return (
        'Gradle ran the tests without the profile: its init script was not run. Keep what set-up puts in GRADLE_OPTS ' +
        `or JAVA_OPTS, and name another Gradle home in GRADLE_USER_HOME before set-up. ${OR_TURN_OFF}`
      );
    }
  }
  return undefined;
}
