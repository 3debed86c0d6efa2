import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project, yamlProfiles } from '../support/project.ts';
import { cacheService, dependencies, freePort, layout, mavenRepository } from '../support/servers.ts';

const FILES = layout({ 'g:a:1': dependencies('g:b:1'), 'g:a:2': '', 'g:b:1': '' });

/** Sets up in a new job: another workspace, another home. */
async function job(repository, cache, { version = 1, password = 'p', inputs = {} } = {}) {
  const app = project(yamlProfiles({ db: `engine: h2\npassword: ${password}\ndependencies: [g:a:${version}]` }), {
    env: cache.env,
  });
  repository.requests.length = 0;
  const step = await app.action('setup', { profile: 'db', repositories: repository.url, ...inputs });
  expect(step.code, step.all).toBe(0);
  expect(readFileSync(step.outputs.classpath.split(':')[0])).toEqual(FILES[`g/a/${version}/a-${version}.jar`]);
  return { hit: step.outputs['cache-hit'], asked: repository.requests.length > 0 };
}
const [HIT, MISS] = [
  { hit: 'true', asked: false },
  { hit: 'false', asked: true },
];

test('a second set-up restores through the real client, and asks the repository nothing', async () => {
  const [repository, cache] = [await mavenRepository(FILES), await cacheService()];
  expect(await job(repository, cache)).toEqual(MISS);
  expect(cache.saved()).toMatchObject([{ committed: true }]);
  expect(await job(repository, cache, { password: 'changed' })).toEqual(HIT);
  expect(await job(repository, cache, { version: 2 })).toEqual(MISS);
  expect(await job(repository, cache, { inputs: { cache: 'false' } })).toEqual(MISS);
});

test('a cache that is corrupt, raced, read-only or down only costs time', async () => {
  const [repository, cache] = [await mavenRepository(FILES), await cacheService()];
  await job(repository, cache);
  cache.saved()[0].archive = Buffer.from('not an archive');
  const down = { env: { ...cache.env, ACTIONS_CACHE_URL: `http://127.0.0.1:${await freePort()}/` } };
  for (const faulty of [cache, await cacheService({ readOnly: true }), down])
    expect(await job(repository, faulty)).toEqual(MISS);
});
