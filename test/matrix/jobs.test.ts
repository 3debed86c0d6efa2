import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { junit } from '../support/junit.ts';
import { snippet } from '../support/manual.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

const appOf = (profiles = { mysql: BARE, postgres: BARE }, files = {}) =>
  project({ ...yamlProfiles(profiles), ...files });
async function jobsOf(app, inputs) {
  const { outputs, all } = await app.action('.', inputs);
  expect(outputs.matrix, all).toBeDefined();
  return JSON.parse(outputs.matrix).include;
}
const namesOf = (jobs) => jobs.map(({ name, id }) => name ?? id);

test("the manual's example makes six jobs, in the scan and in the CLI", async () => {
  const { axes, exclude, shards } = parse(snippet('how-to/axes-and-shards.md', 'Add axes and shards')).jobs.databases
    .with;
  const app = appOf();
  const jobs = await jobsOf(app, { axes, exclude, shards });
  expect(namesOf(jobs)).toEqual(
    ['mysql, node 24', 'postgres, node 22', 'postgres, node 24'].flatMap((name) => [`${name}, 1/2`, `${name}, 2/2`]),
  );
  expect(jobs[2]).toMatchObject({
    profile: 'postgres',
    id: 'postgres_node-22_shard-1',
    node: '22',
    shard: 1,
    shards: 2,
  });
  expect((await app.cli(['matrix', '--axes', axes, '--exclude', exclude, '--shards', '2'])).json().include).toEqual(
    jobs,
  );
});

test("values are text as typed, and a profile's own shards and runner win", async () => {
  const app = appOf({ a: `${BARE}shards: 1`, b: `${BARE}runs-on: [self-hosted, arm64]` });
  const jobs = await jobsOf(app, { axes: 'python: [3.10]\r\nos: [ubuntu-latest, macos-15]\r', shards: '2' });
  expect(jobs.map((job) => [job.name, job['runs-on']])).toEqual([
    ['a, python 3.10, os ubuntu-latest', undefined],
    ['a, python 3.10, os macos-15', undefined],
    ['b, python 3.10, 1/2', ['self-hosted', 'arm64']],
    ['b, python 3.10, 2/2', ['self-hosted', 'arm64']],
  ]);
});

test.for([
  ['- { profile: MYSQL }', ['postgres, n 1', 'postgres, n 2']],
  ['- { profile: "!mysql", n: [1, 2] }', ['mysql, n 1', 'mysql, n 2']],
  ['- { engine: h2, n: "1*" }\n- { profile: p*, n: 2 }', ['mysql, n 2']],
])('exclude: %s', async ([exclude, names]) => {
  expect(namesOf(await jobsOf(appOf(), { axes: 'n: [1, 2]', exclude }))).toEqual(names);
});

test('ids differ and are safe in a path, whatever the values', async () => {
  const texts = fc.string({ unit: fc.constantFrom(...'aA_-./\\ :*é"'), minLength: 1, maxLength: 3 });
  const values = [...new Set(fc.sample(texts, { seed: 1, numRuns: 120 }))];
  const jobs = await jobsOf(appOf(), { axes: JSON.stringify({ v: values }) });
  expect(jobs.map(({ v }) => v)).toEqual([...values, ...values]);
  expect(new Set(jobs.map(({ id }) => id.toLowerCase())).size).toBe(jobs.length);
  for (const { id } of jobs) expect(id).toMatch(/^\w[\w.-]*[a-z\d]$/);
});

describe('run', () => {
  const FILES = { 'pass.txt': junit({ t: 'pass' }), 'fail.txt': junit({ t: 'fail' }) };

  test('the command that repeats a red job runs that job alone', async () => {
    const app = appOf(undefined, FILES);
    const script =
      'echo $DB_PROFILE$DB_AXIS_V >> seen; cp $(test $DB_PROFILE$DB_AXIS_V = mysql2 && echo fail || echo pass).txt junit.xml';
    const { json } = await app.cli(['run', '--json', '--axes', 'v: [1, 2]', '--', script]);
    app.write({ seen: '' });
    const again = await app.shell(json().details['mysql_v-2'].repeat);
    expect([again.code, app.read('seen')], again.all).toEqual([1, 'mysql2\n']);
  });

  test('variables are set and not masked', async () => {
    const app = appOf(undefined, { 'names.txt': junit({ Utf16Test: 'fail' }) });
    await app.action('setup', { profile: 'mysql' });
    const inputs = { profile: 'mysql', variables: 'FORKS=1', command: 'test $FORKS = 1 && cp names.txt junit.xml' };
    expect((await app.action('run', inputs)).exported).toMatchObject({ FORKS: '1' });
    expect((await app.cli(['report', '--json'])).json().failures[0].test).toBe('T.Utf16Test');
  });

  test("tests that hang are stopped before the job's limit, and what they wrote is kept", async () => {
    const app = appOf(undefined, FILES);
    await app.action('setup', { profile: 'mysql' });
    const env = { DB_MATRIX_JOB_START: String(Math.round(Date.now() / 1000) - 8 * 60 + 8) };
    const inputs = { profile: 'mysql', 'timeout-minutes': '10', command: 'cp pass.txt junit.xml; sleep 900' };
    expect((await app.action('run', inputs, { env })).code).toBe(1);
    const report = (await app.cli(['report', '--json'])).json();
    expect([report.profiles.mysql.tests, report.details.mysql.reasons]).toEqual([
      1,
      [expect.stringContaining('timeout-minutes')],
    ]);
  });
});

test('the scan names the nearest file that has a version, and the caches of what the project uses', async () => {
  const app = appOf(undefined, {
    '.tool-versions': '\ufeffpython 3.12.1\r\nnodejs 22.1.0\r\n',
    'api/.nvmrc': '24\n',
    'api/package.json': '{}',
    'other/go.mod': 'module m\ngo 1.24\n',
  });
  const { outputs } = await app.action('.', { 'working-directory': 'api' });
  expect(Object.entries(outputs).filter(([name]) => name.endsWith('-version-file'))).toEqual([
    ['node-version-file', 'api/.nvmrc'],
    ['python-version-file', '.tool-versions'],
  ]);
  expect(outputs['cache-paths']).toContain('~/.npm/_cacache');
  expect(outputs['cache-paths']).not.toMatch(/go\/pkg|\.m2/);
});
