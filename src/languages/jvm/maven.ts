import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { type FileContext, overwrite } from '../../handoff/files/overwrite.ts';
import { JVM_HELPER } from '../../shared/assets.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { ifPresent, upTo } from '../../shared/files/fs.ts';
import type { Environment, SearchSettings } from '../../shared/settings.ts';

const EXTENSIONS_OPTION = /(?:^|\s)-Dmaven\.ext\.class\.path=(\S*)/g;
const OUR_JAR = /db-matrix(-[\da-f]+)?\.jar$/;

/** Maven's build cache and Develocity's know nothing of the profile. They read this before our extension could set it. */
const NO_BUILD_CACHE = ['maven.build.cache', 'develocity.cache.local', 'develocity.cache.remote']
  .map((cache) => `-D${cache}.enabled=false`)
  .join(' ');

/** The variables whose options may name extensions. Of two that do, Maven obeys the later. */
const MAVEN_VARIABLES = ['MAVEN_OPTS', 'MAVEN_DEBUG_OPTS', 'MAVEN_ARGS'];

function extensionsIn(options = ''): string[] {
  return [...options.matchAll(EXTENSIONS_OPTION)].flatMap((match) => match[1]?.split(path.delimiter) ?? []);
}

/** `mvn` splits its options at spaces and expands globs in them, whatever the quoting. */
async function reachableJar(id: string, context: FileContext): Promise<string> {
  const isSafe = (file: string) => !/[\s*?[]/.test(file);
  if (isSafe(JVM_HELPER)) return JVM_HELPER;
  const directory = [context.directory, tmpdir(), ...(process.platform === 'win32' ? [] : ['/tmp'])].find(isSafe);
  if (!directory) {
    throw new Failure('Maven cannot load an extension from a path with a space.', {
      remedy: 'Set DB_MATRIX_HOME to a path without one, or integrate to false.',
    });
  }
  const copy = path.join(directory, `db-matrix-${id}.jar`);
  await overwrite(copy, await readFile(JVM_HELPER), context, { kind: 'own-file' });
  return copy;
}

/** The variables `names`, each with the options that it has in `env`, naming the user's extensions and then `jars`. */
function withExtensions(names: string[], jars: string[], env: Environment): Record<string, string> {
  const theirs = MAVEN_VARIABLES.flatMap((name) => extensionsIn(env[name])).filter((jar) => !OUR_JAR.test(jar));
  const option = `-Dmaven.ext.class.path=${[...new Set([...theirs, ...jars])].join(path.delimiter)}`;
  // An argument wins over a JVM option, so one that names extensions must name ours too.
  const all = extensionsIn(env.MAVEN_ARGS).length > 0 ? [...names, 'MAVEN_ARGS'] : names;
  const optionsOf = (name: string) => {
    const usersOwn = (env[name] ?? '').replace(EXTENSIONS_OPTION, '').replace(NO_BUILD_CACHE, '').trim();
    return [usersOwn, name === 'MAVEN_DEBUG_OPTS' ? NO_BUILD_CACHE : '', option].filter(Boolean).join(' ');
  };
  return Object.fromEntries(all.map((name) => [name, optionsOf(name)]));
}

async function extensionsInConfig(name: string, { root, projectDir }: SearchSettings): Promise<string[]> {
  const files = upTo(root, projectDir).map((directory) => path.join(directory, '.mvn', name));
  const texts = await Promise.all(files.map((file) => ifPresent(readFile(file, 'utf8'))));
  return texts.flatMap((text) => extensionsIn(text));
}

/** The variables that make Maven load our extension, beside the options and extensions that it already has. */
export async function mavenVariables(
  id: string,
  mayRun: boolean,
  settings: SearchSettings,
  context: FileContext,
): Promise<Record<string, string>> {
  const inJvmConfig = await extensionsInConfig('jvm.config', settings);
  const inMavenConfig = await extensionsInConfig('maven.config', settings);
  const names = ['MAVEN_OPTS'];
  // Users often replace MAVEN_OPTS, in ~/.mavenrc or before the command. Every mvn also passes this one to its JVM.
  if (mayRun) names.push('MAVEN_DEBUG_OPTS');
  if (inMavenConfig.length > 0) names.push('MAVEN_ARGS');
  // Maven 4's launcher takes a backslash for an escape.
  const ours = (await reachableJar(id, context)).replaceAll(path.sep, '/');
  return withExtensions(names, [...inJvmConfig, ...inMavenConfig, ours], settings.env);
}

/** The variables of `mavenVariables`, made again around the options that `env` has now. */
export function renewMavenVariables(exported: Record<string, string>, env: Environment): Record<string, string> {
  const names = MAVEN_VARIABLES.filter((name) => name in exported);
  return withExtensions(names, extensionsIn(exported.MAVEN_OPTS), env);
}
