import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { copyFramework } from '../rig/artifacts.mjs';
import { MAVEN_ARTIFACTS } from '../rig/places.mjs';
import { writeTree } from './files.ts';
import { project, yamlProfiles } from './project.ts';

/** Maven, with the fetched artifacts and no network. */
export const MAVEN_OFFLINE = ['-B', '-o', `-Dmaven.repo.local=${MAVEN_ARTIFACTS}`];

/** Files for a user's home that do the same for Gradle. */
export const GRADLE_OFFLINE = {
  '.gradle/init.d/offline.gradle': `startParameter.offline = true\nallprojects { repositories { maven { url '${pathToFileURL(MAVEN_ARTIFACTS)}' } } }`,
};

/** Gives a project a Gradle home of its own, and the fetched artifacts as a repository. */
export function withGradle(app, build) {
  const repositories = `repositories { maven { url '${pathToFileURL(MAVEN_ARTIFACTS)}' } }`;
  app.write({
    'settings.gradle': '',
    'build.gradle': `apply plugin: 'java'\n${repositories}\ntest.testLogging.showStandardStreams = true\n${build}`,
  });
  writeTree(app.env.GRADLE_USER_HOME, { 'gradle.properties': 'org.gradle.daemon=false' });
  return app;
}

/** What the tests have printed as `REACHED name=product`, in order. */
export const reachedIn = (output) => [...output.matchAll(/REACHED (\S+=[A-Za-z]\w*)/g)].map(([, line]) => line);

/** A copy of one of the frameworks' projects, with these profiles and more files. */
export function frameworkProject(name, profiles, files = {}, options = {}) {
  const app = project(yamlProfiles(profiles), options);
  copyFramework(name, app.root);
  app.write(files);
  /** Runs a command on each profile, which must pass. */
  const run = async (command, env) => {
    const result = await app.cli(['run', '--', ...command], { env });
    expect(result.code, result.all).toBe(0);
    expect(result.stdout).not.toMatch(/ (unused|unknown)$/m);
    return { ...result, reached: reachedIn(result.all) };
  };
  return { ...app, run, maven: (goals = ['test'], env = {}) => run(['mvn', ...MAVEN_OFFLINE, ...goals], env) };
}
