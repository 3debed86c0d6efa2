import { expect } from 'vitest';
import { databaseProject } from './engine.ts';
import { repository } from './files.ts';
import { NATIVE, WITH_MYSQL } from './native.ts';

/** A project on a native server, whose Node programs can require our own clients. */
export function nativeProject(engine, profile, files = {}) {
  const env = { ...(engine === 'mysql' && WITH_MYSQL), NODE_PATH: `${repository}/node_modules` };
  const app = databaseProject(`engine: ${engine}\n${NATIVE}${profile}`, files, { env });
  app.copy('test/fixtures/clients/node/statements.cjs', 'statements.cjs');
  return app;
}

export async function succeeds(app, ...args) {
  const result = await app.cli(args);
  expect(result.code, result.all).toBe(0);
  return result;
}

export async function freshUrlOf(app) {
  const { stdout } = await succeeds(app, 'up', app.name, '--shell');
  return /^export DB_FRESH_URL='?([^'\n]+)/m.exec(stdout)[1];
}

export async function lease(url) {
  const response = await fetch(url, { method: 'POST' });
  expect(response.status, response.statusText).toBe(200);
  return response.json();
}

export const release = async (database) => (await fetch(database.release, { method: 'DELETE' })).status;
