import { readdirSync } from 'node:fs';
import path from 'node:path';
import { upTo } from '../../shared/files/fs.ts';
import { javaUserHome, systemProperty } from '../../shared/processes/java.ts';
import { userHome } from '../../shared/processes/tools.ts';
import type { Settings } from '../../shared/settings.ts';
import { optionValues, splitWords } from '../../shared/words.ts';

export type BuildTool = 'maven' | 'gradle' | 'other-jvm';
export type Surroundings = Pick<Settings, 'root' | 'projectDir' | 'cwd' | 'env' | 'command'>;

const SIGNS: Record<BuildTool, { file: RegExp; program: RegExp }> = {
  maven: { file: /^(pom\.xml|mvnw)$/, program: /^mvn[\w.-]*$/ },
  gradle: { file: /^((build|settings)\.gradle(\.kts)?|gradlew)$/, program: /^gradlew?(\.bat)?$/ },
  'other-jvm': {
    file: /^(build\.(sbt|xml|mill|sc)|project\.clj|deps\.edn)$/,
    program: /^(java|jbang|sbt|ant|mill|lein|clojure|groovy|kotlin|scala)(\.exe)?$/,
  },
};

/** A build may be in a sub-directory of the profiles' project. These bound the search for one. */
const [DEEPEST, MOST_DIRECTORIES] = [3, 2000];
const NOT_SEARCHED = /^(\..*|node_modules|vendor|venv|target|build|src)$/;

function entriesOf(directory: string) {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The names of the files in the project, above it up to the root, and a few levels below it. */
export function fileNamesNear({ root, projectDir, cwd }: Surroundings): string[] {
  const names = upTo(root, projectDir).flatMap((directory) => entriesOf(directory).map(({ name }) => name));
  const queue = [...new Set([projectDir, cwd])].map((directory) => ({ directory, depth: 0 }));
  for (const { directory, depth } of queue) {
    for (const entry of entriesOf(directory)) {
      if (!entry.isDirectory()) names.push(entry.name);
      else if (depth < DEEPEST && queue.length < MOST_DIRECTORIES && !NOT_SEARCHED.test(entry.name))
        queue.push({ directory: path.join(directory, entry.name), depth: depth + 1 });
    }
  }
  return names;
}

/** The part of the test command that starts with this tool's program; empty if it has none. */
export function invocationOf(tool: BuildTool, { command = [] }: Pick<Settings, 'command'>): string[] {
  const isScript = (index: number) => /^-\w*c$/.test(command[index - 1] ?? '');
  const words = command.flatMap((word, index) => (isScript(index) ? splitWords(word) : [word]));
  const start = words.findIndex((word) => SIGNS[tool].program.test(path.basename(word)));
  return start < 0 ? [] : words.slice(start);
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
