import { realpathSync } from 'node:fs';
import path from 'node:path';
import { type Problem, UsageError } from '../shared/errors/errors.ts';
import { byCodeUnit, displayPath, kindOf, upTo } from '../shared/files/fs.ts';
import { glob, isGlob } from '../shared/files/glob.ts';
import type { SearchSettings } from '../shared/settings.ts';
import { withCompanions } from './companions.ts';
import { type Declarations, readBuildGradle } from './gradle/databases-block.ts';
import { type GradleProject, gradleProject } from './gradle/project.ts';
import type { Profile } from './profile.ts';
import { nameProblems } from './rules.ts';
import { type RankedDefinition, winningProfiles } from './shadows.ts';
import { searchTree } from './tree.ts';

export interface Found {
  /** The winning definition of each name, sorted by name. Broken ones are here too, with their problems. */
  profiles: Profile[];
  /** Those that belong to no single profile. */
  problems: Problem[];
  /** The files and directories that were looked in. */
  searched: string[];
  defaultProfile?: Declarations['defaultProfile'];
}

function requireDirectory(directory: string, input: string, root: string): string {
  if (kindOf(directory) === 'directory') return directory;
  throw new UsageError(`${input}: ${displayPath(root, directory)} is not a directory.`, {
    remedy: 'Correct the path. In a workflow, check the repository out first.',
  });
}

/** The directories that one entry of `profiles-dir` stands for. */
async function directoriesOf(entry: string, root: string): Promise<string[]> {
  const pattern = displayPath(root, entry);
  if (isGlob(pattern) && !kindOf(entry)) {
    const matches = await glob(root, [pattern], { matchDirectories: true });
    const directories = matches.filter((match) => kindOf(match) === 'directory');
    if (directories.length > 0) return directories;
  }
  return [requireDirectory(entry, 'profiles-dir', root)];
}

function withNameChecked(profile: Profile): Profile {
  return { ...profile, problems: [...nameProblems(profile), ...profile.problems] };
}

/** Reads every profile that the project can see, in the search order. Touches no network. */
export async function findProfiles(settings: SearchSettings): Promise<Found> {
  const { root, env } = settings;
  const projectDir = requireDirectory(settings.projectDir, 'project-dir', root);
  const found: Found = { profiles: [], problems: [], searched: [] };
  const definitions: RankedDefinition[] = [];
  const seenTrees = new Set<string>();
  const seenOrigins = new Set<string>();

  async function addTree(top: string, project: GradleProject): Promise<void> {
    if (!found.searched.includes(top)) found.searched.push(top);
    if (kindOf(top) !== 'directory' || seenTrees.has(realpathSync(top))) return;
    seenTrees.add(realpathSync(top));
    for (const { profiles, isLocal } of await searchTree(top, project, found.problems)) {
      // One search directory may lie inside another.
      const origin = JSON.stringify([profiles[0]?.baseName, profiles[0]?.origin]);
      if (!seenOrigins.has(origin)) definitions.push({ profiles, rank: `${isLocal}:${top}` });
      seenOrigins.add(origin);
    }
  }

  async function addProject(directory: string): Promise<void> {
    const project = gradleProject(root, directory, env);
    const declared = await readBuildGradle(project);
    found.searched.push(path.join(directory, 'build.gradle'));
    found.problems.push(...declared.problems);
    found.defaultProfile ??= declared.defaultProfile;
    for (const profile of declared.profiles.values()) definitions.push({ profiles: [profile], rank: directory });
    await addTree(path.join(directory, 'databases'), project);
    for (const top of declared.searchDirectories) await addTree(top, project);
  }

  // A sub-project's own profiles come before those of `profiles-dir`, and the root's after them.
  const projects = upTo(root, projectDir);
  const subProject = projects.length > 1 ? projects.shift() : undefined;
  if (subProject) await addProject(subProject);
  for (const entry of settings.profilesDirs) {
    for (const top of await directoriesOf(entry, root)) await addTree(top, gradleProject(root, projectDir, env));
  }
  for (const directory of projects) await addProject(directory);

  const profiles = withCompanions(winningProfiles(definitions, root, found.problems).map(withNameChecked));
  return { ...found, profiles: profiles.sort((a, b) => byCodeUnit(a.name, b.name)) };
}
