import path from 'node:path';
import { interpolate } from '../../artifacts/maven/pom.ts';
import { kindOf, upTo } from '../../shared/files.ts';
import { readText } from '../../shared/formats/read-text.ts';
import { javaUserHome } from '../../shared/java.ts';
import { userHome } from '../../shared/tools.ts';
import { optionValues, splitWords } from '../../shared/words.ts';
import { invocationOf, type Surroundings } from '../build-tools.ts';

/** What Maven is told by the test command, by its variables and by `.mvn/`. */
export interface MavenOptions {
  /** The directory that holds `.mvn/`, or else the project's. */
  base: string;
  userSettings?: string;
  globalSettings?: string;
  profiles: string[];
  /** From `-D`. */
  properties: Map<string, string>;
  /** The homes that may hold `.m2/`: `HOME`, and Java's `user.home` where that is another. */
  homes: string[];
}

const BASE_PROPERTIES = /^(session\.(root|top)Directory|maven\.(multiModuleProjectDirectory|projectBasedir))$/;

function wordsOfConfig(base: string, name: string): string[] {
  const file = path.join(base, '.mvn', name);
  return kindOf(file) ? splitWords(readText(file).replace(/^\s*#.*/gm, '')) : [];
}

function definitionsIn(words: string[]): [string, string][] {
  const joined = words.filter((word) => /^-D./.test(word)).map((word) => word.slice('-D'.length));
  return [...joined, ...optionValues(words, '-D', '--define')].map((definition) => {
    const [name = '', ...value] = definition.split('=');
    return [name, value.length > 0 ? value.join('=') : 'true'];
  });
}

export function readMavenOptions(surroundings: Surroundings): MavenOptions {
  const { root, projectDir, cwd, env } = surroundings;
  const directories = [...upTo(root, cwd).filter((directory) => directory !== root), ...upTo(root, projectDir)];
  const base = directories.find((directory) => kindOf(path.join(directory, '.mvn'))) ?? projectDir;
  const lookUp = (name: string) => {
    if (BASE_PROPERTIES.test(name)) return base;
    return name === 'user.home' ? userHome(env) : env[name.replace(/^env\./, '')];
  };
  const expand = (words: string[]) => words.map((word) => interpolate(word.replace(/^\$(\w+)/, '$${$1}'), lookUp));

  const forJvm = expand([...wordsOfConfig(base, 'jvm.config'), ...splitWords(env.MAVEN_OPTS)]);
  const inConfig = expand(wordsOfConfig(base, 'maven.config'));
  const inCommand = expand([...splitWords(env.MAVEN_ARGS), ...invocationOf('maven', surroundings)]);
  const fileOption = (...names: string[]) => {
    const [given, configured] = [inCommand, inConfig].map((words) => optionValues(words, ...names).at(-1));
    if (given) return path.resolve(cwd, given.replace(/^~(?=\/)/, userHome(env)));
    return configured && path.resolve(base, configured);
  };
  const args = [...inConfig, ...inCommand];
  const joinedProfiles = args.filter((word) => /^-P./.test(word)).map((word) => word.slice('-P'.length));
  const properties = new Map(definitionsIn([...forJvm, ...args]));
  const javaHome = properties.get('user.home') ?? javaUserHome([], env);
  return {
    base,
    userSettings: fileOption('-s', '--settings'),
    globalSettings: fileOption('-gs', '--global-settings', '-is', '--install-settings'),
    profiles: [...joinedProfiles, ...optionValues(args, '-P', '--activate-profiles')].flatMap((list) =>
      list.split(','),
    ),
    properties,
    homes: [...new Set([userHome(env), javaHome ?? userHome(env)])],
  };
}
