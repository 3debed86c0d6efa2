import path from 'node:path';
import { javaUserHome, systemProperty } from '../../shared/processes/java.ts';
import { userHome } from '../../shared/processes/tools.ts';
import type { Settings } from '../../shared/settings.ts';
import { optionValues, splitWords } from '../../shared/words.ts';
import { fileNamesNear, type Surroundings } from '../surroundings.ts';

export type BuildTool = 'maven' | 'gradle' | 'other-jvm';

const SIGNS: Record<BuildTool, { file: RegExp; program: RegExp }> = {
  maven: { file: /^(pom\.xml|mvnw)$/, program: /^mvn[\w.-]*$/ },
  gradle: { file: /^((build|settings)\.gradle(\.kts)?|gradlew)$/, program: /^gradlew?(\.bat)?$/ },
  'other-jvm': {
    file: /^(build\.(sbt|xml|mill|sc)|project\.clj|deps\.edn)$/,
    program: /^(java|jbang|sbt|ant|mill|lein|clojure|groovy|kotlin|scala)(\.exe)?$/,
  },
};

/** The part of the test command that starts with this tool's program; empty if it has none. */
export function invocationOf(tool: BuildTool, { command = [] }: Pick<Settings, 'command'>): string[] {
  const isScript = (index: number) => /^-\w*c$/.test(command[index - 1] ?? '');
  const words = command.flatMap((word, index) => (isScript(index) ? splitWords(word) : [word]));
  const start = words.findIndex((word) => SIGNS[tool].program.test(path.basename(word)));
  return start < 0 ? [] : words.slice(start);
}

/** Whether the command calls Maven or Gradle. */
export function isJvmBuild(command: string[]): boolean {
  return invocationOf('maven', { command }).length > 0 || invocationOf('gradle', { command }).length > 0;
}

/** The JVM build tools that may run here, by the project's files and the test command. */
export function findBuildTools(surroundings: Surroundings): Set<BuildTool> {
  const names = fileNamesNear(surroundings);
  const mayRun = (tool: BuildTool) =>
    names.some((name) => SIGNS[tool].file.test(name)) || invocationOf(tool, surroundings).length > 0;
  return new Set((Object.keys(SIGNS) as BuildTool[]).filter(mayRun));
}

/** The directory in which Gradle looks for the user's init scripts. */
export function gradleHomeOf(surroundings: Surroundings): string {
  const { cwd, env } = surroundings;
  const options = [env.JAVA_OPTS, env.GRADLE_OPTS];
  const stated =
    optionValues(invocationOf('gradle', surroundings), '-g', '--gradle-user-home', '-Dgradle.user.home').at(-1) ??
    systemProperty('gradle.user.home', options, env) ??
    env.GRADLE_USER_HOME;
  return stated ? path.resolve(cwd, stated) : path.join(javaUserHome(options, env) ?? userHome(env), '.gradle');
}
