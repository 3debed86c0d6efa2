import path from 'node:path';
import type { Repository } from '../../../artifacts/coordinates.ts';
import { activeProfiles, type Platform } from '../../../artifacts/maven/activation.ts';
import { interpolate, propertiesOf } from '../../../artifacts/maven/pom.ts';
import { assign } from '../../../profiles/gradle/groovy/assignments.ts';
import { bodyOf, headOf, type Statement } from '../../../profiles/gradle/groovy/statements.ts';
import { GRADLE_FILES, gradleProject } from '../../../profiles/gradle/project.ts';
import { readRepository } from '../../../profiles/gradle/repositories.ts';
import { openScript, type Script } from '../../../profiles/gradle/script.ts';
import { messageOf } from '../../../shared/errors/errors.ts';
import { kindOf, upTo } from '../../../shared/files/fs.ts';
import { readText } from '../../../shared/formats/read-text.ts';
import { elementsAt, parseXml, textAt } from '../../../shared/formats/xml.ts';
import type { Logger } from '../../../shared/log.ts';
import type { SearchSettings } from '../../../shared/settings.ts';
import type { Named } from './maven-settings.ts';

const SHARED_BLOCKS = ['allprojects', 'subprojects', 'dependencyResolutionManagement'];

/** A build file may hold anything, so what is not plain in it is ignored. */
function plainly<T>(log: Logger, file: string, read: () => T[]): T[] {
  try {
    return kindOf(file) ? read() : [];
  } catch (error) {
    log.debug(`Ignoring a repository in ${file}: ${messageOf(error)}`);
    return [];
  }
}

function declaredIn(script: Script, statements: Statement[], log: Logger): Repository[] {
  return statements.flatMap((statement) => {
    const head = headOf(statement);
    if (SHARED_BLOCKS.includes(head)) return declaredIn(script, bodyOf(statement) ?? [], log);
    if (assign(statement, script.scope) || head !== 'repositories') return [];
    return (bodyOf(statement) ?? []).flatMap((entry) =>
      plainly(log, script.file, () => [readRepository(script, entry) ?? []].flat()),
    );
  });
}

/** The repositories in the Gradle files of the project and its parents. */
export function gradleRepositories({ root, projectDir, env }: SearchSettings, log: Logger): Repository[] {
  return upTo(root, projectDir).flatMap((directory) =>
    GRADLE_FILES.map((name) => path.join(directory, name)).flatMap((file) =>
      plainly(log, file, () => {
        const script = openScript(file, gradleProject(root, directory, env));
        return declaredIn(script, script.statements, log);
      }),
    ),
  );
}

/** The repositories in the `pom.xml` of the project and its parents. */
export function pomRepositories({ root, projectDir, env }: SearchSettings, platform: Platform, log: Logger): Named[] {
  const poms = upTo(root, projectDir).flatMap((directory) => {
    const file = path.join(directory, 'pom.xml');
    return plainly(log, file, () => {
      const project = parseXml(readText(file), file);
      return [{ directory, sections: [project, ...activeProfiles(project, platform)] }];
    });
  });
  const properties = propertiesOf(poms.toReversed().flatMap(({ sections }) => sections));
  return poms.flatMap(({ directory, sections }) => {
    const lookUp = (name: string) =>
      /^(project\.)?basedir$/.test(name)
        ? directory
        : name.startsWith('env.')
          ? env[name.slice(4)]
          : properties.get(name);
    return sections
      .flatMap((section) => elementsAt(section, 'repositories/repository'))
      .map((element) => ({ id: textAt(element, 'id') ?? '', url: interpolate(textAt(element, 'url') ?? '', lookUp) }))
      .filter(({ url }) => /^(https?|file):/.test(url) && !url.includes('${'));
  });
}
