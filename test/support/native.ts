import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { SERVERS } from '../rig/places.mjs';
import { CLI, workspace, yamlProfiles } from './project.ts';

export const NATIVE = 'dependencies: []\nnative: always\n';

/** The environment of a machine on which MySQL is installed. */
export const WITH_MYSQL = { PATH: `${process.env.PATH}:${path.join(SERVERS, 'mysql-8', 'bin')}` };

/** The store that one set-up of the engine's default version has left. The first test to ask makes it. */
function storeAfterSetUp(engine) {
  const store = path.join(inject('sharedDirectory'), engine);
  if (existsSync(store)) return store;
  const { root, env } = workspace(yamlProfiles({ db: `engine: ${engine}\n${NATIVE}` }));
  for (const args of [['up', 'db'], ['down']])
    execFileSync(process.execPath, [CLI, ...args], { cwd: root, env, stdio: 'pipe' });
  try {
    renameSync(env.DB_MATRIX_HOME, store);
  } catch (error) {
    // Another test file may have been first.
    if (!existsSync(store)) throw error;
  }
  return store;
}

/**
 * Gives a project's store the unpacked build and the initialised data directory of each engine.
 * They are hard links, so a test that damages its store must do without.
 */
export function withWarmStore(app, ...engines) {
  mkdirSync(app.env.DB_MATRIX_HOME, { recursive: true });
  for (const store of engines.map(storeAfterSetUp)) {
    const parts = ['servers', 'initialised'].map((name) => path.join(store, name));
    execFileSync('cp', ['-al', ...parts, app.env.DB_MATRIX_HOME]);
  }
  return app;
}
