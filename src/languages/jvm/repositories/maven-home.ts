import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { kindOf } from '../../../shared/files/fs.ts';
import { readProperties } from '../../../shared/formats/properties.ts';
import { readText } from '../../../shared/formats/read-text.ts';
import { elementsAt, parseXml, textAt } from '../../../shared/formats/xml.ts';
import { homeOf } from '../../../shared/processes/tools.ts';
import type { Environment } from '../../../shared/settings.ts';

const SUPER_POM = 'org/apache/maven/model/pom-4.0.0.xml';

function modelBuilderJar(home: string): string | undefined {
  const lib = path.join(home, 'lib');
  const name =
    kindOf(lib) === 'directory' && readdirSync(lib).find((entry) => /^maven-model-builder.*\.jar$/.test(entry));
  return name ? path.join(lib, name) : undefined;
}

/** Where the Maven of this `mvn` is installed; `undefined` for a version manager's shim. */
export function mavenHomeOf(mvn: string | undefined, env: Environment): string | undefined {
  const candidates = mvn ? [homeOf(mvn), path.join(homeOf(mvn), 'libexec')] : [env.MAVEN_HOME, env.M2_HOME];
  return candidates.find((candidate) => candidate && modelBuilderJar(candidate));
}

/** Central's address in Maven's built-in parent POM. From Maven 3.10 on it is a `${…}`, and Maven 4 has none there. */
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
export function centralOfWrapper(base: string, env: Environment): string | undefined {
  const file = path.join(base, '.mvn', 'wrapper', 'maven-wrapper.properties');
  if (!kindOf(file)) return undefined;
  const { distributionUrl = '' } = readProperties(readText(file), file);
  const repository = /^(.+)\/org\/apache\/maven\/apache-maven\//.exec(distributionUrl)?.[1];
  return repository && (env.MVNW_REPOURL || repository);
}
