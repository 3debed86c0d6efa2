import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { type FileContext, overwrite } from '../../handoff/files/overwrite.ts';
import type { Staged } from '../../handoff/stage.ts';
import { distFile, JVM_HELPER } from '../../shared/assets.ts';
import { messageOf } from '../../shared/errors/errors.ts';
import { digest } from '../../shared/files/digest.ts';
import { javaUserHome } from '../../shared/processes/java.ts';
import type { Environment } from '../../shared/settings.ts';
import type { Surroundings } from '../surroundings.ts';
import { gradleHomeOf } from './build-tools.ts';

const ID_OPTION = /(?:^|\s)-Ddb-matrix\.id=(\S*)/g;

/** Gradle's launcher passes both to its JVM, so a user may replace either. */
const GRADLE_VARIABLES = ['GRADLE_OPTS', 'JAVA_OPTS'];

function withId(names: string[], id: string, env: Environment): Record<string, string> {
  const otherOptions = (name: string) => (env[name] ?? '').replace(ID_OPTION, '');
  return Object.fromEntries(names.map((name) => [name, `${otherOptions(name)} -Ddb-matrix.id=${id}`.trim()]));
}

async function initScript(id: string, profileDirectory: string, staged: Staged): Promise<string> {
  const base64 = (text: string) => Buffer.from(text).toString('base64');
  // The id salts it, so that no password can be guessed from a build cache.
  const fingerprint = digest([id, staged.properties, staged.buildProperties], 32);
  return (await readFile(distFile('init.gradle'), 'utf8'))
    .replace('@ID@', id)
    .replace('@JAR@', base64(JVM_HELPER))
    .replace('@DIRECTORY@', base64(profileDirectory))
    .replace('@FINGERPRINT@', fingerprint);
}

/** The option that activates a set-up's init script. It is harmless where no script is installed. */
export function gradleOption(id: string, env: Environment): Record<string, string> {
  return withId(['GRADLE_OPTS'], id, env);
}

/** Installs the init script of one set-up, and gives the variables that Gradle needs to run it. */
export async function integrateGradle(
  profileDirectory: string,
  staged: Staged,
  surroundings: Surroundings,
  context: FileContext & { id: string },
): Promise<Record<string, string>> {
  const { env } = surroundings;
  const home = gradleHomeOf(surroundings);
  const script = Buffer.from(await initScript(context.id, profileDirectory, staged));
  const file = path.join(home, 'init.d', `db-matrix-${context.id}.gradle`);
  await overwrite(file, script, context, { kind: 'own-file' }).catch((error) => {
    // The Gradle build that was found may not be the one that is tested.
    context.log.warn(`Gradle will not get the profile. ${messageOf(error)}`, {
      file,
      remedy: 'Set GRADLE_USER_HOME to a directory that can be written to.',
    });
  });

  const variables = withId(GRADLE_VARIABLES, context.id, env);
  // For an account that the system does not know, each Java has its own idea of the home.
  if (!javaUserHome([], env)) variables.GRADLE_USER_HOME = home;
  // The init script's properties reach neither settings.gradle nor providers.gradleProperty(), and these do.
  for (const [key, value] of Object.entries(staged.buildProperties)) {
    if (/^\w+$/.test(key)) variables[`ORG_GRADLE_PROJECT_${key}`] = value;
  }
  return variables;
}

/** The variables that activate the init script, made again around the options that `env` has now. */
export function renewGradleVariables(exported: Record<string, string>, env: Environment): Record<string, string> {
  const [[, id = ''] = []] = (exported.GRADLE_OPTS ?? '').matchAll(ID_OPTION);
  const names = GRADLE_VARIABLES.filter((name) => name in exported);
  return withId(names, id, env);
}
