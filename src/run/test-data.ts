// Some directories hold reports as test data, or as a part of a package. A module may have such a name all the same.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { kindOf } from '../shared/files/fs.ts';
import { pathMatcher } from '../shared/files/glob.ts';

/** A build copies its resources and packages there. */
const isInBuildsCopy = pathMatcher([
  '**/{*-classes,site-packages}/**',
  '**/{build/resources,bin/Debug,bin/Release}/**',
]);
const DATA_DIRECTORY = /^(vendor|testdata|fixtures|__fixtures__)$/;

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'package.json'];
const LISTS_OF_MODULES = ['pom.xml', 'settings.gradle', 'settings.gradle.kts'];
const BUILDS_REPORTS = /^(target\/(surefire|failsafe)-reports|build\/test-results)\//;
const ANY_TOOLS_REPORTS = /\/((surefire|failsafe)-reports|test-results)\//;

/** By its path from the project, with forward slashes. */
export function isTestData(name: string): boolean {
  const directories = name.split('/').slice(0, -1);
  return isInBuildsCopy(name) || directories.some((directory) => DATA_DIRECTORY.test(directory));
}

function isListedModule(directory: string): boolean {
  const name = path.basename(directory);
  const inPom = new RegExp(`<module>\\s*(\\./)?${name}[/<\\s]`);
  const inGradleSettings = new RegExp(`['"]:?${name}[:'"]`);
  return LISTS_OF_MODULES.some((list) => {
    const file = path.join(directory, '..', list);
    if (kindOf(file) !== 'file') return false;
    const text = readFileSync(file, 'utf8');
    return inPom.test(text) || inGradleSettings.test(text);
  });
}

/** Whether a directory is a module whose build has written `report`, which is a path from there. */
function isModuleOf(report: string, directory: string): boolean {
  if (BUILDS_REPORTS.test(report)) return true;
  const isAtTop = !report.includes('/');
  if (isAtTop) return BUILD_FILES.some((file) => kindOf(path.join(directory, file)));
  return ANY_TOOLS_REPORTS.test(report) && isListedModule(directory);
}

/** Whether each such directory on a report's path is a module of the project, whose own build has written it. */
export function isInModule(name: string, cwd: string): boolean {
  if (!/\.(xml|trx)$/i.test(name) || isInBuildsCopy(name)) return false;
  const parts = name.split('/');
  let directory = cwd;
  for (const [index, part] of parts.slice(0, -1).entries()) {
    directory = path.join(directory, part);
    const report = parts.slice(index + 1).join('/');
    if (DATA_DIRECTORY.test(part) && !isModuleOf(report, directory)) return false;
  }
  return true;
}
