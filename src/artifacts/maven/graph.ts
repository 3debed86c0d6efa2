import { Failure } from '../../shared/errors/errors.ts';
import { type Dependency, formatDependency } from '../coordinates.ts';
import { extendTrail, type Model } from './model.ts';
import type { Coordinate, Declared } from './pom.ts';
import { inRange, isDynamic, isRange } from './versions.ts';

export interface Jar extends Dependency {
  /** It need not exist. */
  optional: boolean;
}

export interface GraphSource {
  model(coordinate: Coordinate): Promise<Model | undefined>;
  /** The highest version that answers a dynamic one and passes `accept`; a fixed version as it is. */
  pin(coordinate: Coordinate, accept: (version: string) => boolean): Promise<string>;
  /** Told of each jar as soon as it has won, so that its download can start. */
  chosen(jar: Jar): void;
}

interface Node {
  dependency: Dependency;
  model?: Model;
  children: Node[];
}

interface Candidate {
  dependency: Dependency;
  parent: Pick<Node, 'children'> & Partial<Node>;
}

const MAX_ARTIFACTS = 1000;
const JAR_TYPES = ['', 'jar', 'bundle', 'test-jar', 'ejb', 'ejb-client', 'maven-plugin'];

function keyOf({ group, artifact, classifier = '', extension = 'jar' }: Dependency): string {
  return [group, artifact, classifier, extension].join(':');
}

function isExcluded({ group, artifact }: Coordinate, exclusions: Dependency['exclusions'] = []): boolean {
  return exclusions.some((rule) => [group, '*'].includes(rule.group) && [artifact, '*'].includes(rule.artifact));
}

function neededAtRunTime({ scope, optional, type }: Declared): boolean {
  return (
    ['', 'compile', 'runtime'].includes(scope) && optional !== 'true' && (type === 'pom' || JAR_TYPES.includes(type))
  );
}

function childrenOf(node: Node): Candidate[] {
  const inherited = node.dependency.exclusions ?? [];
  return (node.model?.dependencies ?? [])
    .filter((declared) => neededAtRunTime(declared) && !isExcluded(declared, inherited))
    .map(({ group, artifact, version, type, classifier, exclusions }) => ({
      parent: node,
      dependency: {
        group,
        artifact,
        version,
        classifier: classifier || (type === 'test-jar' ? 'tests' : undefined),
        extension: type === 'pom' ? 'pom' : undefined,
        exclusions: [...inherited, ...exclusions],
      },
    }));
}

/** Pins the version and follows relocations. */
async function load(
  wanted: Dependency,
  source: GraphSource,
  accept: (version: string) => boolean,
  trail: string[] = [],
): Promise<Node> {
  const dependency = { ...wanted, version: await source.pin(wanted, accept) };
  const model = await source.model(dependency);
  const to = model?.relocation;
  const moved = to && {
    group: to.group || dependency.group,
    artifact: to.artifact || dependency.artifact,
    version: to.version || dependency.version,
  };
  if (!moved || formatDependency({ ...dependency, ...moved }) === formatDependency(dependency))
    return { dependency, model, children: [] };
  return load({ ...dependency, ...moved }, source, accept, extendTrail(trail, dependency));
}

/** One pass, nearest first. Gives `undefined` when it met a range that an earlier winner breaks, after noting it. */
async function select(
  roots: Dependency[],
  source: GraphSource,
  ranges: Map<string, Set<string>>,
): Promise<Node[] | undefined> {
  const fits = (dependency: Dependency) => (version: string) =>
    [...(ranges.get(keyOf(dependency)) ?? [])].every((range) => inRange(version, range));
  const top = { children: [] as Node[] };
  const winners = new Map<string, Dependency>();
  let level: Candidate[] = roots.map((dependency) => ({ dependency, parent: top }));
  while (level.length > 0) {
    for (const { dependency } of level.filter((candidate) => isRange(candidate.dependency.version))) {
      const key = keyOf(dependency);
      const known = ranges.get(key) ?? new Set();
      if (known.has(dependency.version)) continue;
      ranges.set(key, known.add(dependency.version));
      const winner = winners.get(key);
      if (winner && !inRange(winner.version, dependency.version)) return undefined;
    }
    const open = new Map<string, Candidate>();
    for (const candidate of level) {
      const { dependency } = candidate;
      const possible = isDynamic(dependency.version) || fits(dependency)(dependency.version);
      if (possible && !winners.has(keyOf(dependency)) && !open.has(keyOf(dependency)))
        open.set(keyOf(dependency), candidate);
    }
    if (winners.size + open.size > MAX_ARTIFACTS) {
      throw new Failure(`The drivers need more than ${MAX_ARTIFACTS} artifacts.`, { remedy: 'Check the coordinates.' });
    }
    const loaded = await Promise.all(
      [...open.values()].map(async ({ dependency, parent }) => ({
        parent,
        node: await load(dependency, source, fits(dependency)),
      })),
    );
    level = [];
    for (const { parent, node } of loaded) {
      // A relocation can lead to an artifact that has already won, or that is excluded.
      const excluded = isExcluded(node.dependency, parent.dependency?.exclusions);
      if (excluded || winners.has(keyOf(node.dependency))) continue;
      winners.set(keyOf(node.dependency), node.dependency);
      parent.children.push(node);
      for (const jar of jarsOf(node)) source.chosen(jar);
      level.push(...childrenOf(node));
    }
  }
  return top.children;
}

/** An artifact whose packaging is `pom` usually has no jar. Some drivers are published so, with one. */
function jarsOf({ dependency, model }: Node): Jar[] {
  if (dependency.extension === 'pom') return [];
  return [{ ...dependency, optional: model?.packaging === 'pom' && !dependency.classifier && !dependency.extension }];
}

function inPreorder(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => [node, ...inPreorder(node.children)]);
}

/** The jars that Maven would put on the run-time classpath of a project with these dependencies, in its order. */
export async function resolveGraph(roots: Dependency[], source: GraphSource): Promise<Jar[]> {
  const ranges = new Map<string, Set<string>>();
  let tree: Node[] | undefined;
  while (!tree) tree = await select(roots, source, ranges);
  return inPreorder(tree).flatMap(jarsOf);
}
