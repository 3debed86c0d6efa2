import { realpathSync } from 'node:fs';
import path from 'node:path';
import { type Problem, UsageError } from '../shared/errors/errors.ts';
import { nearest } from '../shared/errors/suggest.ts';
import { kindOf } from '../shared/files/fs.ts';
import { definitionIn, entriesOf, readProfileDirectory } from './directory.ts';
import { collecting, errorsIn, newProfile } from './draft.ts';
import { readFragment } from './gradle/databases-block.ts';
import type { Surroundings } from './gradle/groovy/scope.ts';
import type { Profile } from './profile.ts';

/** The profiles that one definition gives: several where it has `versions`. */
export type Definition = Profile[];

const MAX_DEPTH = 32;
const MOST_SHARED_PROBLEMS = 100;
const NOT_FRAGMENTS = ['matrix.gradle', 'build.gradle', 'settings.gradle'];

/** A fragment's profiles. Its own problems go to each; where it defines none, to one named after the file. */
async function fragmentProfiles(file: string, surroundings: Surroundings): Promise<Profile[]> {
  const { profiles, problems } = await readFragment(file, surroundings);
  const { dir, name } = path.parse(file);
  const found = [...profiles.values()];
  if (found.length === 0 && errorsIn(problems).length > 0) {
    found.push(newProfile(name === 'profile' ? path.basename(dir) : name, { file }, dir, []));
  }
  const shared = [...new Set([...errorsIn(problems), ...problems])].slice(0, MOST_SHARED_PROBLEMS);
  return found.map((profile) => ({ ...profile, ownPaths: [file], problems: [...shared, ...profile.problems] }));
}

/** The warning for a directory that was probably meant to be a profile. */
function nearMiss(directory: string, entries: string[]): Problem | undefined {
  const misspelt = entries.find(
    (name) => /\.ya?ml\b|\.gradle\b/i.test(name) && nearest(name, ['profile.yml', 'matrix.gradle']).length > 0,
  );
  if (!misspelt && !entries.includes('resources')) return undefined;
  return {
    severity: 'warning',
    message: `This directory is not a profile: it has only ${misspelt ?? 'resources/'}.`,
    remedy: 'Add a profile.yml, a matrix.gradle, or a jdbc/ directory with the driver.',
    file: directory,
  };
}

/** The definitions below `top`: those under `local/` first, and otherwise in path order. */
export async function searchTree(top: string, surroundings: Surroundings, problems: Problem[]) {
  const found: { definition: Definition; local: boolean }[] = [];
  const searched = new Set<string>();

  async function visit(directory: string, depth: number, local: boolean): Promise<void> {
    const real = realpathSync(directory);
    if (searched.has(real)) return;
    if (depth > MAX_DEPTH) {
      throw new UsageError(`Directories are nested more than ${MAX_DEPTH} deep.`, { remedy: 'Move the profiles up.' });
    }
    const entries = entriesOf(directory);
    const fragments = new Map<string, Profile[]>();
    for (const name of entries.filter((entry) => /\.(gradle|profile)$/.test(entry) && !NOT_FRAGMENTS.includes(entry))) {
      const file = path.join(directory, name);
      if (kindOf(file) !== 'directory') fragments.set(name, await fragmentProfiles(file, surroundings));
    }
    const own =
      depth > 0 ? [...fragments.values()].flat().find(({ name }) => name === path.basename(directory)) : undefined;
    const defined = definitionIn(directory, entries) !== undefined;
    const isProfile = depth > 0 && (defined || (own !== undefined && entries.includes('resources')));
    const add = async () =>
      found.push({ definition: await readProfileDirectory(directory, entries, surroundings, own), local });
    const before = found.length;

    if (isProfile) await add();
    else searched.add(real);
    for (const name of entries) {
      for (const profile of fragments.get(name) ?? [])
        if (!isProfile || profile !== own) found.push({ definition: [profile], local });
      const child = path.join(directory, name);
      if (isProfile || name === 'resources' || kindOf(child) !== 'directory') continue;
      await collecting(problems, { file: child }, () => visit(child, depth + 1, local || name === 'local'));
    }
    if (found.length > before) return;
    // A search directory may be one profile itself.
    if (defined) return void (await add());
    const warning = nearMiss(directory, entries);
    if (warning) problems.push(warning);
  }

  await collecting(problems, { file: top }, () => visit(top, 0, false));
  return found.sort((a, b) => Number(b.local) - Number(a.local));
}
