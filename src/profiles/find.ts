import { realpathSync } from 'node:fs';
import path from 'node:path';
import { type Problem, UsageError } from '../shared/errors/errors.ts';
import { byCodeUnit, displayPath, kindOf, upTo } from '../shared/files/fs.ts';
import { glob, isGlob } from '../shared/files/glob.ts';
import type { SearchSettings } from '../shared/settings.ts';
import { type Declarations, readBuildGradle } from './gradle/databases-block.ts';
import type { Surroundings } from './gradle/groovy/scope.ts';
import { surroundingsOf } from './gradle/script.ts';
import type { Profile } from './profile.ts';
import { nameProblems } from './rules.ts';
import { type Definition, searchTree } from './tree.ts';

export interface Found {
  /** The winning definition of each name, sorted by name. Broken ones are here too, with their problems. */
  profiles: Profile[];
  /** Those that belong to no single profile. */
  problems: Problem[];
  /** The files and directories that were looked in. */
  searched: string[];
  defaultProfile?: Declarations['defaultProfile'];
}

/** Where a definition stands. Two definitions of one name with the same rank are a clash. */
interface Ranked {
  definition: Definition;
  rank: string;
}

function requireDirectory(directory: string, input: string, root: string): string {
  if (kindOf(directory) === 'directory') return directory;
  throw new UsageError(`${input}: ${displayPath(root, directory)} is not a directory.`, {
    remedy: 'Correct the path. In a workflow, check the repository out first.',
  });
}

async function customDirectories({ profilesDirs, root }: SearchSettings): Promise<string[]> {
  const directories: string[] = [];
  for (const entry of profilesDirs) {
    const pattern = displayPath(root, entry);
    const matches = isGlob(pattern) && !kindOf(entry) ? await glob(root, [pattern], { matchDirectories: true }) : [];
    const found = matches.filter((match) => kindOf(match) === 'directory');
    directories.push(...(found.length > 0 ? found : [requireDirectory(entry, 'profiles-dir', root)]));
  }
  return directories;
}

/** Keeps the first definition of each name, in any letter case, since some file systems ignore it. */
function settle(ranked: Ranked[], root: string, problems: Problem[]): Profile[] {
  const winners = new Map<string, Ranked>();
  const profiles: Profile[] = [];
  const loses = (name: string, loser: Ranked, { origin }: Profile): boolean => {
    const winner = winners.get(name.toLowerCase()) ?? loser;
    winners.set(name.toLowerCase(), winner);
    if (winner === loser) return false;
    for (const profile of winner.definition) profile.shadows = [...profile.shadows, origin];
    if (winner.rank === loser.rank) {
      const [used, unused] = [winner.definition[0]?.origin ?? origin, origin].map(({ file }) =>
        displayPath(root, file),
      );
      const message = `"${name}" is defined twice: ${used} is used, and ${unused} is not.`;
      problems.push({ severity: 'warning', message, remedy: 'Rename one, or move yours under local/.', ...origin });
    }
    return true;
  };
  for (const entry of ranked) {
    const [first] = entry.definition;
    if (!first || loses(first.baseName, entry, first)) continue;
    profiles.push(...entry.definition.filter((profile) => !loses(profile.name, entry, profile)));
  }
  return profiles
    .map((profile) => ({ ...profile, problems: [...nameProblems(profile), ...profile.problems] }))
    .sort((a, b) => byCodeUnit(a.name, b.name));
}

/** Reads every profile that the project can see, in the search order. Touches no network. */
export async function findProfiles(settings: SearchSettings): Promise<Found> {
  const { root, env } = settings;
  const projectDir = requireDirectory(settings.projectDir, 'project-dir', root);
  const found: Found = { profiles: [], problems: [], searched: [] };
  const ranked: Ranked[] = [];
  const trees = new Set<string>();
  const origins = new Set<string>();

  async function addTree(top: string, surroundings: Surroundings): Promise<void> {
    if (!found.searched.includes(top)) found.searched.push(top);
    if (kindOf(top) !== 'directory' || trees.has(realpathSync(top))) return;
    trees.add(realpathSync(top));
    for (const { definition, local } of await searchTree(top, surroundings, found.problems)) {
      // One search directory may lie inside another.
      const origin = JSON.stringify([definition[0]?.baseName, definition[0]?.origin]);
      if (!origins.has(origin)) ranked.push({ definition, rank: `${local}:${top}` });
      origins.add(origin);
    }
  }

  async function addProject(directory: string): Promise<void> {
    const surroundings = surroundingsOf(root, directory, env);
    const inline = await readBuildGradle(surroundings);
    found.searched.push(path.join(directory, 'build.gradle'));
    found.problems.push(...inline.problems);
    found.defaultProfile ??= inline.defaultProfile;
    for (const profile of inline.profiles.values()) ranked.push({ definition: [profile], rank: directory });
    for (const top of [path.join(directory, 'databases'), ...inline.searchDirectories])
      await addTree(top, surroundings);
  }

  const projects = upTo(root, projectDir);
  const own = projects.length > 1 ? projects.splice(0, 1) : [];
  for (const directory of own) await addProject(directory);
  for (const top of await customDirectories(settings)) await addTree(top, surroundingsOf(root, projectDir, env));
  for (const directory of projects) await addProject(directory);
  return { ...found, profiles: settle(ranked, root, found.problems) };
}
