import type { InitLanguage } from '../../scaffold/language.ts';
import { readGradle } from './init/gradle.ts';
import { readMaven } from './init/maven.ts';
import { migrationTool } from './migrations.ts';

export const init: InitLanguage = {
  read(files) {
    const hasOnlyGradleWrapper = files.has('gradlew') && !files.has('mvnw');
    return hasOnlyGradleWrapper ? readGradle(files) : (readMaven(files) ?? readGradle(files));
  },
  claim: 'always',
  modules: /\.java$/,
  otherSources: /\.(kt|groovy)$/,
  wrapperScripts: /(mvn|gradle)w$/,
  migrationTool,
};
