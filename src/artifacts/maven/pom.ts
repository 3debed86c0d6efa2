import { elementsAt, textAt, type XmlElement } from '../../shared/formats/xml.ts';
import type { Dependency, Exclusion } from '../coordinates.ts';
import { activeProfiles, type Platform } from './activation.ts';

export type Coordinate = Pick<Dependency, 'group' | 'artifact' | 'version'>;

/** A `<dependency>`. What the POM leaves out is empty. */
export interface Declared extends Coordinate {
  type: string;
  classifier: string;
  scope: string;
  optional: string;
  exclusions: Exclusion[];
}

/** One POM with its active profiles mixed in, before inheritance and interpolation. */
export interface Pom extends Coordinate {
  parent?: Coordinate;
  packaging: string;
  relocation?: Coordinate;
  properties: Map<string, string>;
  dependencies: Declared[];
  managed: Declared[];
}

export function managementKey({ group, artifact, type, classifier }: Declared): string {
  return [group, artifact, type || 'jar', classifier].join(':');
}

function coordinateOf(element: XmlElement): Coordinate {
  return {
    group: textAt(element, 'groupId') ?? '',
    artifact: textAt(element, 'artifactId') ?? '',
    version: textAt(element, 'version') ?? '',
  };
}

function readDeclaration(element: XmlElement): Declared {
  return {
    ...coordinateOf(element),
    type: textAt(element, 'type') ?? '',
    classifier: textAt(element, 'classifier') ?? '',
    scope: textAt(element, 'scope') ?? '',
    optional: textAt(element, 'optional') ?? '',
    exclusions: elementsAt(element, 'exclusions/exclusion').map(coordinateOf),
  };
}

/** Of two declarations of one artifact, the later one takes the place of the earlier. */
function declarations(sections: XmlElement[], path: string): Declared[] {
  const byKey = new Map<string, Declared>();
  for (const element of sections.flatMap((section) => elementsAt(section, path))) {
    const declared = readDeclaration(element);
    byKey.set(managementKey(declared), declared);
  }
  return [...byKey.values()];
}

export function propertiesOf(sections: XmlElement[]): Map<string, string> {
  return new Map(
    sections.flatMap((section) => elementsAt(section, 'properties/*')).map(({ name, text }) => [name, text.trim()]),
  );
}

export function readPom(project: XmlElement, platform: Platform): Pom {
  const sections = [project, ...activeProfiles(project, platform)];
  const [parent] = elementsAt(project, 'parent').map(coordinateOf);
  const own = coordinateOf(project);
  return {
    ...own,
    group: own.group || (parent?.group ?? ''),
    version: own.version || (parent?.version ?? ''),
    parent,
    packaging: textAt(project, 'packaging') ?? 'jar',
    relocation: elementsAt(project, 'distributionManagement/relocation').map(coordinateOf)[0],
    properties: propertiesOf(sections),
    dependencies: declarations(sections, 'dependencies/dependency'),
    managed: declarations(sections, 'dependencyManagement/dependencies/dependency'),
  };
}

const MAX_PASSES = 20;
const MAX_LENGTH = 4096;

/** Replaces each `${name}` that `lookUp` knows. One that refers to itself, or grows without end, stays unresolved. */
export function interpolate(text: string, lookUp: (name: string) => string | undefined): string {
  let current = text;
  for (let pass = 0; pass < MAX_PASSES && current.length <= MAX_LENGTH; pass++) {
    const next = current.replace(
      /\$\{([^${}]+)\}/g,
      (token, name: string) => lookUp(name)?.slice(0, MAX_LENGTH) ?? token,
    );
    if (next === current) return next;
    current = next;
  }
  return text;
}
