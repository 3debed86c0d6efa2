import { chownSync, linkSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { need } from '../support/needs.ts';
import { BARE, CLI, exec, project, yamlProfiles } from '../support/project.ts';

const ORIGINAL = 'mine=1\n';
const appOf = (files = {}) =>
  project(
    {
      ...yamlProfiles({ a: `${BARE}password: \${env.PW}`, b: `${BARE}password: of-b` }),
      'x.properties': ORIGINAL,
      ...files,
    },
    { env: { PW: 'hush-hush' } },
  );

test('the run action does not replace a directory that it has not made', async () => {
  const app = appOf({ 'tests/a/test_shop.py': 'mine' });
  await app.action('setup', { profile: 'a' });
  const step = await app.action('run', { profile: 'a', command: 'true', results: 'tests' });
  expect([step.code, step.stdout]).toEqual([1, expect.stringContaining('was not made by db-matrix')]);
  expect(app.read('tests/a/test_shop.py')).toBe('mine');
});

test('what the command leaves among the results is unchanged, or withheld if it holds a secret', async () => {
  const config = '<hibernate-configuration><property name="a">b</property></hibernate-configuration>';
  const app = appOf({ 'hibernate.cfg.xml': config, clean: 'plain', dirty: 'a hush-hush b' });
  const script = `cp hibernate.cfg.xml "$DB_RESULTS_DIR"; tar cf clean.tar clean; tar cf dirty.tar dirty; cp *.tar "$DB_RESULTS_DIR"`;
  const { code, json } = await app.cli(['run', '--json', '--only', 'a', '--', 'sh', '-c', script], {
    env: { TMPDIR: app.top },
  });
  const bytesOf = (name) => readFileSync(app.file(name));
  expect([code, app.read('.db-matrix/a/hibernate.cfg.xml'), app.has('.db-matrix/a/dirty.tar')]).toEqual([
    0,
    config,
    false,
  ]);
  expect(bytesOf('.db-matrix/a/clean.tar')).toEqual(bytesOf('clean.tar'));
  const [, place] = /^dirty.tar holds a secret, so it is withheld: it is now (.*)/.exec(json().details.a.notes[0]);
  expect(readFileSync(place)).toEqual(bytesOf('dirty.tar'));
});

test('a file that cannot be put back fails the run and is named, and comes back later', async () => {
  const app = appOf();
  const blockIt = 'mv x.properties ours; mkdir x.properties';
  const run = await app.cli(['run', '--only', 'a', '--augment', 'x.properties', '--', 'sh', '-c', blockIt]);
  expect([run.code, run.stdout]).toEqual([1, expect.stringMatching(/this is left: the file .*x\.properties/)]);
  expect((await app.cli(['down'])).code).toBe(1);
  rmSync(app.file('x.properties'), { recursive: true });
  app.write({ 'x.properties': app.read('ours') });
  expect([(await app.cli(['down'])).code, app.read('x.properties')]).toEqual([0, ORIGINAL]);
});

test('a disk that fills up during the tests does not keep the password in a file', async (context) => {
  need(context, 'private engine');
  const app = appOf();
  mkdirSync(app.file('small'));
  const script = `mount -t tmpfs -o size=64k none small && cp x.properties small &&
    "$@" run --only a --augment small/x.properties -- sh -c 'cat /dev/zero > small/fill; true'; cat small/x.properties > after`;
  await exec('unshare', ['--mount', 'sh', '-c', script, 'sh', process.execPath, CLI], { cwd: app.root, env: app.env });
  expect([app.read('after'), app.setUps()]).toEqual([ORIGINAL, []]);
});

test.for([
  ['a', 'b'],
  ['b', 'a'],
])('a file that two set-ups from two directories wrote is the original after down %s, down %s', async (order) => {
  const app = appOf({ 'sub/.keep': '' });
  await app.cli(['up', 'a', '--augment', 'x.properties']);
  expect((await app.cli(['up', 'b', '--augment', '../x.properties'], { cwd: 'sub' })).code).toBe(0);
  expect(app.read('x.properties')).toContain('of-b');
  for (const name of order) await app.cli(['down', name]);
  expect(app.read('x.properties')).toBe(ORIGINAL);
});

test('a restored file keeps its owner, its mode and its hard link', async (context) => {
  need(context, 'private engine');
  const app = appOf();
  chownSync(app.file('x.properties'), 1234, 2345);
  linkSync(app.file('x.properties'), app.file('twin'));
  const identity = () => {
    const { uid, gid, mode, ino, nlink } = statSync(app.file('x.properties'));
    return { uid, gid, mode, ino, nlink };
  };
  const before = identity();
  const run = ['run', '--only', 'a', '--augment', 'x.properties', '--', 'grep', '-q', 'password', 'x.properties'];
  expect((await app.cli(run)).code).toBe(0);
  expect([identity(), app.read('twin')]).toEqual([before, ORIGINAL]);
});
