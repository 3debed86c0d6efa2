import { memoize } from '../../shared/async.ts';
import { Failure } from '../../shared/errors/errors.ts';
import type { XmlElement } from '../../shared/formats/xml.ts';
import { formatDependency } from '../coordinates.ts';
import type { Platform } from './activation.ts';
import { type Coordinate, type Declared, interpolate, managementKey, type Pom, readPom } from './pom.ts';

/** What Maven calls the effective POM, as far as resolution needs it. */
export interface Model {
  packaging: string;
  relocation?: Coordinate;
  dependencies: Declared[];
  managed: Declared[];
}

/** Gives a POM; where no repository has it, throws if it is `required`. */
type PomSource = (coordinate: Coordinate, required: boolean) => Promise<XmlElement | undefined>;

const MAX_CHAIN = 32;
const FIELD_PREFIX = /^(project|pom)\./;

/** By artifact. Of several declarations of one, the first counts. */
function firstOfEach(declarations: Declared[]): Map<string, Declared> {
  const byKey = new Map<string, Declared>();
  for (const declared of declarations) {
    const key = managementKey(declared);
    if (!byKey.has(key)) byKey.set(key, declared);
  }
  return byKey;
}

/** A chain of POMs that refer to each other, with one more, unless that closes a loop. */
export function extendChain(chain: string[], coordinate: Coordinate): string[] {
  const next = formatDependency(coordinate);
  const longer = [...chain, next];
  if (!chain.includes(next) && longer.length <= MAX_CHAIN) return longer;
  const message = `These POMs refer to each other in a loop, or more than ${MAX_CHAIN} deep: ${longer.join(' → ')}.`;
  throw new Failure(message, {
    remedy: "Use another version of the driver, or put its jars in the profile's jdbc/ directory.",
  });
}

/** Replaces each `${name}` in a text. */
type Interpolator = (text: string) => string;

/** `lineage` is the POM and its parents, nearest first. */
function interpolatorOf(pom: Pom, lineage: Pom[], platform: Platform): Interpolator {
  const fields = new Map([
    ['groupId', pom.group],
    ['artifactId', pom.artifact],
    ['version', pom.version],
    ['parent.groupId', pom.parent?.group],
    ['parent.artifactId', pom.parent?.artifact],
    ['parent.version', pom.parent?.version],
  ]);
  const inherited = lineage.toReversed().flatMap((each) => [...each.properties]);
  const properties = new Map([...inherited, ...Object.entries(platform)]);
  // `project.version` is the field. A bare `version` is that only where no property has the name.
  function lookUp(name: string): string | undefined {
    const field = FIELD_PREFIX.test(name) ? fields.get(name.replace(FIELD_PREFIX, '')) : undefined;
    return field ?? properties.get(name) ?? fields.get(name);
  }
  return (text) => interpolate(text, lookUp);
}

function interpolateCoordinate({ group, artifact, version }: Coordinate, fill: Interpolator): Coordinate {
  return { group: fill(group), artifact: fill(artifact), version: fill(version) };
}

function interpolateDeclaration(declared: Declared, fill: Interpolator): Declared {
  return {
    ...interpolateCoordinate(declared, fill),
    type: fill(declared.type),
    classifier: fill(declared.classifier),
    scope: fill(declared.scope),
    optional: fill(declared.optional),
    exclusions: declared.exclusions.map(({ group, artifact }) => ({ group: fill(group), artifact: fill(artifact) })),
  };
}

/** One section of a POM and its parents. The nearest declaration of an artifact counts. */
function inherit(lineage: Pom[], section: 'dependencies' | 'managed', fill: Interpolator): Declared[] {
  const nearest = firstOfEach(lineage.flatMap((pom) => pom[section]));
  return [...nearest.values()].map((declared) => interpolateDeclaration(declared, fill));
}

/** Dependency management gives what a declaration leaves out. */
function applyManagement(declared: Declared, managed: Map<string, Declared>): Declared {
  const defaults = managed.get(managementKey(declared));
  if (!defaults) return declared;
  return {
    ...declared,
    version: declared.version || defaults.version,
    scope: declared.scope || defaults.scope,
    exclusions: declared.exclusions.length > 0 ? declared.exclusions : defaults.exclusions,
  };
}

const isBomImport = ({ scope, type }: Declared) => scope === 'import' && type === 'pom';
const coordinateOnly = ({ group, artifact, version }: Coordinate): Coordinate => ({ group, artifact, version });

/** Builds effective POMs: parents, properties, imported BOMs and dependency management. */
export function modelBuilder(
  source: PomSource,
  platform: Platform,
): (coordinate: Coordinate) => Promise<Model | undefined> {
  // Only finished models are shared: waiting for one under way could wait in a circle.
  const finished = new Map<string, Model>();

  /** A POM and its parents, nearest first. A jar may lack a POM, but one that another refers to must exist. */
  async function lineageOf(coordinate: Coordinate, chain: string[]): Promise<Pom[]> {
    const longer = extendChain(chain, coordinate);
    const project = await source(coordinate, chain.length > 0);
    if (!project) return [];
    const pom = readPom(project, platform);
    if (!pom.parent) return [pom];
    return [pom, ...(await lineageOf(pom.parent, longer))];
  }

  /** A POM's own dependency management wins over that of the BOMs which it imports. */
  async function withImportedBoms(stated: Declared[], chain: string[]): Promise<Map<string, Declared>> {
    const boms = stated.filter(isBomImport).map(coordinateOnly);
    // They are fetched side by side, and read in order.
    await Promise.all(boms.map((bom) => source(bom, true)));
    const declarations = stated.filter((declared) => !isBomImport(declared));
    for (const bom of boms) {
      const model = await build(bom, chain);
      if (model) declarations.push(...model.managed);
    }
    return firstOfEach(declarations);
  }

  async function build(coordinate: Coordinate, chain: string[]): Promise<Model | undefined> {
    const known = finished.get(formatDependency(coordinate));
    if (known) return known;
    const lineage = await lineageOf(coordinate, chain);
    const [pom] = lineage;
    if (!pom) return undefined;
    const fill = interpolatorOf(pom, lineage, platform);
    const managed = await withImportedBoms(inherit(lineage, 'managed', fill), extendChain(chain, coordinate));
    const model = {
      packaging: fill(pom.packaging),
      relocation: pom.relocation && interpolateCoordinate(pom.relocation, fill),
      dependencies: inherit(lineage, 'dependencies', fill).map((declared) => applyManagement(declared, managed)),
      managed: [...managed.values()],
    };
    finished.set(formatDependency(coordinate), model);
    return model;
  }

  const buildOnce = memoize(formatDependency, (coordinate) => build(coordinate, []));
  return (coordinate) => buildOnce(coordinateOnly(coordinate));
}
