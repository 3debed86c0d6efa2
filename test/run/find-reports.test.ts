import path from 'node:path';
import { expect, test } from 'vitest';
import { CACHE, tool } from '../rig/places.mjs';
import { junit } from '../support/junit.ts';
import { need } from '../support/needs.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

const FILES = { 'green.txt': junit({ a: 'pass' }), 'red.txt': junit({ b: 'fail' }) };
const appOf = (files, profiles = { db: BARE }) => project({ ...yamlProfiles(profiles), ...FILES, ...files });
async function run(app, script, ...flags) {
  const { code, json, all } = await app.cli(['run', '--json', ...flags, '--', 'sh', '-c', script]);
  return { code, all, ...json() };
}

test('of many reports with one name, only the copies are left out', async () => {
  const packages = Array.from({ length: 1000 }, (_, n) => [`all/p${n}/junit.xml`, junit({ [`t${n % 900}`]: 'pass' })]);
  expect((await run(appOf(Object.fromEntries(packages)), 'cp -r all packages')).profiles.db.tests).toBe(900);
});

const nodeTest = (node) => `${tool(node)} --test --test-reporter=junit --test-reporter-destination=junit.xml`;
const IMPORT = "import { describe, test } from 'node:test';\n";

test.for(['node20', 'node24'])('two tests of one name in two files of %s are two', async (node, context) => {
  need(context, node);
  const app = appOf({
    'a.test.mjs': `${IMPORT}test('saves', () => { throw new Error('no'); });`,
    'b.test.mjs': `${IMPORT}test('saves', () => {});`,
  });
  expect(await run(app, `${nodeTest(node)} || true`)).toMatchObject({
    code: 1,
    profiles: { db: { tests: 2, failures: 1 } },
    flaky: [],
  });
});

test("two cases of Jest's test.each with one title are two", async (context) => {
  need(context, 'jest');
  const app = appOf({ 'package.json': '{}', 'a.test.js': "test.each([1, 2])('saves', (n) => expect(n).toBe(2));" });
  const jest = `${tool('jest')} --reporters=${path.join(CACHE, 'npm/node_modules/jest-junit')}`;
  expect(await run(app, `${jest} || true`)).toMatchObject({
    code: 1,
    profiles: { db: { tests: 2, failures: 1 } },
    flaky: [],
  });
});

test.for(['node20', 'node24'])('a todo that fails under %s is skipped', async (node, context) => {
  need(context, node);
  const tests = "test('later', { todo: true }, () => { throw new Error('no'); }); test('now', () => {});";
  const app = appOf({ 'a.test.mjs': `${IMPORT}describe('orders', () => { ${tests} });` });
  expect(await run(app, nodeTest(node))).toMatchObject({
    code: 0,
    profiles: { db: { tests: 2, failures: 0, skipped: 1 } },
  });
});

test.for(['node20', 'node24'])('%s keeps the quotes in a name and a message', async (node, context) => {
  need(context, node);
  const app = appOf({ 'a.test.mjs': `${IMPORT}test('finds "a"', () => { throw new Error('no role "b"'); });` });
  const { failures } = await run(app, nodeTest(node));
  expect(failures).toMatchObject([{ test: 'test.finds "a"' }]);
  expect((await app.cli(['report'])).stdout.match(/no role \S+b\W/g)).toEqual(['no role "b"']);
});

test("pytest's reruns are one test each", async (context) => {
  need(context, 'pytest');
  const app = appOf({
    'test_a.py': 'tries = []\ndef test_flaky(): tries.append(1); assert len(tries) > 2\ndef test_bad(): assert 0',
  });
  expect(await run(app, `${tool('pytest')} --reruns 2 --junitxml=junit.xml`)).toMatchObject({
    profiles: { db: { tests: 2, failures: 1 } },
    failures: [{ test: 'test_a.test_bad' }],
    flaky: [{ test: 'test_a.test_flaky' }],
  });
});

test('only a matrix is limited to 256 profiles', async () => {
  const app = project(yamlProfiles(Object.fromEntries(Array.from({ length: 257 }, (_, n) => [`p${n}`, BARE]))));
  expect((await app.cli(['list', '--json'])).json()).toHaveLength(257);
  expect((await app.cli(['run', '--fail-fast', '--', 'false'])).stdout).toContain('Failed on 257 of 257');
  expect(await app.cli(['matrix'])).toMatchObject({ code: 2, stderr: expect.stringContaining('GitHub allows 256') });
});
