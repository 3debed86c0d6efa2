import path from 'node:path';
import { Inputs } from '../../src/io/inputs.ts';
import { readSettings } from '../../src/io/settings.ts';
import { newProfile } from '../../src/profiles/profile.ts';

/** The default settings for a repository at `root`. */
export function settingsFor(root, overrides = {}) {
  return {
    ...readSettings(new Inputs(() => undefined), { root, cwd: root, env: {} }),
    ...overrides,
  };
}

/** A profile that says nothing but `fields`. */
export function profileOf(fields = {}) {
  const { name = 'db', directory = path.resolve('/project/databases', name) } = fields;
  const blank = newProfile(name, { file: path.join(directory, 'profile.yml') }, directory, [directory]);
  return { ...blank, ...fields, container: { ...blank.container, ...fields.container } };
}
