import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { BUILD_CACHE, DEVELOCITY } from '../rig/artifacts.mjs';
import { CACHE, tool } from '../rig/places.mjs';
import { recordedPlaces } from '../support/annotations.ts';
import { MAVEN_OFFLINE } from '../support/builds.ts';
import { writeTree } from '../support/files.ts';
import { need } from '../support/needs.ts';
import { hang, hangingProcess, isAlive } from '../support/processes.ts';
import { BARE, project, until, yamlProfiles } from '../support/project.ts';

const appOf = (files) => project({ ...yamlProfiles({ db: BARE }), ...files });
const detailsOf = async (app, ...args) => (await app.cli(['run', '--json', ...args])).json().details.db;

describe("one profile's pass is not another's", () => {
  const twoProfiles = (files) => project({ ...yamlProfiles({ a: BARE, b: BARE }), ...files });
  const statuses = async (app, command, env) => {
    const { json, all } = await app.cli(['run', '--json', '--', ...command], { env });
    return [Object.values(json().details).map(({ status }) => status), all];
  };

  test("in Go's cache, and the user's stored flags still hold", async (context) => {
    need(context, 'go');
    const app = twoProfiles({
      'go.mod': 'module shop\n\ngo 1.19\n',
      'shop_test.go': `//go:build tagged

package shop
import ("os"; "testing")
var profile string
func TestMain(m *testing.M) { profile = os.Getenv("DB_PROFILE"); os.Exit(m.Run()) }
func TestProfile(t *testing.T) { if profile != "a" { t.Fail() } }`,
    });
    writeTree(app.env.HOME, { '.config/go/env': 'GOFLAGS=-tags=tagged\n' });
    const GOCACHE = execFileSync('go', ['env', 'GOCACHE'], { encoding: 'utf8' }).trim();
    const [found, output] = await statuses(app, ['go', 'test', './...'], { GOCACHE });
    expect(found, output).toEqual(['passed', 'failed']);
  });

  test("in Maven's build cache", async (context) => {
    need(context, 'artifacts', 'mvn3.9');
    const app = project({
      ...yamlProfiles({ a: `${BARE}proof: off`, b: `${BARE}proof: off` }),
      '.mvn/extensions.xml': BUILD_CACHE,
      'probe/OnlyOnATest.java': `public class OnlyOnATest {
  @org.junit.Test public void runs() { org.junit.Assert.assertEquals("a", System.getenv("DB_PROFILE")); }
}`,
    });
    app.copy('test/fixtures/maven');
    const options = [...MAVEN_OFFLINE, `-Dmaven.build.cache.location=${app.top}/cache`, '-pl', 'default', '-am'];
    const { json, all } = await app.cli(['run', '--json', '--', tool('mvn3.9'), ...options, 'package']);
    expect(json().failures, all).toEqual([{ test: 'OnlyOnATest.runs', failedOn: ['b'], passedOn: ['a'] }]);
  });

  test("nor in Develocity's, whose proxy around Surefire does not hide it", async (context) => {
    need(context, 'artifacts', 'mvn', 'private engine');
    const app = project({ ...yamlProfiles({ a: `${BARE}proof: off` }), '.mvn/extensions.xml': DEVELOCITY });
    app.copy('test/fixtures/maven');
    app.copy('test/fixtures/probe', 'probe');
    const command = ['mvn', ...MAVEN_OFFLINE, '-Dscan=false', '-pl', 'default', '-am', 'test'];
    const [status, all] = await statuses(app, command);
    expect(status, all).toEqual(['passed']);
    expect(all).toContain('db-matrix: using the profile a');
    expect(all).not.toContain('read from the build cache');
  });

  const WORKSPACE = {
    'package.json': JSON.stringify({ name: 'top', private: true, packageManager: 'npm@10.0.0', workspaces: ['shop'] }),
    'package-lock.json': '{ "lockfileVersion": 3, "packages": { "": {}, "shop": {} } }',
    '.gitignore': '.turbo\n.nx\n',
    'shop/package.json': JSON.stringify({ name: 'shop', scripts: { test: 'test "$DB_PROFILE" = a' } }),
  };

  test("in Turborepo's cache", async (context) => {
    need(context, 'turbo');
    const app = twoProfiles({
      ...WORKSPACE,
      'turbo.json': '{ "tasks": { "test": { "passThroughEnv": ["DB_PROFILE"] } } }',
    });
    const env = { TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' };
    const [found, output] = await statuses(app, [tool('turbo'), 'run', 'test'], env);
    expect(found, output).toEqual(['passed', 'failed']);
  });

  test("in Nx's cache", async (context) => {
    need(context, 'nx');
    const app = twoProfiles({ ...WORKSPACE, 'nx.json': '{ "targetDefaults": { "test": { "cache": true } } }' });
    execFileSync('ln', ['-s', path.join(CACHE, 'npm/node_modules'), app.file('node_modules')]);
    const [found, output] = await statuses(app, [tool('nx'), 'run', 'shop:test'], {
      NX_DAEMON: 'false',
      NX_NO_CLOUD: 'true',
    });
    expect(found, output).toEqual(['passed', 'failed']);
  });
});

test.for(['node20', 'node24'])(
  'two tests of one name in two suites of %s are two, though it passed',
  async (node, context) => {
    need(context, node);
    const app = appOf({
      'a.test.mjs': `import { describe, it } from 'node:test';
describe('orders', () => it('inserts', () => { throw new Error('no'); }));
describe('carts', () => it('inserts', () => {}));`,
    });
    const script = `${tool(node)} --test --test-reporter=junit --test-reporter-destination=out.xml; true`;
    const { code, json } = await app.cli(['run', '--json', '--', 'sh', '-c', script]);
    expect([code, json().profiles.db, json().flaky]).toEqual([1, { tests: 2, failures: 1, skipped: 0 }, []]);
    expect(json().failures).toMatchObject([{ test: expect.stringMatching(/^orders.*inserts$/) }]);
    expect(recordedPlaces(app, 'db')).toEqual(['a.test.mjs:2']);
  },
);

test("Mocha's report is found under another name, and is red if all is skipped", async (context) => {
  need(context, 'mocha');
  const app = appOf({ 'test/a.js': "it.skip('later', () => {})" });
  const command = [tool('mocha'), '--reporter=xunit', '--reporter-option=output=test-results.xml'];
  expect((await detailsOf(app, '--', ...command)).reasons).toEqual(['every test was skipped']);
});

test('with no report, the flag that makes this runner write one is named', async (context) => {
  need(context, 'mocha');
  const app = appOf({
    'test/a.js': "it('runs', () => {})",
    'package.json': JSON.stringify({ scripts: { test: tool('mocha') } }),
  });
  const [, flags] = /^no report.*For one, add (.*)/m.exec((await detailsOf(app, '--', 'npm', 'test')).notes.join('\n'));
  const { json } = await app.cli(['run', '--json', '--', 'npm', 'test', '--', ...flags.split(' ')]);
  expect(json().profiles.db.tests).toBe(1);
});

describe('a test that hangs', () => {
  const HANGS = `import pathlib, time
def test_passes(): pass
def test_hangs():
    pathlib.Path("hanging").touch()
    time.sleep(900)`;
  const pytest = () => ['--', tool('pytest'), '--junitxml=junit.xml'];

  test('is stopped at test-timeout, and what the runner wrote is kept', async (context) => {
    need(context, 'pytest');
    const app = appOf({ 'test_a.py': HANGS });
    const { code, json, stderr } = await app.cli(['run', '--json', '--test-timeout', '8', ...pytest()]);
    expect([code, json().details.db.reasons]).toEqual([1, ['the command was stopped after 8 s (test-timeout)']]);
    expect([stderr, json().profiles.db.tests > 0]).toEqual([expect.stringContaining('1 passed'), true]);
  });

  test('is stopped at test-timeout by the run action too', async () => {
    const app = appOf({});
    await app.action('setup', { profile: 'db' });
    const { code, stdout } = await app.action('run', { profile: 'db', command: hang(), 'test-timeout': '2' });
    expect([code, stdout, isAlive(Number(app.read('pid')))]).toEqual([
      1,
      expect.stringContaining('test-timeout'),
      false,
    ]);
  });

  test('gets to print its summary after Ctrl-C', async (context) => {
    need(context, 'pytest');
    const app = appOf({ 'test_a.py': HANGS });
    const { child, done } = app.start(['run', ...pytest()]);
    await until(() => app.has('hanging'));
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 130, stdout: expect.stringContaining('1 passed') });
  });

  test('and is slow to end after Ctrl-C is killed at the second one', async () => {
    const app = appOf({});
    const slowToEnd = `trap "touch interrupted; sleep 10; touch ended; exit" INT; (${hang()}) & wait`;
    const { child, done } = app.start(['run', '--', 'sh', '-c', slowToEnd]);
    const pid = await hangingProcess(app);
    child.kill('SIGINT');
    await until(() => app.has('interrupted'));
    // Two signals at one moment count as one key press.
    await sleep(500);
    child.kill('SIGINT');
    expect([(await done).code, app.has('ended'), isAlive(pid), app.setUps()]).toEqual([130, false, false, []]);
  });
});
