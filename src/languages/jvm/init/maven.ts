import path from 'node:path';
import { quote } from 'shlex';
import { interpolate } from '../../../artifacts/maven/pom.ts';
import { ProjectFiles } from '../../../scaffold/files.ts';
import { programOf } from '../../../scaffold/habits/shell.ts';
import type { ProjectReader } from '../../../scaffold/project.ts';
import { elementsAt, parseXml, textAt, type XmlElement } from '../../../shared/formats/xml.ts';
import { jvmProject } from './project.ts';
import type { Setting } from './selectors.ts';
import { findWrapper } from './wrapper.ts';

const RUNS_TESTS = /^(test|package|integration-test|verify|install)$/;

interface Pom {
  text: string;
  root: XmlElement;
}

function readPom(files: ProjectFiles, name: string): Pom | undefined {
  const text = files.read(name);
  if (text.trim() === '') return undefined;
  return { text: text.replace(/<!--[\s\S]*?-->/g, ''), root: parseXml(text, path.join(files.directory, name)) };
}

function pomAt(from: string, place: string): string {
  const name = path.posix.join(path.posix.dirname(from), place);
  return name.endsWith('.xml') ? name : path.posix.join(name, 'pom.xml');
}

/** The POMs that the project inherits from, as far as they are in the directories above it. */
function parentsOf(files: ProjectFiles, name: string, { root }: Pom): Pom[] {
  const place = pomAt(name, textAt(root, 'parent/relativePath') ?? '..');
  const parent = textAt(root, 'parent/artifactId') && place.length > name.length ? readPom(files, place) : undefined;
  const isParent = parent && textAt(parent.root, 'artifactId') === textAt(root, 'parent/artifactId');
  return isParent ? [parent, ...parentsOf(files, place, parent)] : [];
}

/** The POMs of the project and its modules, and then of its parents. */
function readPoms(files: ProjectFiles): Pom[] {
  const poms = [];
  const names = new Set(['pom.xml']);
  for (const name of names) {
    const pom = readPom(files, name);
    if (!pom) continue;
    poms.push(pom);
    for (const module of [...elementsAt(pom.root, 'modules/module'), ...elementsAt(pom.root, 'subprojects/subproject')])
      names.add(pomAt(name, module.text.trim()));
  }
  return poms[0] ? [...poms, ...parentsOf(files, 'pom.xml', poms[0])] : [];
}

function javaVersionIn(text: string, properties: Map<string, string>): string | undefined {
  const filled = (value: string | undefined) => {
    const version = interpolate(value ?? '', (name) => properties.get(name));
    return /^\d/.test(version) ? version : undefined;
  };
  const release = filled(properties.get('maven.compiler.release') ?? /<release>([^<]+)/.exec(text)?.[1]);
  // JDK 8 does not know --release.
  if (release) return Number(release) <= 8 ? '11' : release;
  const source = properties.get('java.version') ?? properties.get('maven.compiler.source');
  return filled(source ?? /<source>([\d.]+)</.exec(text)?.[1]);
}

/** Maven finds the modules that this one needs only if it is started on the build that lists them all. */
function reactorOptions(files: ProjectFiles, own: Pom | undefined): string[] {
  const top = files.upward
    .slice(1)
    .findLast((directory) => /<(module|subproject)>/.test(files.read(`${directory}/pom.xml`)));
  if (!own || !top) return [];
  const build = new ProjectFiles(path.join(files.directory, top));
  const modules = readPoms(build).map(({ root }) => textAt(root, 'artifactId'));
  const needed = elementsAt(own.root, 'dependencies/dependency').map((each) => textAt(each, 'artifactId'));
  const name = textAt(own.root, 'artifactId');
  const needsOthers = modules.includes(name) && needed.some((each) => modules.includes(each));
  return needsOthers ? ['-f', `${top}/pom.xml`, '-pl', quote(`:${name}`), '-am'] : [];
}

export const readMaven: ProjectReader = (files) => {
  if (!files.has('pom.xml')) return undefined;
  const poms = readPoms(files);
  const text = poms.map((pom) => pom.text).join('\n');
  const properties = ['properties/*', 'profiles/profile/properties/*'].flatMap((place) =>
    poms.flatMap(({ root }) =>
      elementsAt(root, place).map(
        ({ name, text: value }): Setting => ({ key: name, value: value.trim(), of: 'build-properties' }),
      ),
    ),
  );
  const inForce = new Map(properties.toReversed().map(({ key, value }) => [key, value]));
  const wrapper = findWrapper(files, 'mvnw', '.mvn/wrapper/maven-wrapper.properties');
  const testCommand = [wrapper?.command ?? 'mvn', '-B', ...reactorOptions(files, poms[0]), 'verify'].join(' ');
  const major = wrapper?.version?.major ?? 3;
  return jvmProject(files, {
    tool: 'Maven',
    testCommand,
    text,
    properties,
    java: {
      tool: `Maven ${major}`,
      oldest: major >= 4 ? 17 : 8,
      newest: Infinity,
      ofCode: javaVersionIn(text, inForce),
    },
    todo: wrapper?.todo ?? [],
    // A job's own goals may publish, and its profiles may start a container. Its variables and services still count.
    runner: {
      wordsOf: (words) =>
        /^mvnw?$/.test(programOf(words[0])) && words.some((word) => RUNS_TESTS.test(word)) ? [testCommand] : undefined,
      commandFor: () => ({ command: testCommand }),
    },
  });
};
