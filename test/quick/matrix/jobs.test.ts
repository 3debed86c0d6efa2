import { describe, expect, test } from 'vitest';
import { BARE, yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

const appOf = (profiles = { mysql: BARE, postgres: BARE }, files = {}) =>
  quickProject({ ...yamlProfiles(profiles), ...files });

test('a map that excludes nothing gets a warning', async () => {
  const { code, stderr } = await appOf().cli(['matrix', '--axes', 'n: [1]', '--exclude', '- { n: 2 }']);
  expect([code, stderr]).toEqual([0, expect.stringContaining('{"n":"2"} matches no job')]);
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
  test("gives each job its variables, also in the profile, and says that the system is the machine's", async () => {
    const app = appOf({ db: `${BARE}env: { DRIVER: "is-\${env.DB_AXIS_MY_DRIVER}" }` });
    const flags = ['--axes', 'my-driver: [pg, other]\nos: [mac]', '--shards', '2', '--json'];
    const { code, json, stderr } = await app.cli([
      'run',
      ...flags,
      '--',
      'echo "$DRIVER $DB_AXIS_OS $DB_SHARD/$DB_SHARDS" >> seen',
    ]);
    expect([code, app.read('seen')], stderr).toEqual([
      0,
      'is-pg mac 1/2\nis-pg mac 2/2\nis-other mac 1/2\nis-other mac 2/2\n',
    ]);
    expect(Object.keys(json().profiles)).toEqual(['db_my-driver-pg_os-mac', 'db_my-driver-other_os-mac']);
    expect(json().details['db_my-driver-pg_os-mac'].notes.join()).toMatch(/this machine's own os is used/);
    expect((await app.cli(['report', '--json'])).json().details).toEqual(json().details);
  });

  test('keep copies more files into the results, without their secrets', async () => {
    const app = appOf({ db: `${BARE}password: \${env.PW}` });
    const script = 'mkdir -p coverage/deep; echo "covered $DB_PASSWORD" > coverage/deep/lcov.info';
    await app.cli(['run', '--keep', 'coverage/**', '--', script], { env: { PW: 'hush-hush' } });
    expect(app.read('.db-matrix/db/kept-files/coverage/deep/lcov.info')).toBe('covered ***\n');
  });
});

test('exclude may begin with a byte-order mark', async () => {
  const app = quickProject(yamlProfiles({ a: BARE, b: BARE, c: BARE }));
  const { json } = await app.cli(['matrix', '--exclude', '\ufeff- profile: a\n- profile: b']);
  expect(json().include).toMatchObject([{ profile: 'c' }]);
});
