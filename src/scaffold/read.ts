import type { ProjectFiles } from './files.ts';
import { readDotnet } from './languages/dotnet.ts';
import { readGo } from './languages/go.ts';
import { readGradle } from './languages/gradle.ts';
import { readMaven } from './languages/maven.ts';
import { readNode } from './languages/node.ts';
import { readPython } from './languages/python.ts';
import { readRuby } from './languages/ruby.ts';
import { readRust } from './languages/rust.ts';
import type { Project } from './project.ts';

/** Projects of every kind have a package.json for their tooling, so it comes last. */
const OTHER_READERS = [readGo, readRust, readDotnet, readRuby, readPython, readNode];

/** The project in a directory. Of several kinds, a JVM build wins, and then the first that has a database driver. */
export function readProject(files: ProjectFiles): Project | undefined {
  const hasOnlyGradleWrapper = files.has('gradlew') && !files.has('mvnw');
  const jvm = hasOnlyGradleWrapper ? readGradle(files) : (readMaven(files) ?? readGradle(files));
  if (jvm) return jvm;
  const candidates = OTHER_READERS.flatMap((read) => read(files) ?? []);
  return candidates.find(({ engines }) => engines.length > 0) ?? candidates[0];
}
