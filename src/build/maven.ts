import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { JVM_HELPER } from '../assets.ts';
import { Failure } from '../core/errors.ts';
import { ifPresent, upTo } from '../core/files.ts';
import type { SearchSettings } from '../core/settings.ts';
import { type FileContext, overwrite } from './overwrite.ts';

const OPTION = /(?:^|\s)-Dmaven\.ext\.class\.path=(\S*)/g;
const OURS = /db-matrix(-[\da-f]+)?\.jar$/;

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

/** The variables that make Maven load our extension, beside the options and extensions that it already has. */
export async function mavenVariables(
  id: string,
  { root, projectDir, env }: SearchSettings,
  context: FileContext,
): Promise<Record<string, string>> {
  const configs = upTo(root, projectDir).flatMap((directory) =>
    ['jvm.config', 'maven.config'].map((name) => path.join(directory, '.mvn', name)),
  );
  const texts = await Promise.all(configs.map(async (file) => (await ifPresent(readFile(file, 'utf8'))) ?? ''));
  const pathsIn = (text = '') => [...text.matchAll(OPTION)].flatMap((match) => match[1]?.split(path.delimiter) ?? []);
  const theirs = [...texts, env.MAVEN_OPTS, env.MAVEN_ARGS]
    .flatMap((text) => pathsIn(text))
    .filter((jar) => !OURS.test(jar));
  const option = `-Dmaven.ext.class.path=${[...new Set(theirs), await reachableJar(id, context)].join(path.delimiter)}`;
  const withOption = (text = '') => `${text.replace(OPTION, '')} ${option}`.trim();
  // An argument wins over a JVM option, so one that names extensions must name ours too.
  const inArguments = [env.MAVEN_ARGS, ...texts.filter((_, index) => configs[index]?.endsWith('maven.config'))].some(
    (text) => pathsIn(text).length > 0,
  );
  return { MAVEN_OPTS: withOption(env.MAVEN_OPTS), ...(inArguments && { MAVEN_ARGS: withOption(env.MAVEN_ARGS) }) };
}
