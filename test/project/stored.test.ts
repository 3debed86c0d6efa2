import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { digest } from '../../src/shared/files/digest.ts';
import { repository, writeTree } from '../support/files.ts';
import { project } from '../support/project.ts';

/**
 * A project as commit 17b0a1f left it after `run` and then `up db --augment app.properties`: its results, its state,
 * and in `report.json` what `run --json` printed. Only the paths are replaced. This sample is never changed.
 */
function storedProject() {
  const app = project();
  const text = readFileSync(path.join(repository, 'test/fixtures/stored/format-1.json'), 'utf8')
    .replaceAll('{TOP}', app.top)
    .replaceAll('{RELEASE}', repository)
    .replaceAll('{SLOT}', digest([app.root, 'db']));
  writeTree(app.top, JSON.parse(text));
  return app;
}

test('results of format 1 give the report that they gave then', async () => {
  const app = storedProject();
  expect((await app.cli(['report', '--json'])).json()).toMatchObject(JSON.parse(app.read('../report.json')));
});

test('state of format 1 is torn down whole', async () => {
  const app = storedProject();
  expect(await app.cli(['down'])).toMatchObject({ code: 0, stderr: '"db" is down\n' });
  expect([app.read('app.properties'), app.read('after-hook-ran'), app.setUps()]).toEqual(['mine=1\n', 'db\n', []]);
  const initScripts = path.join(app.env.GRADLE_USER_HOME, 'init.d');
  expect(existsSync(initScripts) ? readdirSync(initScripts) : []).toEqual([]);
});

test('a set-up of format 1 outlasts other commands, and can be reset and set up again', async () => {
  const app = storedProject();
  expect((await app.cli(['down', 'bad'])).code).toBe(0);
  expect((await app.cli(['reset', 'db'])).code).toBe(0);
  expect(app.read('app.properties')).toContain('of-the-sample');
  expect((await app.cli(['up', 'db', '--json'])).json().password).toBe('of-the-sample');
  await app.cli(['down']);
  expect([app.read('app.properties'), app.setUps()]).toEqual(['mine=1\n', []]);
});

/**
 * The results that commit 81851cc left of a run in two shards, with `proof: strict` where a profile's name says so, and
 * in `report.json` what it printed. Each "pg" is a native PostgreSQL. This sample is never changed.
 */
test('results that counted a log-in as use keep the verdict that they had', async () => {
  const app = project(
    JSON.parse(readFileSync(path.join(repository, 'test/fixtures/stored/results-81851cc.json'), 'utf8')),
  );
  const then = JSON.parse(app.read('report.json'));
  expect(Object.values(then.details).map(({ status, use }) => `${status} ${use}`)).toEqual([
    'allowed-failure unknown',
    'passed used',
    'failed unused',
  ]);
  expect((await app.cli(['report', '--json'])).json()).toMatchObject(then);
});
