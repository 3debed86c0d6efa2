// Reads a search directory such as `databases/`. What a directory holds decides whether its sub-directories are read.

import { realpathSync } from 'node:fs';
import path from 'node:path';
import { type Problem, UsageError } from '../shared/errors/errors.ts';
import { nearest } from '../shared/errors/suggest.ts';
import { kindOf } from '../shared/files/fs.ts';
import { definitionIn, entriesOf, readProfileDirectory } from './directory.ts';
import { readFragment } from './gradle/databases-block.ts';
import type { GradleProject } from './gradle/project.ts';
import { collectProblems, errorsIn } from './problems.ts';
import { newProfile, type Profile } from './profile.ts';

interface Definition {
  /** Several where it has `versions`. */
  profiles: Profile[];
  /** It lies below a directory named `local`, and so wins over the tree's others. */
  isLocal: boolean;
}

interface Search {
  project: GradleProject;
  problems: Problem[];
  /** By their real paths, since links may lead to one directory twice, or in a circle. */
  visited: Set<string>;
}

interface Directory {
  path: string;
  depth: number;
  isLocal: boolean;
}

const MAX_DEPTH = 32;
const MOST_SHARED_PROBLEMS = 100;
const NOT_FRAGMENTS = ['matrix.gradle', 'build.gradle', 'settings.gradle'];

/** A fragment's profiles. Its own problems go to each; where it defines none, to one named after the file. */
async function fragmentProfiles(file: string, project: GradleProject): Promise<Profile[]> {
  const { profiles, problems } = await readFragment(file, project);
  const errors = errorsIn(problems);
  const found = [...profiles.values()];
  if (found.length === 0 && errors.length > 0) {
    const { dir, name } = path.parse(file);
    found.push(newProfile(name === 'profile' ? path.basename(dir) : name, { file }, dir, []));
  }
  const errorsFirst = [...new Set([...errors, ...problems])];
  const shared = errorsFirst.slice(0, MOST_SHARED_PROBLEMS);
  return found.map((profile) => ({ ...profile, ownPaths: [file], problems: [...shared, ...profile.problems] }));
}

/** The profiles of each fragment in a directory, by the file's name. */
async function readFragments(directory: string, entries: string[], project: GradleProject) {
  const fragments = new Map<string, Profile[]>();
  for (const name of entries) {
    const file = path.join(directory, name);
    const hasFragmentsName = /\.(gradle|profile)$/.test(name) && !NOT_FRAGMENTS.includes(name);
    if (hasFragmentsName && kindOf(file) !== 'directory') fragments.set(name, await fragmentProfiles(file, project));
  }
  return fragments;
}

/** Warns of a directory that was probably meant to be a profile. */
function warnIfMeantAsProfile(directory: string, entries: string[], problems: Problem[]): void {
  const misspelt = entries.find(
    (name) => /\.ya?ml\b|\.gradle\b/i.test(name) && nearest(name, ['profile.yml', 'matrix.gradle']).length > 0,
  );
  if (!misspelt && !entries.includes('resources')) return;
  problems.push({
    severity: 'warning',
    message: `This directory is not a profile: it has only ${misspelt ?? 'resources/'}.`,
    remedy: 'Add a profile.yml, a matrix.gradle, or a jdbc/ directory with the driver.',
    file: directory,
  });
}

/** The definitions in and below a directory, in path order. */
async function definitionsIn({ path: directory, depth, isLocal }: Directory, search: Search): Promise<Definition[]> {
  const { project, problems, visited } = search;
  const realPath = realpathSync(directory);
  if (visited.has(realPath)) return [];
  if (depth > MAX_DEPTH) {
    throw new UsageError(`Directories are nested more than ${MAX_DEPTH} deep.`, { remedy: 'Move the profiles up.' });
  }
  const entries = entriesOf(directory);
  const fragments = await readFragments(directory, entries, project);
  const fromFragment = (profile: Profile) => ({ profiles: [profile], isLocal });
  const hasDefinition = definitionIn(directory, entries) !== undefined;

  const inFragments = [...fragments.values()].flat();
  const namesake = inFragments.find(({ name }) => name === path.basename(directory));
  const isProfile = hasDefinition || (namesake !== undefined && entries.includes('resources'));
  if (isProfile && depth > 0) {
    const profiles = await readProfileDirectory(directory, entries, project, namesake);
    const others = inFragments.filter((profile) => profile !== namesake);
    return [{ profiles, isLocal }, ...others.map(fromFragment)];
  }

  visited.add(realPath);
  const byEntry: Definition[][] = [];
  for (const name of entries) {
    byEntry.push((fragments.get(name) ?? []).map(fromFragment));
    const child = { path: path.join(directory, name), depth: depth + 1, isLocal: isLocal || name === 'local' };
    if (name !== 'resources' && kindOf(child.path) === 'directory') byEntry.push(await tryDirectory(child, search));
  }
  const definitions = byEntry.flat();
  if (definitions.length > 0) return definitions;
  // A search directory may be one profile itself.
  if (hasDefinition) return [{ profiles: await readProfileDirectory(directory, entries, project), isLocal }];
  warnIfMeantAsProfile(directory, entries, problems);
  return [];
}

/** A directory that cannot be read is a problem, and the search goes on. */
async function tryDirectory(directory: Directory, search: Search): Promise<Definition[]> {
  const read = () => definitionsIn(directory, search);
  return (await collectProblems(search.problems, { file: directory.path }, read)) ?? [];
}

/** The definitions below `top`: those under `local/` first, and otherwise in path order. */
export async function searchTree(top: string, project: GradleProject, problems: Problem[]): Promise<Definition[]> {
  const found = await tryDirectory({ path: top, depth: 0, isLocal: false }, { project, problems, visited: new Set() });
  return [...found.filter(({ isLocal }) => isLocal), ...found.filter(({ isLocal }) => !isLocal)];
}
