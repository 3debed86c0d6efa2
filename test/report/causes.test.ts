import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { tool } from '../rig/places.mjs';
import { errorsIn, recordedPlaces } from '../support/annotations.ts';
import { need } from '../support/needs.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

/** From `{ name: the trace of its failure }`. */
const failing = (traces) =>
  `<testsuite>${Object.entries(traces)
    .map(([name, trace]) => `<testcase name="${name}"><failure>${trace}</failure></testcase>`)
    .join('')}</testsuite>`;
const reportOf = async (files, ...flags) => (await project(files).cli(['report', '.', ...flags])).stdout;

test.for([
  ['pq: SSL is not enabled on the server', 'env: { DATABASE_URL: "${db.url}?sslmode=disable" }'],
  ['FATAL: database "shop_test" does not exist', 'database: shop_test'],
  ["Access denied for user 'root'@'127.0.0.1'", 'username: root'],
  ['connect ECONNREFUSED 127.0.0.1:5433', 'env: { NAME: "${db.url}" }'],
  ["KeyError: 'DATABASE_URL'", 'passenv = DATABASE_URL'],
])('%s is called the wiring, unless another failure is of SQL', async ([message, line]) => {
  const remarkOf = async (traces) => /this is the wiring.*/.exec(await reportOf({ 'db/a.xml': failing(traces) }))?.[0];
  expect([await remarkOf({ a: message, b: message }), await remarkOf({ a: message, b: 'syntax error' })]).toEqual([
    expect.stringContaining(line),
    undefined,
  ]);
});

const appOf = (files) => project({ ...yamlProfiles({ db: BARE }), ...files });
const failuresIn = ({ stdout }) => /^Failing tests\n.*?\n\n/ms.exec(stdout)[0];

test("Go's message is shown, and its line is found in a module below the root", async (context) => {
  need(context, 'go', 'gotestsum');
  const app = appOf({
    'a_test.go': 'package other\nfunc TestA(t *testing.T) {}',
    'api/go.mod': 'module shop\n\ngo 1.19\n',
    'api/store/a_test.go': 'package shop\nimport "testing"\nfunc TestA(t *testing.T) { t.Fatal("why") }',
  });
  const env = { GOCACHE: execFileSync('go', ['env', 'GOCACHE'], { encoding: 'utf8' }).trim() };
  const command = `cd api && ${tool('gotestsum')} --junitfile ../junit.xml ./...`;
  expect(failuresIn(await app.cli(['run', '--', command], { env }))).toBe(
    'Failing tests\n  shop/store.TestA: fails everywhere\n      a_test.go:3: why\n\n',
  );
  expect(recordedPlaces(app, 'db')).toEqual(['api/store/a_test.go:3']);
});

test('a Go subtest is marked once, with its error and not what it has logged', async (context) => {
  need(context, 'go', 'gotestsum');
  const subtest = 't.Run("b", func(t *testing.T) {\nt.Log("noise")\nt.Fatal("why")\n})';
  const app = appOf({
    'go.mod': 'module shop\n\ngo 1.19\n',
    'a_test.go': `package shop\nimport "testing"\nfunc TestA(t *testing.T) { ${subtest} }`,
  });
  const env = { GOCACHE: execFileSync('go', ['env', 'GOCACHE'], { encoding: 'utf8' }).trim() };
  await app.cli(['run', '--', tool('gotestsum'), '--junitfile', 'junit.xml'], { env });
  const { stdout } = await project().action('report', { results: app.file('.db-matrix') });
  expect(errorsIn(stdout).slice(0, -1)).toEqual([
    { title: 'Fails on db', file: 'a_test.go', line: '5', message: 'shop.TestA/b fails on db.\nwhy' },
  ]);
});

test("pytest's error in collecting is shown, with its line", async (context) => {
  need(context, 'pytest');
  const app = appOf({ 'test_a.py': '\nimport nothing_of_the_kind' });
  expect(failuresIn(await app.cli(['run', '--', tool('pytest'), '--junitxml=junit.xml']))).toMatch(
    /No module named 'nothing_of_the_kind'\n +test_a.py:2:/,
  );
  expect(recordedPlaces(app, 'db')).toEqual(['test_a.py:2']);
});
