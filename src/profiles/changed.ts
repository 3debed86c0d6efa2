import { realpathSync } from 'node:fs';
import path from 'node:path';
import { displayPath, isInside, kindOf } from '../shared/files/fs.ts';
import { glob } from '../shared/files/glob.ts';
import { captureCommand } from '../shared/processes/command.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { MINUTE } from '../shared/time.ts';
import type { Profile } from './profile.ts';

/** The profiles that a change touches, or why all must run. */
export type Change = { touched: Profile[] } | { doubt: string };

const real = (file: string) => (kindOf(file) ? realpathSync(file) : file);

/** What git prints, or `undefined` if it fails. */
async function runGit(root: string, args: string[]): Promise<string | undefined> {
  const options = { cwd: root, env: process.env, signal: hurrySignal(), limit: 5 * MINUTE };
  const result = await captureCommand(['git', ...args], options).catch(() => undefined);
  return result?.exitCode === 0 ? result.stdout : undefined;
}

/** The files that differ from the merge base, or why that cannot be known. */
async function changedFiles(root: string, since: string): Promise<string[] | string> {
  const git = (...args: string[]) => runGit(root, args);
  const top = (await git('rev-parse', '--show-toplevel'))?.trim();
  if (!top) return 'this is not a git checkout';
  if ((await git('rev-parse', '--is-shallow-repository'))?.trim() !== 'false')
    return 'the clone is shallow (check out with fetch-depth: 0)';
  const baseOf = async (name: string) => (await git('merge-base', '--end-of-options', name, 'HEAD'))?.trim();
  const base = (await baseOf(since)) ?? (await baseOf(`origin/${since}`));
  if (!base) return `"${since}" is not a commit that shares history with HEAD`;
  const lists = await Promise.all([
    git('-C', top, 'diff', '--name-only', '--no-renames', '-z', base),
    git('-C', top, 'ls-files', '--others', '--exclude-standard', '-z'),
  ]);
  if (lists.includes(undefined)) return 'git could not list the changes';
  return lists.flatMap((list) => list?.split('\0').filter(Boolean) ?? []).map((file) => path.resolve(top, file));
}

/** Every path that a profile reads, also through links and from other profiles' directories. */
async function pathsUsedBy({ ownPaths: ownFiles, init, jars, container }: Profile): Promise<string[]> {
  const ownPaths = [...ownFiles, ...Object.values(container.files ?? {})];
  const inside = await Promise.all(
    ownPaths.filter((own) => kindOf(own) === 'directory').map((own) => glob(own, ['**'])),
  );
  return [...ownPaths, ...init, ...jars, ...inside.flat()].flatMap((file) => [
    path.join(real(path.dirname(file)), path.basename(file)),
    real(file),
  ]);
}

export async function findChange(profiles: Profile[], root: string, since: string): Promise<Change> {
  const files = await changedFiles(root, since);
  if (typeof files === 'string') return { doubt: files };
  if (files.length === 0) return { doubt: `nothing has changed since ${since}` };
  const owned = profiles.flatMap(({ ownPaths }) => ownPaths.map(real));
  const other = files.find((file) => !owned.some((own) => isInside(own, file)));
  if (other) return { doubt: `${displayPath(real(root), other)} has changed, and belongs to no single profile` };
  const used = await Promise.all(profiles.map(pathsUsedBy));
  return {
    touched: profiles.filter((_, index) => used[index]?.some((each) => files.some((file) => isInside(each, file)))),
  };
}
