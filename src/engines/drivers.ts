import path from 'node:path';
import { type Dependency, requireDependency } from '../artifacts/coordinates.ts';
import type { DefaultDriver } from './engine.ts';
import { ENGINE_NAMES, ENGINES, type EngineName } from './registry.ts';

/** The driver that accepts the URL, or with no URL the engine's. */
export function defaultDriver(engine: EngineName, target: string): DefaultDriver | undefined {
  if (!target) return ENGINES[engine].defaultDriver;
  return ENGINE_NAMES.map((name) => ENGINES[name].defaultDriver).find((driver) => driver?.url.test(target));
}

/** The newest form of a default driver that this Java can load. */
export function coordinatesFor({ coordinates, upToJava = {} }: DefaultDriver, java: number | undefined): string[] {
  const older = Object.entries(upToJava).find(([newest]) => java !== undefined && java <= Number(newest));
  return older?.[1] ?? coordinates;
}

/** The engine whose default driver has the group of one of these dependencies, or a name that starts one of theirs. */
export function engineOfDrivers(dependencies: Dependency[], jars: string[]): EngineName | undefined {
  const names = [...dependencies.map(({ artifact }) => artifact), ...jars.map((jar) => path.basename(jar))];
  return ENGINE_NAMES.find((engine) => {
    const [coordinates] = ENGINES[engine].defaultDriver?.coordinates ?? [];
    if (!coordinates) return false;
    const { group, artifact } = requireDependency(coordinates);
    return dependencies.some((each) => each.group === group) || names.some((name) => name.startsWith(artifact));
  });
}
