import { GRADLE_FILES } from '../../profiles/gradle/script.ts';
import { readProperties } from '../../shared/formats/properties.ts';
import { jvmProject } from './jvm.ts';
import type { ProjectReader } from './project.ts';

const TOOLCHAIN = /(?:JavaLanguageVersion\.of|jvmToolchain)\W+(\d+)/;
const COMPATIBILITY = /sourceCompatibility[^\d\n]*(\d+(?:[._]\d+)?)/;

export const readGradle: ProjectReader = (files) => {
  if (![...GRADLE_FILES, 'gradlew'].some((name) => files.has(name))) return undefined;
  const text = files.read(...files.find(/\.gradle(\.kts)?$|\.versions\.toml$/)).replace(/^\s*\/\/.*/gm, '');
  return jvmProject(files, {
    tool: 'Gradle',
    testCommand: `${files.has('gradlew') ? './gradlew' : 'gradle'} test`,
    text,
    properties: new Map(Object.entries(readProperties(files.read('gradle.properties')))),
    javaVersion: (TOOLCHAIN.exec(text) ?? COMPATIBILITY.exec(text))?.[1],
  });
};
