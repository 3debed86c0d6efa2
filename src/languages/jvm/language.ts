import type { Language } from '../language.ts';
import { locate } from './locate.ts';
import { runtime, versionFiles } from './versions.ts';

export const JVM_CRASHED = 'a test JVM crashed or was stopped';

export const JVM_ADVICE =
  'If the build sets the URL, take it from a property that the profile sets in build-properties. ' +
  'If the code does, make it read DB_JDBC_URL, DB_USERNAME and DB_PASSWORD';

/** Their test caches need no variable: Gradle's gets the profile as an input, and `maven.ts` turns Maven's off. */
const BUILD_TOOL = { alwaysReports: true, connect: JVM_ADVICE, failureCodes: [] };

export const jvm: Language = {
  runners: {
    maven: { ...BUILD_TOOL, command: /\bmvn/, files: ['pom.xml'] },
    gradle: { ...BUILD_TOOL, command: /\bgradle/, files: ['build.gradle', 'build.gradle.kts'] },
  },
  signsInOutput: [
    { sign: /The forked VM terminated without|There was (a timeout|an error) in the fork/, clause: JVM_CRASHED },
    {
      sign: /\[ERROR\] Failed to execute goal|^FAILURE: Build (failed|completed with)/m,
      clause: 'the build failed, and did not go on',
      isLastResort: true,
    },
  ],
  runtime,
  toolchain: {
    name: 'java',
    title: 'Java',
    versionFiles,
    manifests: ['pom.xml', 'build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'],
    dependencyFiles: ['**/pom.xml', '**/*.gradle', '**/*.gradle.kts', '**/*.versions.toml', '**/*-wrapper.properties'],
    caches: ['.m2/repository', '.m2/wrapper', '.gradle/caches/modules-2', '.gradle/wrapper'],
  },
  wiringRemedy(failure) {
    if (!failure.includes('Could not find a valid Docker environment')) return undefined;
    return 'They start a container of their own, which needs Docker. If a jdbc:tc: URL does, add to the profile: redirect: [tc]. If their code does, leave them out of the command';
  },
  locate,
  hasInit: true,
};
