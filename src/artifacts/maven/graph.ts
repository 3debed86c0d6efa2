import { Failure } from '../../shared/errors/errors.ts';
import { type Dependency, type Exclusion, formatDependency } from '../coordinates.ts';
import { extendChain, type Model } from './model.ts';
import type { Coordinate, Declared } from './pom.ts';
import { inRange, isDynamic, isRange } from './versions.ts';

export interface Jar extends Dependency {
  /** It need not exist. */
  optional: boolean;
}

interface GraphSource {
  model(coordinate: Coordinate): Promise<Model | undefined>;
  /** The highest version that answers a dynamic one and passes `accept`; a fixed version as it is. */
  resolveVersion(coordinate: Coordinate, accept: (version: string) => boolean): Promise<string>;
  /** Told of each jar as soon as it has won, so that its download can start. */
  onSelected(jar: Jar): void;
}

interface Node {
  dependency: Dependency;
  model?: Model;
  children: Node[];
}

/** A dependency that has yet to win against the others of its artifact. */
interface Candidate {
  dependency: Dependency;
  /** Unset: the profile names it. */
  parent?: Node;
}

/** By artifact: each version range that the graph is known to ask for. */
type Ranges = Map<string, Set<string>>;
/** By artifact: the dependency that is nearest to the top. */
type Winners = Map<string, Dependency>;

const MAX_ARTIFACTS = 1000;
const RUN_TIME_SCOPES = ['', 'compile', 'runtime'];
const JAR_TYPES = ['', 'jar', 'bundle', 'test-jar', 'ejb', 'ejb-client', 'maven-plugin'];

function keyOf({ group, artifact, classifier = '', extension = 'jar' }: Dependency): string {
  return [group, artifact, classifier, extension].join(':');
}

function isExcluded({ group, artifact }: Coordinate, exclusions: Exclusion[] = []): boolean {
  return exclusions.some((rule) => [group, '*'].includes(rule.group) && [artifact, '*'].includes(rule.artifact));
}

function isNeededAtRunTime({ scope, optional, type }: Declared): boolean {
  if (optional === 'true' || !RUN_TIME_SCOPES.includes(scope)) return false;
  return type === 'pom' || JAR_TYPES.includes(type);
}

function dependencyOf(declared: Declared, inherited: Exclusion[]): Dependency {
  const { group, artifact, version, type } = declared;
  const impliedClassifier = type === 'test-jar' ? 'tests' : undefined;
  return {
    group,
    artifact,
    version,
    classifier: declared.classifier || impliedClassifier,
    extension: type === 'pom' ? 'pom' : undefined,
    exclusions: [...inherited, ...declared.exclusions],
  };
}

function childrenOf(parent: Node): Candidate[] {
  const inherited = parent.dependency.exclusions ?? [];
  return (parent.model?.dependencies ?? [])
    .filter((declared) => isNeededAtRunTime(declared) && !isExcluded(declared, inherited))
    .map((declared) => ({ parent, dependency: dependencyOf(declared, inherited) }));
}

/** Where the POM says that the artifact has moved to, if anywhere. */
function relocationOf(dependency: Dependency, model: Model | undefined): Dependency | undefined {
  if (!model?.relocation) return undefined;
  const relocated = {
    ...dependency,
    group: model.relocation.group || dependency.group,
    artifact: model.relocation.artifact || dependency.artifact,
    version: model.relocation.version || dependency.version,
  };
  return formatDependency(relocated) === formatDependency(dependency) ? undefined : relocated;
}

/** Resolves the version and follows relocations. */
async function loadNode(
  wanted: Dependency,
  source: GraphSource,
  accept: (version: string) => boolean,
  chain: string[] = [],
): Promise<Node> {
  const dependency = { ...wanted, version: await source.resolveVersion(wanted, accept) };
  const model = await source.model(dependency);
  const relocated = relocationOf(dependency, model);
  if (relocated) return loadNode(relocated, source, accept, extendChain(chain, dependency));
  return { dependency, model, children: [] };
}

function fitsRanges(dependency: Dependency, version: string, ranges: Ranges): boolean {
  const wanted = ranges.get(keyOf(dependency)) ?? [];
  return [...wanted].every((range) => inRange(version, range));
}

/** Adds a level's ranges to the known ones. Gives false at the first that rules out an earlier winner. */
function noteRanges(level: Candidate[], ranges: Ranges, winners: Winners): boolean {
  for (const { dependency } of level) {
    if (!isRange(dependency.version)) continue;
    const key = keyOf(dependency);
    const known = ranges.get(key) ?? new Set();
    if (known.has(dependency.version)) continue;
    ranges.set(key, known.add(dependency.version));
    const winner = winners.get(key);
    if (winner && !inRange(winner.version, dependency.version)) return false;
  }
  return true;
}

/** For each artifact that has no winner yet, the level's first candidate that the ranges allow. */
function firstCandidates(level: Candidate[], ranges: Ranges, winners: Winners): Candidate[] {
  const byKey = new Map<string, Candidate>();
  for (const candidate of level) {
    const { dependency } = candidate;
    const key = keyOf(dependency);
    if (winners.has(key) || byKey.has(key)) continue;
    if (isDynamic(dependency.version) || fitsRanges(dependency, dependency.version, ranges)) byKey.set(key, candidate);
  }
  return [...byKey.values()];
}

/** One pass, level by level. Gives `undefined` where it has learnt of a range too late, and must start again. */
async function buildTree(roots: Dependency[], source: GraphSource, ranges: Ranges): Promise<Node[] | undefined> {
  async function load({ dependency, parent }: Candidate) {
    const node = await loadNode(dependency, source, (version) => fitsRanges(dependency, version, ranges));
    return { parent, node };
  }

  const top: Node[] = [];
  const winners: Winners = new Map();
  let level: Candidate[] = roots.map((dependency) => ({ dependency }));
  while (level.length > 0) {
    if (!noteRanges(level, ranges, winners)) return undefined;
    const candidates = firstCandidates(level, ranges, winners);
    if (winners.size + candidates.length > MAX_ARTIFACTS) {
      throw new Failure(`The drivers need more than ${MAX_ARTIFACTS} artifacts.`, { remedy: 'Check the coordinates.' });
    }
    level = [];
    for (const { parent, node } of await Promise.all(candidates.map(load))) {
      const key = keyOf(node.dependency);
      // A relocation can lead to an artifact that has already won, or that is excluded.
      if (winners.has(key) || isExcluded(node.dependency, parent?.dependency.exclusions)) continue;
      winners.set(key, node.dependency);
      (parent?.children ?? top).push(node);
      const jar = jarOf(node);
      if (jar) source.onSelected(jar);
      level.push(...childrenOf(node));
    }
  }
  return top;
}

/** An artifact whose packaging is `pom` usually has no jar. Some drivers are published so, with one. */
function jarOf({ dependency, model }: Node): Jar | undefined {
  if (dependency.extension === 'pom') return undefined;
  const namesItsFile = Boolean(dependency.classifier || dependency.extension);
  return { ...dependency, optional: model?.packaging === 'pom' && !namesItsFile };
}

function inPreorder(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => [node, ...inPreorder(node.children)]);
}

/** The jars that Maven would put on the run-time classpath of a project with these dependencies, in its order. */
export async function resolveGraph(roots: Dependency[], source: GraphSource): Promise<Jar[]> {
  const ranges: Ranges = new Map();
  let tree: Node[] | undefined;
  while (!tree) tree = await buildTree(roots, source, ranges);
  return inPreorder(tree).flatMap((node) => jarOf(node) ?? []);
}
