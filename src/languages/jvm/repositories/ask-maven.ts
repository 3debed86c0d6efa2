import { realpathSync } from 'node:fs';
import path from 'node:path';
import { JVM_HELPER } from '../../../shared/assets.ts';
import { kindOf } from '../../../shared/files/fs.ts';
import { readText } from '../../../shared/formats/read-text.ts';
import { userHome } from '../../../shared/processes/tools.ts';
import type { Environment } from '../../../shared/settings.ts';
import { type AskContext, ask, listIn } from './ask.ts';
import type { MavenOptions } from './maven-options.ts';
import type { MavenSettings } from './maven-settings.ts';

/** What `RepositoryQuestion.java` has seen. */
export interface MavenAnswer extends Pick<MavenSettings, 'localRepository' | 'mirrors' | 'repositories'> {
  userSettings: string;
  globalSettings: string;
}

const EMPTY_POM =
  '<project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>' +
  '<groupId>db-matrix</groupId><artifactId>empty</artifactId><version>1</version><packaging>pom</packaging></project>';

/** The files of `.mvn/` that Maven 4 reads. Extensions are left out, since Maven would have to fetch them. */
const PROJECT_FILES = ['settings.xml', 'maven.properties', 'maven-user.properties', 'maven-system.properties'];

/** The scripts that `mvn` runs before it starts. Only a run can tell what they do. */
export function mavenStartUpScripts(env: Environment): string[] {
  if (env.MAVEN_SKIP_RC) return [];
  const own = ['.mavenrc', 'mavenrc_pre.cmd', 'mavenrc_pre.bat', 'mavenrc.cmd'].map((name) =>
    path.join(userHome(env), name),
  );
  return ['/usr/local/etc/mavenrc', '/etc/mavenrc', ...own].filter(kindOf);
}

function emptyProject({ base, properties }: MavenOptions): Record<string, string> {
  // Properties may be secrets, so they go in a file. One with a space is read differently by each Maven.
  const definitions = [...properties]
    .filter(([name, value]) => name !== 'maven.ext.class.path' && name !== 'user.home' && !/\s/.test(value))
    .map(([name, value]) => `-D${name}=${value}\n`);
  const project: Record<string, string> = { 'pom.xml': EMPTY_POM, '.mvn/maven.config': definitions.join('') };
  for (const name of [...PROJECT_FILES, 'jvm.config']) {
    const file = path.join(base, '.mvn', name);
    if (kindOf(file)) project[`.mvn/${name}`] = readText(file);
  }
  return project;
}

export async function askMaven(
  program: string,
  options: MavenOptions,
  context: AskContext,
): Promise<MavenAnswer | undefined> {
  const command = [program, '--batch-mode', '--offline', '--quiet', `-Dmaven.ext.class.path=${JVM_HELPER}`, 'validate'];
  if (options.userSettings) command.push('--settings', options.userSettings);
  if (options.globalSettings) command.push('-gs', options.globalSettings);
  if (options.profiles.length > 0) command.push(`-P${options.profiles.join(',')}`);
  const ownFiles = [
    realpathSync(program),
    path.join(options.base, '.mvn', 'wrapper', 'maven-wrapper.properties'),
    ...mavenStartUpScripts(context.settings.env),
    ...options.homes.flatMap((home) => PROJECT_FILES.map((name) => path.join(home, '.m2', name))),
  ];
  const answer = await ask(
    {
      command,
      project: emptyProject(options),
      dependsOn: ({ userSettings = '', globalSettings = '' } = {}) => [...ownFiles, userSettings, globalSettings],
    },
    context,
  );
  if (!answer) return undefined;
  const { localRepository = '', userSettings = '', globalSettings = '' } = answer;
  return {
    localRepository,
    userSettings,
    globalSettings,
    repositories: listIn(answer, 'repository').map(({ id = '', url = '' }) => ({ id, url })),
    mirrors: listIn(answer, 'mirror').map(({ id = '', url = '', mirrorOf = '', blocked }) => ({
      id,
      url,
      mirrorOf,
      blocked: blocked === 'true',
    })),
  };
}
