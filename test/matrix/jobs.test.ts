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

test('a map that excludes nothing gets a warning', async () => {
  const { code, stderr } = await appOf().cli(['matrix', '--axes', 'n: [1]', '--exclude', '- { n: 2 }']);
  expect([code, stderr]).toEqual([0, expect.stringContaining('{"n":"2"} matches no job')]);
});

test('ids differ and are safe in a path, whatever the values', async () => {
  const texts = fc.string({ unit: fc.constantFrom(...'aA_-./\\ :*é"'), minLength: 1, maxLength: 3 });
  const values = [...new Set(fc.sample(texts, { seed: 1, numRuns: 120 }))];
  const jobs = await jobsOf(appOf(), { axes: JSON.stringify({ v: values }) });
  expect(jobs.map(({ v }) => v)).toEqual([...values, ...values]);
  expect(new Set(jobs.map(({ id }) => id.toLowerCase())).size).toBe(jobs.length);
  for (const { id } of jobs) expect(id).toMatch(/^\w[\w.-]*[a-z\d]$/);
});

const upTo = (count) => JSON.stringify(Array.from({ length: count }, (_, index) => index));

test.for([
  [['--axes', `a: ${upTo(43)}`, '--shards', '3'], 'make 258 jobs, and GitHub allows 256'],
  [['--axes', [...'abcde'].map((name) => `${name}: ${upTo(100)}`).join('\n')], 'make 20000000000 jobs'],
  [['--axes', '[22, 24]'], 'not a map of lists'],
  [['--axes', 'a: [1]\nnode: [22'], 'axes, line 2'],
  [['--axes', 'profile: [a]'], '"profile" is taken'],
  [['--axes', 'a-b: [1]\nA_B: [1]'], '"A_B" is taken'],
  [['--axes', 'node: []'], 'one or more'],
  [['--axes', 'node: ["a\\nb"]'], 'short texts'],
  [['--axes', 'node: [1, 1]'], 'a value twice'],
  [['--axes', 'node: [1]', '--exclude', '- { nod: 1 }'], 'Did you mean "node"?'],
  [['--exclude', 'profile: mysql'], 'not a list of maps'],
  [['--exclude', '- { profile: "*" }'], 'leaves no job'],
  [['--shards', '1.5'], 'shards'],
])('bad input %# is refused', async ([flags, message]) => {
  const { code, stderr } = await appOf().cli(['matrix', ...flags]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe('run', () => {
  const FILES = { 'pass.txt': junit({ t: 'pass' }), 'fail.txt': junit({ t: 'fail' }) };

  test("gives each job its variables, also in the profile, and says that the toolchain is the machine's", async () => {
    const app = appOf({ db: `${BARE}env: { DRIVER: "is-\${env.DB_AXIS_MY_DRIVER}" }` });
    const flags = ['--axes', 'my-driver: [pg, other]\nnode: [22]', '--shards', '2', '--json'];
    const { code, json, stderr } = await app.cli([
      'run',
      ...flags,
      '--',
      'echo "$DRIVER $DB_AXIS_NODE $DB_SHARD/$DB_SHARDS" >> seen',
    ]);
    expect([code, app.read('seen')], stderr).toEqual([
      0,
      'is-pg 22 1/2\nis-pg 22 2/2\nis-other 22 1/2\nis-other 22 2/2\n',
    ]);
    expect(Object.keys(json().profiles)).toEqual(['db_my-driver-pg_node-22', 'db_my-driver-other_node-22']);
    expect(json().details['db_my-driver-pg_node-22'].notes.join()).toMatch(/this machine's own node is used/);
    expect((await app.cli(['report', '--json'])).json().details).toEqual(json().details);
  });

  test('the command that repeats a red job runs that job alone', async () => {
    const app = appOf(undefined, FILES);
    const script =
      'echo $DB_PROFILE$DB_AXIS_V >> seen; cp $(test $DB_PROFILE$DB_AXIS_V = mysql2 && echo fail || echo pass).txt junit.xml';
    const { json } = await app.cli(['run', '--json', '--axes', 'v: [1, 2]', '--', script]);
    app.write({ seen: '' });
    const again = await app.shell(json().details['mysql_v-2'].repeat);
    expect([again.code, app.read('seen')], again.all).toEqual([1, 'mysql2\n']);
  });

  test('keep copies more files into the results, without their secrets', async () => {
    const app = appOf({ db: `${BARE}password: \${env.PW}` });
    const script = 'mkdir -p coverage/deep; echo "covered $DB_PASSWORD" > coverage/deep/lcov.info';
    await app.cli(['run', '--keep', 'coverage/**', '--', script], { env: { PW: 'hush-hush' } });
    expect(app.read('.db-matrix/db/kept-files/coverage/deep/lcov.info')).toBe('covered ***\n');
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

test('exclude may begin with a byte-order mark', async () => {
  const app = project(yamlProfiles({ a: BARE, b: BARE, c: BARE }));
  const { json } = await app.cli(['matrix', '--exclude', '\ufeff- profile: a\n- profile: b']);
  expect(json().include).toMatchObject([{ profile: 'c' }]);
});
