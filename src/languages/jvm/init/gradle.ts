import { GRADLE_FILES } from '../../../profiles/gradle/project.ts';
import { programOf, withoutOptions } from '../../../scaffold/habits/shell.ts';
import type { ProjectReader } from '../../../scaffold/project.ts';
import { readProperties } from '../../../shared/formats/properties.ts';
import { jvmProject } from './project.ts';

const TOOLCHAIN = /(?:JavaLanguageVersion\.of|jvmToolchain)\W+(\d+)/;
const COMPATIBILITY = /sourceCompatibility[^\d\n]*(\d+(?:[._]\d+)?)/;

/** Only the tasks that are tests, since a job's others may publish. */
function testTasks(words: string[]): string[] | undefined {
  if (!/^gradlew?$/.test(programOf(words[0]))) return undefined;
  const tasks = withoutOptions(words.slice(1), /^-/, /^(-x|--exclude-task|--tests)$/);
  const tests = tasks.map((task) => task.replace(/^(build|check)$/, 'test')).filter((task) => /test$/i.test(task));
  return tests.length > 0 ? ['gradle', ...new Set(tests)] : undefined;
}

export const readGradle: ProjectReader = (files) => {
  if (![...GRADLE_FILES, 'gradlew'].some((name) => files.has(name))) return undefined;
  const text = files.read(...files.find(/\.gradle(\.kts)?$|\.versions\.toml$/)).replace(/^\s*\/\/.*/gm, '');
  const gradle = files.has('gradlew') ? './gradlew' : 'gradle';
  const properties = Object.entries(readProperties(files.read('gradle.properties')));
  return jvmProject(files, {
    tool: 'Gradle',
    testCommand: `${gradle} test`,
    text,
    properties: properties.map(([key, value]) => ({ key, value, of: 'build-properties' })),
    javaVersion: (TOOLCHAIN.exec(text) ?? COMPATIBILITY.exec(text))?.[1],
    runner: { wordsOf: testTasks, commandFor: ([, ...tasks]) => ({ command: [gradle, ...tasks].join(' ') }) },
  });
};
