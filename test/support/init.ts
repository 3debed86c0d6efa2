import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { quickProject } from './quick-project.ts';

/** A project after `init`, with what that said, the keys of its profiles, and the inputs of its workflow. */
export async function initialise(app, engines = []) {
  const { code, all } = await app.cli(['init', ...engines]);
  expect(code, all).toBe(0);
  const inputs = parse(app.read('.github/workflows/db-matrix.yml')).jobs.databases.with;
  const directory = inputs['profiles-dir'] ?? 'databases';
  const profileOf = (name) => {
    const { engine, version, ...keys } = parse(app.read(`${directory}/${name}/profile.yml`));
    return [engine, keys];
  };
  expect((await app.cli(['check', '--profiles-dir', directory])).stdout).toContain('Errors: 0');
  return { ...app, said: all, inputs, profiles: Object.fromEntries(readdirSync(app.file(directory)).map(profileOf)) };
}

/** The same for a new project of these files, in this process. */
export const initialised = (files, engines) => initialise(quickProject(files), engines);
