import path from 'node:path';
import { GRADLE_FILES } from '../../../profiles/gradle/project.ts';
import { ProjectFiles } from '../../../scaffold/files.ts';
import { programOf, withoutOptions } from '../../../scaffold/habits/shell.ts';
import type { ProjectReader } from '../../../scaffold/project.ts';
import { readProperties } from '../../../shared/formats/properties.ts';
import type { JavaNeeds } from './java-version.ts';
import { jvmProject } from './project.ts';
import { findWrapper, type Wrapper } from './wrapper.ts';

const TOOLCHAIN = /(?:JavaLanguageVersion\.of|jvmToolchain)\W+(\d+)/;
const COMPATIBILITY = /sourceCompatibility[^\d\n]*(\d+(?:[._]\d+)?)/;
const NO_WRAPPER =
  'The workflow uses the runner\'s own Gradle, which is the latest. To keep yours, run "gradle wrapper".';
const BUILD_FILE = /\.gradle(\.kts)?$|\.versions\.toml$/;
/** Those of a build's files that hold for its subprojects too. */
const SHARED_FILE = /^(build\.gradle(\.kts)?$|(buildSrc|build-logic|gradle)\/.*\.gradle(\.kts)?$)/;

/** The first Gradle that runs on each Java, from its compatibility matrix. */
const FIRST_GRADLE: [java: number, major: number, minor: number][] = [
  [11, 5, 0],
  [16, 7, 0],
  [17, 7, 3],
  [18, 7, 5],
  [19, 7, 6],
  [20, 8, 3],
  [21, 8, 5],
  [22, 8, 8],
  [23, 8, 10],
  [24, 8, 14],
  [25, 9, 1],
  [Infinity, 9, 4],
];

/** With no wrapper it is the runner's own Gradle, which is the latest. */
function javaRangeOf(version: Wrapper['version']): JavaNeeds {
  if (!version) return { tool: 'Gradle 9', oldest: 17, newest: Infinity };
  const { major, minor } = version;
  const hasReached = ([, first, firstMinor]: (typeof FIRST_GRADLE)[number]) =>
    major > first || (major === first && minor >= firstMinor);
  const newest = FIRST_GRADLE.findLast(hasReached)?.[0] ?? 8;
  return { tool: `Gradle ${major}.${minor}`, oldest: major >= 9 ? 17 : 8, newest };
}

/** What a subproject gets from the build that it is in. */
function inheritedText(files: ProjectFiles): string {
  const top = path.posix.dirname(files.nearest('settings.gradle', 'settings.gradle.kts') ?? '.');
  if (top === '.') return '';
  const build = new ProjectFiles(path.join(files.directory, top));
  return build.read(...build.find(SHARED_FILE));
}

/** Only the tasks that are tests, since a job's others may publish. */
function testTasks(words: string[]): string[] | undefined {
  if (!/^gradlew?$/.test(programOf(words[0]))) return undefined;
  const tasks = withoutOptions(words.slice(1), /^-/, /^(-x|--exclude-task|--tests)$/);
  const tests = tasks.map((task) => task.replace(/^(build|check)$/, 'test')).filter((task) => /test$/i.test(task));
  return tests.length > 0 ? ['gradle', ...new Set(tests)] : undefined;
}

export const readGradle: ProjectReader = (files) => {
  if (![...GRADLE_FILES, 'gradlew'].some((name) => files.has(name))) return undefined;
  const text = [files.read(...files.find(BUILD_FILE)), inheritedText(files)].join('\n').replace(/^\s*\/\/.*/gm, '');
  const wrapper = findWrapper(files, 'gradlew', 'gradle/wrapper/gradle-wrapper.properties');
  const gradle = wrapper?.command ?? 'gradle';
  const toolchain = TOOLCHAIN.exec(text)?.[1];
  const ofCode = toolchain ?? COMPATIBILITY.exec(text)?.[1];
  const properties = Object.entries(readProperties(files.read('gradle.properties')));
  return jvmProject(files, {
    tool: 'Gradle',
    testCommand: `${gradle} test`,
    text,
    properties: properties.map(([key, value]) => ({ key, value, of: 'build-properties' })),
    java: { ...javaRangeOf(wrapper?.version), ofCode, isToolchain: !!toolchain },
    todo: wrapper?.todo ?? [NO_WRAPPER],
    runner: { wordsOf: testTasks, commandFor: ([, ...tasks]) => ({ command: [gradle, ...tasks].join(' ') }) },
  });
};
