import { realpathSync } from 'node:fs';
import path from 'node:path';
import { displayPath, isInside, kindOf } from '../shared/files/fs.ts';
import { glob } from '../shared/files/glob.ts';
import { captureCommand } from '../shared/processes/command.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { MINUTE } from '../shared/time.ts';
import type { Profile } from './profile.ts';

/** Runs git in a directory, to its end. */
export type GitRunner = (args: string[], cwd: string) => Promise<{ exitCode?: number; stdout: string }>;

/** A change cannot be narrowed down to some profiles. */
interface RunAll {
  reasonToRunAll: string;
}

const runGitWithLimit: GitRunner = (args, cwd) =>
  captureCommand(['git', ...args], { cwd, env: process.env, signal: hurrySignal(), limit: 5 * MINUTE });

const realPathOf = (file: string) => (kindOf(file) ? realpathSync(file) : file);

/** The files that differ from the merge base. */
async function changedFiles(root: string, since: string, runGit: GitRunner): Promise<string[] | RunAll> {
  /** What git prints, or `undefined` if it fails. */
  async function git(...args: string[]): Promise<string | undefined> {
    const result = await runGit(args, root).catch(() => undefined);
    return result?.exitCode === 0 ? result.stdout : undefined;
  }
  const gitLine = async (...args: string[]) => (await git(...args))?.trim();
  const mergeBaseWith = (name: string) => gitLine('merge-base', '--end-of-options', name, 'HEAD');

  const top = await gitLine('rev-parse', '--show-toplevel');
  if (!top) return { reasonToRunAll: 'this is not a git checkout' };
  const isShallow = (await gitLine('rev-parse', '--is-shallow-repository')) !== 'false';
  if (isShallow) return { reasonToRunAll: 'the clone is shallow (check out with fetch-depth: 0)' };
  const base = (await mergeBaseWith(since)) ?? (await mergeBaseWith(`origin/${since}`));
  if (!base) return { reasonToRunAll: `"${since}" is not a commit that shares history with HEAD` };

  const [tracked, untracked] = await Promise.all([
    git('-C', top, 'diff', '--name-only', '--no-renames', '-z', base),
    git('-C', top, 'ls-files', '--others', '--exclude-standard', '-z'),
  ]);
  if (tracked === undefined || untracked === undefined) return { reasonToRunAll: 'git could not list the changes' };
  const names = [...tracked.split('\0'), ...untracked.split('\0')].filter(Boolean);
  return names.map((name) => path.resolve(top, name));
}

/** Every path that a profile reads, also through links and from other profiles' directories. */
async function pathsUsedBy({ ownPaths, init, jars, container, compose }: Profile): Promise<string[]> {
  const named = [...ownPaths, ...Object.values(container.files ?? {})];
  const directories = named.filter((file) => kindOf(file) === 'directory');
  const inside = await Promise.all(directories.map((directory) => glob(directory, ['**'])));
  const ofCompose = compose ? [...compose.reads, ...compose.uses] : [];
  // A link counts both as itself and as what it leads to.
  return [...named, ...init, ...jars, ...ofCompose, ...inside.flat()].flatMap((file) => [
    path.join(realPathOf(path.dirname(file)), path.basename(file)),
    realPathOf(file),
  ]);
}

/** The profiles whose files have changed since a commit, or why all must run. */
export async function findChangedProfiles(
  profiles: Profile[],
  root: string,
  since: string,
  runGit = runGitWithLimit,
): Promise<Profile[] | RunAll> {
  const files = await changedFiles(root, since, runGit);
  if (!Array.isArray(files)) return files;
  if (files.length === 0) return { reasonToRunAll: `nothing has changed since ${since}` };

  const owned = profiles.flatMap(({ ownPaths }) => ownPaths.map(realPathOf));
  const unowned = files.find((file) => !owned.some((own) => isInside(own, file)));
  if (unowned) {
    return {
      reasonToRunAll: `${displayPath(realPathOf(root), unowned)} has changed, and belongs to no single profile`,
    };
  }
  const hasChanged = (used: string) => files.some((file) => isInside(used, file));
  const changed: Profile[] = [];
  for (const profile of profiles) {
    const used = await Promise.all([profile, ...(profile.companions ?? [])].map(pathsUsedBy));
    if (used.flat().some(hasChanged)) changed.push(profile);
  }
  return changed;
}
