import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { project } from './project.ts';

/** A project after `init`, with what that said, the keys of its profiles, and the inputs of its workflow. */
export async function initialised(files, engines = [], options = {}) {
  const app = project(files, options);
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
