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
export type PomSource = (coordinate: Coordinate, required: boolean) => Promise<XmlElement | undefined>;

const MAX_CHAIN = 32;

function firstOfEach(declarations: Declared[]): Map<string, Declared> {
  const first = new Map<string, Declared>();
  for (const declared of declarations)
    if (!first.has(managementKey(declared))) first.set(managementKey(declared), declared);
  return first;
}

/** `trail` with one more step, unless that step closes a loop. */
export function extendTrail(trail: string[], coordinate: Coordinate): string[] {
  const longer = [...trail, formatDependency(coordinate)];
  if (new Set(longer).size === longer.length && longer.length <= MAX_CHAIN) return longer;
  throw new Failure(
    `These POMs refer to each other in a loop, or more than ${MAX_CHAIN} deep: ${longer.join(' → ')}.`,
    {
      remedy: "Use another version of the driver, or put its jars in the profile's jdbc/ directory.",
    },
  );
}

function interpolator(lineage: Pom[], { parent, group, artifact, version }: Pom, platform: Platform) {
  const own = new Map(
    Object.entries({
      groupId: group,
      artifactId: artifact,
      version,
      'parent.groupId': parent?.group,
      'parent.artifactId': parent?.artifact,
      'parent.version': parent?.version,
    }),
  );
  const properties = new Map([
    ...lineage.toReversed().flatMap((pom) => [...pom.properties]),
    ...Object.entries(platform),
  ]);
  const lookUp = (name: string) =>
    own.get(/^(?:project|pom)\.(.*)/.exec(name)?.[1] ?? '') ?? properties.get(name) ?? own.get(name);
  return <T extends object>(record: T): T =>
    Object.fromEntries(
      Object.entries(record).map(([key, value]) => [
        key,
        typeof value === 'string' ? interpolate(value, lookUp) : value,
      ]),
    ) as T;
}

/** Builds effective POMs: parents, properties, imported BOMs and dependency management. */
export function modelBuilder(
  source: PomSource,
  platform: Platform,
): (coordinate: Coordinate) => Promise<Model | undefined> {
  // Only finished models are shared: waiting for one under way could wait in a circle.
  const finished = new Map<string, Model>();

  async function lineageOf(coordinate: Coordinate, trail: string[]): Promise<Pom[]> {
    const longer = extendTrail(trail, coordinate);
    const project = await source(coordinate, trail.length > 0);
    const pom = project && readPom(project, platform);
    return pom ? [pom, ...(pom.parent ? await lineageOf(pom.parent, longer) : [])] : [];
  }

  async function build(coordinate: Coordinate, trail: string[]): Promise<Model | undefined> {
    const known = finished.get(formatDependency(coordinate));
    if (known) return known;
    const lineage = await lineageOf(coordinate, trail);
    const [pom] = lineage;
    if (!pom) return undefined;
    const fill = interpolator(lineage, pom, platform);
    const inherited = (section: 'dependencies' | 'managed') =>
      [...firstOfEach(lineage.flatMap((each) => each[section])).values()].map((declared) => ({
        ...fill(declared),
        exclusions: declared.exclusions.map(fill),
      }));

    const stated = inherited('managed');
    const isImport = ({ scope, type }: Declared) => scope === 'import' && type === 'pom';
    const imports = stated.filter(isImport).map(({ group, artifact, version }) => ({ group, artifact, version }));
    await Promise.all(imports.map((bom) => source(bom, true)));
    const imported: Declared[] = [];
    for (const bom of imports) imported.push(...((await build(bom, extendTrail(trail, coordinate)))?.managed ?? []));
    const managed = firstOfEach([...stated.filter((declared) => !isImport(declared)), ...imported]);

    const dependencies = inherited('dependencies').map((declared) => {
      const rule = managed.get(managementKey(declared)) ?? declared;
      const exclusions = declared.exclusions.length > 0 ? declared.exclusions : rule.exclusions;
      return {
        ...declared,
        version: declared.version || rule.version,
        scope: declared.scope || rule.scope,
        exclusions,
      };
    });
    const model = {
      packaging: fill(pom).packaging,
      relocation: pom.relocation && fill(pom.relocation),
      dependencies,
      managed: [...managed.values()],
    };
    finished.set(formatDependency(coordinate), model);
    return model;
  }

  const plain = ({ group, artifact, version }: Coordinate) => ({ group, artifact, version });
  return memoize(
    (coordinate: Coordinate) => formatDependency(plain(coordinate)),
    (coordinate) => build(plain(coordinate), []),
  );
}
