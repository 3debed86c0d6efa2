import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BARE, yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

const REDIS = 'image: redis:7\ncontainer: { port: 6379 }\ncompanion: true\n';
const withProfiles = (profiles) => quickProject(yamlProfiles(profiles));
const jobsOf = async (app, ...flags) => (await app.cli(['matrix', ...flags])).json().include.map((job) => job.profile);

test('a companion has no job, and one that is only named in "with" keeps its own', async () => {
  const app = withProfiles({ app: `${BARE}with: [cache, other]`, other: BARE, cache: REDIS });
  expect(await jobsOf(app)).toEqual(['app', 'other']);
  expect((await app.cli(['list', '--json'])).json()).toMatchObject([
    { profile: 'app', with: ['cache', 'other'] },
    { profile: 'other' },
    { profile: 'cache', skipped: 'a companion' },
  ]);
  expect(await app.cli(['check', '--native', 'always'])).toMatchObject({
    code: 0,
    all: 'Profiles: 3. Errors: 0. Warnings: 0.\n',
  });
});

test.for([
  [{ cache: REDIS }, [], 'Every profile is a companion'],
  [{ app: BARE, cache: REDIS }, ['--only', 'cache'], 'only: "cache" is a companion'],
])('companions alone are never a green run', async ([profiles, flags, message]) => {
  const { code, stderr } = await withProfiles(profiles).cli(['matrix', ...flags]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe('check refuses', () => {
  const naming = (lines) => ({ app: `${BARE}with: [cache]\n${lines}`, cache: REDIS });
  test.for([
    [
      'an unknown name',
      { app: `${BARE}with: [cach]`, cache: REDIS },
      /app\/profile.yml:3.*no profile "cach".*"cache"/s,
    ],
    ['a profile that is with itself', { app: `${BARE}with: app` }, /app\/profile.yml:3.*circle: app → app/s],
    ['a circle', { a: `${BARE}with: b`, b: `${BARE}with: c`, c: `${BARE}with: b` }, /c\/profile.yml:3.*b → c → b/s],
    ['several versions', { app: `${BARE}with: pg`, pg: 'engine: postgresql\nversions: [17, 18]' }, /pg-17, pg-18/],
    ['a reference outside "with"', naming('env: { A: "${with.other.url}" }'), /:4.*not in "with"/s],
    ['an unknown output', naming('hooks:\n  before: echo ${with.cache.prot}'), /:5.*names no output.*"port"/s],
    ['a reference with no output', naming('env: { A: "${with.cache}" }'), /\$\{with.cache.url\}/],
    ['a reference in another key', naming('database: ${with.cache.database}'), /does not work in "database"/],
    ['a password in an argument', naming('container: { args: ["${with.cache.url}"] }'), /could read a password/],
    ['a companion with no port', { app: BARE, cache: 'image: redis:7\ncompanion: true' }, /"container.port"/],
  ])('%s', async ([, profiles, message]) => {
    const { code, stderr } = await withProfiles(profiles).cli(['check']);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

test('the error of a companion stops the profile that has it, even if the companion is ignored', async () => {
  const app = withProfiles({ app: `${BARE}with: other`, other: `${BARE}shards: many` });
  const { code, stderr } = await app.cli(['matrix', '--ignore', 'other']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('other/profile.yml:3')]);
});

test('a container cannot refer to a native server', async () => {
  const pool = 'engine: postgresql\nimage: pool\nwith: pg\ncontainer: { env: { HOST: "${with.pg.host}" } }';
  const app = withProfiles({ pool, pg: 'engine: postgresql\nnative: always' });
  const { code, stderr } = await app.cli(['up', 'pool']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('cannot reach the native database of "pg"')]);
});

test('changed-since follows "with", as far as it goes', async () => {
  const app = withProfiles({ a: `${BARE}with: b`, b: `${BARE}with: cache`, c: BARE, cache: REDIS });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@b', ...args], { cwd: app.root });
  rmSync(app.file('.git'), { recursive: true });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'first');
  app.write({ 'databases/cache/profile.yml': REDIS.replace(':7', ':8') });
  expect(await jobsOf(app, '--changed-since', 'HEAD')).toEqual(['a', 'b']);
});

test("the tests and hooks get the companions' outputs, and the variables of those that are only companions", async () => {
  const app = withProfiles({
    app: `${BARE}with: [Other-1.5, helper]
env: { OTHER: "\${with.other-1.5.jdbc-url}", BOTH: own }
hooks: { before: 'printf %s "\${with.helper.password}" >> order' }`,
    'other-1.5': 'url: jdbc:h2:mem:other\ndependencies: []\nenv: { LEAK: yes }',
    helper: `url: jdbc:h2:mem:helper
dependencies: []
password: $(a) "b"
companion: true
env: { HELPER: "\${db.jdbc-url}", BOTH: its }
hooks: { before: 'printf "$DB_PROFILE " > order' }`,
  });
  const { stdout } = await app.cli(['up', 'app', '--shell', '--no-integrate']);
  expect(stdout.match(/^export (DB_PROFILE|OTHER|HELPER|BOTH|LEAK)=.*/gm).sort()).toEqual([
    'export BOTH=own',
    'export DB_PROFILE=app',
    'export HELPER=jdbc:h2:mem:helper',
    'export OTHER=jdbc:h2:mem:other',
  ]);
  expect(app.read('order')).toBe('helper $(a) "b"');

  app.write({ 'databases/other-1.5/profile.yml': 'url: jdbc:h2:mem:changed\ndependencies: []' });
  expect((await app.cli(['up', 'app', '--shell', '--no-integrate'])).all).toMatch(
    /starts anew.*OTHER=jdbc:h2:mem:changed/s,
  );
  await app.cli(['down']);
});
