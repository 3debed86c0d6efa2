import path from 'node:path';
import { expect, test } from 'vitest';
import { junit } from '../../support/junit.ts';
import { BARE, yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

const FILES = { 'green.txt': junit({ a: 'pass' }), 'red.txt': junit({ b: 'fail' }) };
const appOf = (files, profiles = { db: BARE }) => quickProject({ ...yamlProfiles(profiles), ...FILES, ...files });
const copy = (from, to) => `mkdir -p ${path.dirname(to)}; cp ${from} ${to}`;
async function run(app, script, ...flags) {
  const { code, json, all } = await app.cli(['run', '--json', ...flags, '--', 'sh', '-c', script]);
  return { code, all, ...json() };
}

test.for([
  ['vendor/target/surefire-reports/TEST-b.xml', {}, 1],
  ['libs/fixtures/build/test-results/test/TEST-b.xml', {}, 1],
  ['vendor/acme/target/surefire-reports/TEST-b.xml', { 'pom.xml': '<module>vendor/acme</module>' }, 1],
  ['packages/fixtures/junit.xml', { 'packages/fixtures/package.json': '{}' }, 1],
  ['vendor/acme/target/surefire-reports/TEST-b.xml', {}, 0],
  ['test/fixtures/junit.xml', {}, 0],
  ['target/test-classes/vendor/target/surefire-reports/TEST-b.xml', {}, 0],
])('a failure in %s, beside %j, gives the exit code %i', async ([place, files, code]) => {
  expect((await run(appOf(files), `${copy('red.txt', place)}; cp green.txt junit.xml`)).code).toBe(code);
});

const FINDING = '<testcase name="no-undef"><failure message="x is not defined"/></testcase>';

test.for([
  ['out.xml', `<testsuites><testsuite package="org.eslint" name="/p/a.js">${FINDING}</testsuite></testsuites>`],
  ['junit-2.xml', `<testsuites name="ruff"><testsuite name="a.py">${FINDING}</testsuite></testsuites>`],
  ['golangci-lint.xml', `<testsuites><testsuite name="a.go">${FINDING}</testsuite></testsuites>`],
])("a linter's %s is not the tests', unless reports names it", async ([name, xml]) => {
  const [app, script] = [appOf({ 'lint.txt': xml }), `cp lint.txt ${name}; cp green.txt junit.xml`];
  expect(await run(app, script)).toMatchObject({
    code: 0,
    details: { db: { notes: expect.arrayContaining([`not counted, since a linter wrote it: ${name}`]) } },
  });
  expect((await run(app, script, '--reports', '*.xml')).code).toBe(1);
});

test('the tests of a linter are tests', async () => {
  const xml = `<testsuites name="jest tests"><testsuite name="eslint">${FINDING}</testsuite></testsuites>`;
  expect((await run(appOf({ 'lint.txt': xml }), 'cp lint.txt eslint-plugin.xml')).code).toBe(1);
});

test('an old report counts if it is written again, and not if it is only touched', async () => {
  const old = '<testng-results><test-method name="a" status="FAIL"/></testng-results>';
  const app = appOf({ 'test-output/testng-results.xml': old, 'old.txt': old });
  expect((await run(app, 'touch test-output/*; cp green.txt junit.xml')).code).toBe(0);
  expect((await run(app, 'cp old.txt test-output/testng-results.xml; cp green.txt junit.xml')).code).toBe(1);
});

test.for(['junit.xml', 'report.xml', 'out/test-results.xml', 'a.trx'])('an empty %s is red', async (name) => {
  expect((await run(appOf(), `mkdir -p out; : > ${name}`)).details.db.reasons[0]).toContain('is cut short');
});

test("a test whose name holds the profile's URL is one row", async () => {
  const profile = (number) => `dependencies: []\nurl: jdbc:h2:mem:app${number}`;
  const write = `sed "s|URL|$DB_JDBC_URL|g" $DB_PROFILE.txt > junit.xml`;
  const tests = (outcome) => junit({ 'saves[URL-1]': outcome, 'saves[URL-2]': 'pass' });
  const app = appOf({ 'a.txt': tests('fail'), 'b.txt': tests('pass') }, { a: profile(1), b: profile(2) });
  expect(await run(app, write)).toMatchObject({
    failures: [{ test: 'T.saves[<url>-1]', failedOn: ['a'], passedOn: ['b'] }],
    details: { a: { notRun: [] } },
  });
});

test('so is one that has put a URL together by itself', async () => {
  const app = quickProject({
    'pg/a.xml': junit({ 'saves[postgresql+aiopg://app:app@localhost:5432/app]': 'fail' }),
    'my/a.xml': junit({ 'saves[mysql://app:app@localhost:3306/app]': 'pass' }),
  });
  expect((await app.cli(['report', '.', '--json'])).json().failures).toEqual([
    { test: 'T.saves[<url>]', failedOn: ['pg'], passedOn: ['my'] },
  ]);
});

test('a command that ignores DB_SHARD has each test counted once, and is told so', async () => {
  expect(await run(appOf(), 'cp green.txt junit.xml', '--shards', '2')).toMatchObject({
    code: 0,
    profiles: { db: { tests: 1 } },
    details: {
      db: { notes: expect.arrayContaining([expect.stringMatching(/^the shards overlap: .*\(T\.a\).*DB_SHARD/)]) },
    },
  });
});
