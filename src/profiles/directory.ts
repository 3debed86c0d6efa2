import { readdirSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../shared/errors/errors.ts';
import { byCodeUnit, kindOf } from '../shared/files/fs.ts';
import { parseProperties } from '../shared/formats/properties.ts';
import { readText } from '../shared/formats/read-text.ts';
import { overrideProperties } from './connection-keys.ts';
import { collecting, newProfile } from './draft.ts';
import type { Surroundings } from './gradle/groovy/scope.ts';
import { readMatrixGradle } from './gradle/matrix.ts';
import { KNOWN_FAILURES_FILE, readKnownFailures } from './known-failures.ts';
import type { Profile } from './profile.ts';
import { expandEnv } from './variables.ts';

const YAML_NAMES = ['profile.yml', 'profile.yaml'];
const PROPERTIES = 'hibernate.properties';

/** A directory's entries in path order, without hidden ones and those that editors and archivers leave. */
export function entriesOf(directory: string): string[] {
  return readdirSync(directory)
    .filter((name) => !name.startsWith('.') && name !== '__MACOSX' && name !== 'node_modules')
    .sort(byCodeUnit);
}

function jarsIn(directory: string): string[] {
  if (kindOf(directory) !== 'directory') return [];
  return entriesOf(directory)
    .filter((name) => /\.(jar|zip)$/i.test(name))
    .map((name) => path.join(directory, name));
}

/** The file or directory that makes `directory` a profile, if one does. */
export function definitionIn(directory: string, entries: string[]): string | undefined {
  const file = [...YAML_NAMES, 'matrix.gradle', PROPERTIES].find((name) => entries.includes(name));
  if (file) return path.join(directory, file);
  const jdbc = path.join(directory, 'jdbc');
  return entries.includes('jdbc') && (entries.includes('resources') || jarsIn(jdbc).length > 0) ? jdbc : undefined;
}

function readPropertiesFile(file: string, profile: Profile, surroundings: Surroundings): void {
  const entries = parseProperties(readText(file), file).map(({ key, value, line }) => [
    key,
    expandEnv(value, surroundings.env, profile, () => ({ file, line })),
  ]);
  profile.properties = overrideProperties(Object.fromEntries(entries), profile.properties);
}

/**
 * Reads a profile's directory. From the bottom, the layers are `resources/hibernate.properties`,
 * `hibernate.properties`, a `fragment` of the directory's name, and `profile.yml`.
 */
export async function readProfileDirectory(
  directory: string,
  entries: string[],
  surroundings: Surroundings,
  fragment?: Profile,
): Promise<Profile[]> {
  const inside = (...names: string[]) => path.join(directory, ...names);
  const definition = definitionIn(directory, entries);
  const profile: Profile = {
    ...(fragment ?? newProfile(path.basename(directory), { file: directory }, directory, [])),
    ownPaths: [directory],
    knownFailuresFile: inside(KNOWN_FAILURES_FILE),
  };
  if (definition) profile.origin = { file: definition };
  if (kindOf(inside('resources')) === 'directory') profile.resourcesDir = inside('resources');
  const read = (file: string, step: (file: string) => unknown) =>
    collecting(profile.problems, { file }, () => step(file));

  const resources = profile.resourcesDir ? entriesOf(profile.resourcesDir) : [];
  const propertyFiles = [
    entries.includes(PROPERTIES) && inside(PROPERTIES),
    resources.includes(PROPERTIES) && inside('resources', PROPERTIES),
  ];
  for (const file of propertyFiles) if (file) await read(file, () => readPropertiesFile(file, profile, surroundings));
  if (entries.includes('matrix.gradle'))
    await read(inside('matrix.gradle'), (file) => readMatrixGradle(file, surroundings, profile));
  profile.jars.push(...(entries.includes(PROPERTIES) ? jarsIn(directory) : []), ...jarsIn(inside('jdbc')));
  if (definition === inside('jdbc') && profile.jars.length === 0) {
    const remedy = "Put the driver's jar there; until then the engine's default driver is used.";
    profile.problems.push({ severity: 'warning', message: 'The directory holds no jar.', remedy, file: definition });
  }

  if (entries.includes(KNOWN_FAILURES_FILE)) await read(inside(KNOWN_FAILURES_FILE), readKnownFailures);

  let profiles = [profile];
  const [yaml, second] = YAML_NAMES.filter((name) => entries.includes(name));
  if (yaml) {
    await read(inside(yaml), async (file) => {
      if (second) throw new UsageError(`${yaml} and ${second} both exist.`, { file, remedy: 'Keep one of them.' });
      const { readProfileYaml } = await import('./yaml/read.ts');
      profiles = await readProfileYaml(file, profile, surroundings.env);
    });
  }
  return profiles;
}
