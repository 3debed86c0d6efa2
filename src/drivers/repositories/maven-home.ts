import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import { kindOf } from '../../core/files.ts';
import type { Environment } from '../../core/settings.ts';
import { findCommand, homeOf } from '../../core/tools.ts';
import { readProperties } from '../../formats/properties.ts';
import { readText } from '../../formats/read-text.ts';
import { elementsAt, parseXml, textAt } from '../../formats/xml.ts';

const SUPER_POM = 'org/apache/maven/model/pom-4.0.0.xml';

function modelBuilderJar(home: string): string | undefined {
  const lib = path.join(home, 'lib');
  const name =
    kindOf(lib) === 'directory' && readdirSync(lib).find((entry) => /^maven-model-builder.*\.jar$/.test(entry));
  return name ? path.join(lib, name) : undefined;
}

/** The installed Maven. Only where `mvn` is a version manager's shim is it started, to ask. */
export async function findMavenHome(env: Environment): Promise<string | undefined> {
  const mvn = findCommand('mvn', env);
  const candidates = [mvn && homeOf(mvn), mvn && path.join(homeOf(mvn), 'libexec'), env.MAVEN_HOME, env.M2_HOME];
  const home = candidates.find((candidate) => candidate && modelBuilderJar(candidate));
  if (home || !mvn || process.platform === 'win32') return home;
  const answer = await promisify(execFile)(mvn, ['-B', '--version'], { env, timeout: 20_000 }).catch(() => undefined);
  return /^Maven home: (.+)$/m.exec(answer?.stdout ?? '')?.[1];
}

/** Central's address as that Maven's built-in parent POM defines it. */
export function centralOfMaven(home: string): string | undefined {
  const jar = modelBuilderJar(home);
  const pom = jar && unzipSync(readFileSync(jar), { filter: ({ name }) => name === SUPER_POM })[SUPER_POM];
  const repositories = pom ? elementsAt(parseXml(Buffer.from(pom).toString()), 'repositories/repository') : [];
  return textAt(
    repositories.find((repository) => textAt(repository, 'id') === 'central'),
    'url',
  );
}

/** The repository that a project's Maven wrapper downloads Maven from. */
export function centralOfWrapper(directories: string[]): string | undefined {
  const file = directories
    .map((directory) => path.join(directory, '.mvn', 'wrapper', 'maven-wrapper.properties'))
    .find(kindOf);
  return (
    file &&
    /^(.+)\/org\/apache\/maven\/apache-maven\//.exec(readProperties(readText(file), file).distributionUrl ?? '')?.[1]
  );
}
