import path from 'node:path';
import { formatDependency } from '../../src/artifacts/coordinates.ts';
import { findProfiles } from '../../src/profiles/find.ts';
import { settingsFor } from './core.ts';
import { scratch } from './files.ts';

/** Searches a new repository of `files`. `problems` holds every one, as `file:line severity message remedy`. */
export async function search(files, { env = {}, projectDir = '.', profilesDirs = [], prepare = () => {} } = {}) {
  const root = scratch(files);
  prepare(root);
  const inside = (name) => path.join(root, name);
  const found = await findProfiles(
    settingsFor(root, {
      env: { HOME: inside('.home'), ...env },
      projectDir: inside(projectDir),
      profilesDirs: profilesDirs.map(inside),
    }),
  );
  const all = [...found.problems, ...found.profiles.flatMap((profile) => profile.problems)];
  return {
    ...found,
    root,
    names: found.profiles.map(({ name }) => name),
    by: Object.fromEntries(
      found.profiles.map((profile) => [
        profile.name,
        { ...profile, drivers: profile.dependencies?.map(formatDependency) },
      ]),
    ),
    problems: all.map(
      ({ file, line = 0, severity, message, remedy }) =>
        `${path.relative(root, file)}:${line} ${severity} ${message} ${remedy}`,
    ),
  };
}
