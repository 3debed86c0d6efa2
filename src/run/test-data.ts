// Some directories hold reports as test data, or as a part of a package. A module may have such a name all the same.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { kindOf } from '../shared/files/fs.ts';

/** A build copies its resources and packages there. */
const isInBuildsCopy = picomatch(['**/{*-classes,site-packages}/**', '**/{build/resources,bin/Debug,bin/Release}/**'], {
  dot: true,
});
const DATA_DIRECTORY = /^(vendor|testdata|fixtures|__fixtures__)$/;

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'package.json'];
const LISTS_OF_MODULES = ['pom.xml', 'settings.gradle', 'settings.gradle.kts'];
const BUILDS_REPORTS = /^(target\/(surefire|failsafe)-reports|build\/test-results)\//;

/** By its path from the project, with forward slashes. */
export function isTestData(name: string): boolean {
  return (
    isInBuildsCopy(name) ||
    name
      .split('/')
      .slice(0, -1)
      .some((part) => DATA_DIRECTORY.test(part))
  );
}

function isListedModule(directory: string): boolean {
  const name = path.basename(directory);
  const entry = new RegExp(`<module>\\s*(\\./)?${name}[/<\\s]|['"]:?${name}[:'"]`);
  const lists = LISTS_OF_MODULES.map((list) => path.join(directory, '..', list)).filter(
    (file) => kindOf(file) === 'file',
  );
  return lists.some((file) => entry.test(readFileSync(file, 'utf8')));
}

/** Whether each such directory on a report's path is a module of the project, whose own build has written it. */
export function isInModule(name: string, cwd: string): boolean {
  if (!/\.(xml|trx)$/i.test(name) || isInBuildsCopy(name)) return false;
  const parts = name.split('/');
  return parts.slice(0, -1).every((part, index) => {
    if (!DATA_DIRECTORY.test(part)) return true;
    const [directory, below] = [path.join(cwd, ...parts.slice(0, index + 1)), parts.slice(index + 1).join('/')];
    if (BUILDS_REPORTS.test(below)) return true;
    if (!below.includes('/')) return BUILD_FILES.some((file) => kindOf(path.join(directory, file)));
    return /\/((surefire|failsafe)-reports|test-results)\//.test(below) && isListedModule(directory);
  });
}
