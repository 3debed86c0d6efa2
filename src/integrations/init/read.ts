import { readDotnet } from './dotnet.ts';
import { readGo } from './go.ts';
import { readGradle } from './gradle.ts';
import { readMaven } from './maven.ts';
import { readNode } from './node.ts';
import { type Project, ProjectFiles } from './project.ts';
import { readPython } from './python.ts';
import { readRuby } from './ruby.ts';
import { readRust } from './rust.ts';

/** Projects of every kind have a package.json for their tooling, so it comes last. */
const OTHER_READERS = [readGo, readRust, readDotnet, readRuby, readPython, readNode];

/** The project in a directory. Of several kinds, a JVM build wins, and then the first that has a database driver. */
export function readProject(directory: string): Project | undefined {
  const files = new ProjectFiles(directory);
  const hasOnlyGradleWrapper = files.has('gradlew') && !files.has('mvnw');
  const jvm = hasOnlyGradleWrapper ? readGradle(files) : (readMaven(files) ?? readGradle(files));
  if (jvm) return jvm;
  const candidates = OTHER_READERS.flatMap((read) => read(files) ?? []);
  return candidates.find(({ engines }) => engines.length > 0) ?? candidates[0];
}
