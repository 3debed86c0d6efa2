import path from 'node:path';
import { UsageError } from '../shared/errors/errors.ts';
import { kindOf } from '../shared/files/fs.ts';
import { listDirectory } from '../shared/files/walk.ts';
import { parseProperties } from '../shared/formats/properties.ts';
import { readText } from '../shared/formats/read-text.ts';
import type { Environment } from '../shared/settings.ts';
import { overrideProperties } from './connection-keys.ts';
import { readMatrixGradle } from './gradle/matrix.ts';
import type { GradleProject } from './gradle/project.ts';
import { KNOWN_FAILURES_FILE, readKnownFailures } from './known-failures.ts';
import { collectProblems } from './problems.ts';
import { newProfile, type Profile } from './profile.ts';
import { expandEnv } from './variables.ts';

const YAML_NAMES = ['profile.yml', 'profile.yaml'];
const PROPERTIES = 'hibernate.properties';

/** A directory's entries in path order, without hidden ones and those that editors and archivers leave. */
export function entriesOf(directory: string): string[] {
  const names = listDirectory(directory).map(({ name }) => name);
  return names.filter((name) => !name.startsWith('.') && name !== '__MACOSX' && name !== 'node_modules');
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
  if (!entries.includes('jdbc')) return undefined;
  const jdbc = path.join(directory, 'jdbc');
  return entries.includes('resources') || jarsIn(jdbc).length > 0 ? jdbc : undefined;
}

/** Lays a properties file under what the profile has so far. */
function readPropertiesFile(file: string, profile: Profile, env: Environment): void {
  const entries = parseProperties(readText(file), file).map(({ key, value, line }) => [
    key,
    expandEnv(value, env, profile, () => ({ file, line })),
  ]);
  profile.properties = overrideProperties(Object.fromEntries(entries), profile.properties);
}

function addJars(profile: Profile, directory: string, entries: string[]): void {
  const jdbc = path.join(directory, 'jdbc');
  if (entries.includes(PROPERTIES)) profile.jars.push(...jarsIn(directory));
  profile.jars.push(...jarsIn(jdbc));
  if (profile.origin.file === jdbc && profile.jars.length === 0) {
    const remedy = "Put the driver's jar there; until then the engine's default driver is used.";
    profile.problems.push({ severity: 'warning', message: 'The directory holds no jar.', remedy, file: jdbc });
  }
}

/** The profiles that the directory's `profile.yml` makes of `profile`. With none, or a broken one, that is itself. */
async function applyYaml(profile: Profile, directory: string, entries: string[], env: Environment): Promise<Profile[]> {
  const [name, secondName] = YAML_NAMES.filter((each) => entries.includes(each));
  if (!name) return [profile];
  const file = path.join(directory, name);
  const profiles = await collectProblems(profile.problems, { file }, async () => {
    if (secondName)
      throw new UsageError(`${name} and ${secondName} both exist.`, { file, remedy: 'Keep one of them.' });
    const { readProfileYaml } = await import('./yaml/read.ts');
    return readProfileYaml(file, profile, env);
  });
  return profiles ?? [profile];
}

/**
 * Reads a profile's directory. From the bottom, the layers are `resources/hibernate.properties`,
 * `hibernate.properties`, a `fragment` of the directory's name, and `profile.yml`.
 */
export async function readProfileDirectory(
  directory: string,
  entries: string[],
  project: GradleProject,
  fragment?: Profile,
): Promise<Profile[]> {
  const base = fragment ?? newProfile(path.basename(directory), { file: directory }, directory, []);
  const knownFailuresFile = path.join(directory, KNOWN_FAILURES_FILE);
  const profile: Profile = { ...base, ownPaths: [directory], knownFailuresFile };
  const definition = definitionIn(directory, entries);
  if (definition) profile.origin = { file: definition };
  const resourcesDir = path.join(directory, 'resources');
  if (kindOf(resourcesDir) === 'directory') profile.resourcesDir = resourcesDir;
  const resources = profile.resourcesDir ? entriesOf(resourcesDir) : [];

  async function read(name: string, reader: (file: string) => unknown): Promise<void> {
    const file = path.join(directory, name);
    await collectProblems(profile.problems, { file }, () => reader(file));
  }
  const readProperties = (file: string) => readPropertiesFile(file, profile, project.env);

  if (entries.includes(PROPERTIES)) await read(PROPERTIES, readProperties);
  if (resources.includes(PROPERTIES)) await read(`resources/${PROPERTIES}`, readProperties);
  if (entries.includes('matrix.gradle'))
    await read('matrix.gradle', (file) => readMatrixGradle(file, project, profile));
  addJars(profile, directory, entries);
  if (entries.includes(KNOWN_FAILURES_FILE)) await read(KNOWN_FAILURES_FILE, readKnownFailures);
  return applyYaml(profile, directory, entries, project.env);
}
