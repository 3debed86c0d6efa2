import path from 'node:path';
import { interpolate } from '../../../artifacts/maven/pom.ts';
import { kindOf, upTo } from '../../../shared/files/fs.ts';
import { readText } from '../../../shared/formats/read-text.ts';
import { javaUserHome } from '../../../shared/processes/java.ts';
import { userHome } from '../../../shared/processes/tools.ts';
import { optionValues, splitWords } from '../../../shared/words.ts';
import type { Surroundings } from '../../surroundings.ts';
import { invocationOf } from '../build-tools.ts';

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

/** The options that we read: each short name with its long one. */
const OPTIONS = { gs: 'global-settings', is: 'install-settings', s: 'settings', P: 'activate-profiles', D: 'define' };
/** Other options of Maven's, which must not be taken for one of those with its value attached. */
const OTHER_OPTIONS = /^-(sadp|show-version|strict-)/;

function linesOfConfig(base: string, name: string): string[] {
  const file = path.join(base, '.mvn', name);
  const lines = kindOf(file) ? readText(file).split('\n') : [];
  return lines.map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#'));
}

/** From Maven 3.9 on a line is one argument, and may name a file with spaces. Before that, spaces part arguments. */
function wordsOfConfig(base: string, name: string): string[] {
  const namesFile = (line: string) => kindOf(path.resolve(base, line.replace(/^-[\w-]+=/, ''))) === 'file';
  return linesOfConfig(base, name).flatMap((line) => (namesFile(line) ? [line] : splitWords(line)));
}

/** One argument as `--name`, followed by its value if it has that in it. Maven's parser takes all of these spellings. */
function spelledOut(word: string): string[] {
  const [, dashes, name = '', value] = /^(--?)([\w-]*)(?:=(.*))?$/s.exec(word) ?? [];
  for (const [short, long] of Object.entries(OPTIONS)) {
    const isIt = (dashes === '-' && name === short) || name === long;
    if (isIt) return value === undefined ? [`--${long}`] : [`--${long}`, value];
  }
  if (OTHER_OPTIONS.test(word)) return [word];
  const [short, long] = Object.entries(OPTIONS).find(([each]) => word.startsWith(`-${each}`)) ?? [];
  return short ? [`--${long}`, word.slice(short.length + 1)] : [word];
}

function definitionsIn(words: string[]): [string, string][] {
  return optionValues(words, '--define').map((definition) => {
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
  const expand = (words: string[]) =>
    words.flatMap(spelledOut).map((word) => interpolate(word.replace(/^\$(\w+)/, '$${$1}'), lookUp));

  const forJvm = expand([...wordsOfConfig(base, 'jvm.config'), ...splitWords(env.MAVEN_OPTS)]);
  const inConfig = expand(wordsOfConfig(base, 'maven.config'));
  const inCommand = expand([...splitWords(env.MAVEN_ARGS), ...invocationOf('maven', surroundings)]);
  const fileOption = (...names: string[]) => {
    const [given, configured] = [inCommand, inConfig].map((words) => optionValues(words, ...names).at(-1));
    if (given) return path.resolve(cwd, given.replace(/^~(?=\/)/, userHome(env)));
    return configured && path.resolve(base, configured);
  };
  const args = [...inConfig, ...inCommand];
  const properties = new Map(definitionsIn([...forJvm, ...args]));
  const javaHome = properties.get('user.home') ?? javaUserHome([], env);
  return {
    base,
    userSettings: fileOption('--settings'),
    globalSettings: fileOption('--global-settings', '--install-settings'),
    profiles: optionValues(args, '--activate-profiles').flatMap((list) => list.split(',')),
    properties,
    homes: [...new Set([userHome(env), javaHome ?? userHome(env)])],
  };
}
