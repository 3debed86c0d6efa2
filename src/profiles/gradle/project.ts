import path from 'node:path';
import { kindOf, upTo } from '../../shared/files/fs.ts';
import { readProperties } from '../../shared/formats/properties.ts';
import { readText } from '../../shared/formats/read-text.ts';
import { userHome } from '../../shared/processes/tools.ts';
import type { Environment } from '../../shared/settings.ts';
import { type Text, textValue } from './groovy/values.ts';

const SETTINGS_FILES = ['settings.gradle', 'settings.gradle.kts'];
export const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', ...SETTINGS_FILES];

/** What a Gradle script can see of its project. */
export interface GradleProject {
  env: Environment;
  projectDir: string;
  rootDir: string;
  property(name: string): Text | undefined;
}

function propertiesIn(directory: string): Map<string, string> {
  const file = path.join(directory, 'gradle.properties');
  return new Map(kindOf(file) ? Object.entries(readProperties(readText(file), file)) : []);
}

/** The project at `projectDir`. Its properties are read when first asked for. */
export function gradleProject(root: string, projectDir: string, env: Environment): GradleProject {
  const directories = upTo(root, projectDir);
  const isBuildRoot = (directory: string) => SETTINGS_FILES.some((name) => kindOf(path.join(directory, name)));
  let personalFile: Map<string, string> | undefined;
  let committedFiles: Map<string, string>[] | undefined;
  return {
    env,
    projectDir,
    rootDir: directories.find(isBuildRoot) ?? projectDir,
    property(name) {
      personalFile ??= propertiesIn(env.GRADLE_USER_HOME || path.join(userHome(env), '.gradle'));
      committedFiles ??= directories.map(propertiesIn);
      const personal = env[`ORG_GRADLE_PROJECT_${name}`] ?? personalFile.get(name);
      if (personal !== undefined) return textValue(personal, { secrets: [personal] });
      const committed = committedFiles.find((properties) => properties.has(name))?.get(name);
      return committed === undefined ? undefined : textValue(committed);
    },
  };
}
