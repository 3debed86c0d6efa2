import path from 'node:path';
import { interpolate } from '../../artifacts/maven/pom.ts';
import { elementsAt, parseXml, type XmlElement } from '../../shared/formats/xml.ts';
import { jvmProject } from './jvm.ts';
import type { ProjectFiles, ProjectReader } from './project.ts';

/** The POMs of the project and its modules, parents first. */
function readPoms(files: ProjectFiles): { text: string; root: XmlElement }[] {
  const poms = [];
  const names = new Set(['pom.xml']);
  for (const name of names) {
    const text = files.read(name);
    if (text.trim() === '') continue;
    const root = parseXml(text, path.join(files.directory, name));
    poms.push({ text: text.replace(/<!--[\s\S]*?-->/g, ''), root });
    for (const module of [...elementsAt(root, 'modules/module'), ...elementsAt(root, 'subprojects/subproject')]) {
      const place = path.posix.join(path.posix.dirname(name), module.text.trim());
      names.add(place.endsWith('.xml') ? place : path.posix.join(place, 'pom.xml'));
    }
  }
  return poms;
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

export const readMaven: ProjectReader = (files) => {
  if (!files.has('pom.xml')) return undefined;
  const poms = readPoms(files);
  const text = poms.map((pom) => pom.text).join('\n');
  const properties = new Map<string, string>();
  for (const place of ['properties/*', 'profiles/profile/properties/*']) {
    for (const { name, text: value } of poms.flatMap(({ root }) => elementsAt(root, place))) {
      if (!properties.has(name)) properties.set(name, value.trim());
    }
  }
  const testCommand = `${files.has('mvnw') ? './mvnw' : 'mvn'} -B verify`;
  return jvmProject(files, {
    tool: 'Maven',
    testCommand,
    text,
    properties,
    javaVersion: javaVersionIn(text, properties),
  });
};
