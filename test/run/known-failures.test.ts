import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { OLD_SUREFIRE } from '../rig/artifacts.mjs';
import { CACHE, tool } from '../rig/places.mjs';
import { MAVEN_OFFLINE, withGradle } from '../support/builds.ts';
import { repository } from '../support/files.ts';
import { junit } from '../support/junit.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, exec, project, yamlProfiles } from '../support/project.ts';

const LIST = 'databases/db/known-failures.txt';
const appOf = (files, profile = '') => project({ ...yamlProfiles({ db: `${BARE}proof: off\n${profile}` }), ...files });
async function run(app, script, env = {}) {
  const { code, json, all } = await app.cli(['run', '--json', '--', 'sh', '-c', script], { env });
  return { code, all, ...json(), ...Object.values(json().details)[0] };
}
const refused = (why) => ({ code: 1, reasons: [expect.stringMatching(why)] });

test('the run action and the report agree, and the report needs no checkout', async () => {
  const app = appOf({ 'run.txt': junit({ 'a|b': 'fail', c: 'pass' }), [LIST]: 'T.a|b\n' });
  await app.action('setup', { profile: 'db' });
  const step = await app.action('run', { profile: 'db', command: 'cp run.txt junit.xml; exit 1' });
  expect(step).toMatchObject({ code: 0, stdout: expect.stringContaining('db: 1 known failure') });
  const { outputs, summary } = await project().action('report', { results: app.file('.db-matrix') });
  expect(outputs.result).toBe('success');
  expect(summary).toMatch(
    /Passed on 1 of 1 databases; 1 known failure.*\| 1 \(1 known\) \|.*Known failures: 1.*T.a&#124;b/s,
  );
});

describe('with pytest', () => {
  allNeed('pytest');
  const pytest = (flags = '') => `${tool('pytest')} --junitxml=junit.xml ${flags}`;
  const TESTS = 'import os\ndef test_a(): assert os.getenv("MENDED")\ndef test_b(): assert not os.getenv("BROKEN")\n';
  const listed = (files = {}) => appOf({ 'test_x.py': TESTS, [LIST]: '# why\ntest_x.test_a\n', ...files });

  test('a failure is accepted, green, and red again when another fails or it passes', async () => {
    const app = appOf({ 'test_x.py': TESTS });
    expect((await run(app, pytest())).code).toBe(1);
    await app.cli(['accept']);
    expect(await run(app, pytest())).toMatchObject({
      code: 0,
      status: 'passed',
      knownFailures: 1,
      failures: [{ test: 'test_x.test_a', knownOn: ['db'] }],
    });
    expect((await app.cli(['report'])).stdout).toMatch(/^Known failures\n {2}test_x.test_a on db\n/);
    expect(await run(app, pytest(), { BROKEN: '1' })).toMatchObject(refused(/^1 of 2 tests failed, besides 1 known/));
    expect(await run(app, pytest(), { MENDED: '1' })).toMatchObject(refused(`^${LIST}:4: delete this line.*test_a$`));
  });

  test.for([
    ['-x', pytest('-x'), {}, /the run stopped at one/],
    [
      '-x in its settings, and "|| true"',
      `${pytest()} || true`,
      { 'pytest.ini': '[pytest]\naddopts = -x' },
      /stopped at one/,
    ],
    ['a second command that is never reached', `${pytest()} && touch more`, {}, /more to do after the tests/],
    [
      'a test that ends the session',
      pytest(),
      { 'test_y.py': 'import pytest\ndef test_y(): pytest.exit("no", 1)' },
      /pytest failed for more/,
    ],
    [
      'a crash after the report',
      pytest(),
      { 'conftest.py': 'import atexit, os\natexit.register(os.abort)' },
      /exit code 134/,
    ],
  ])('it is not forgiven with %s', async ([, script, files, why]) => {
    expect(await run(listed(files), script)).toMatchObject(refused(why));
  });

  test('a file that cannot be imported is never accepted', async () => {
    const app = listed({ 'test_y.py': 'import nothing_of_the_kind' });
    const script = pytest('--continue-on-collection-errors');
    await run(app, script);
    expect((await app.cli(['accept'])).stderr).toContain('test_y is a crash or a file that cannot be loaded');
    app.write({ [LIST]: `${app.read(LIST)}test_y\n` });
    expect(await run(app, script)).toMatchObject(refused(/^1 of 3 tests failed/));
  });
});

describe('with the runners of Node', () => {
  const TESTS =
    "test('a', () => { throw new Error('no'); }); test('b', () => { throw new Error('no'); }); test('c', () => {});";
  const RUNNERS = {
    jest: () => `${tool('jest')} --reporters=default --reporters=${path.join(CACHE, 'npm/node_modules/jest-junit')}`,
    mocha: () => `${tool('mocha')} -u tdd -R xunit -O output=junit.xml '*.test.js'`,
    vitest: () => `${repository}/node_modules/.bin/vitest run --globals --reporter=junit --outputFile=junit.xml`,
  };

  test.for(Object.keys(RUNNERS))(
    '%s is forgiven, but not with --bail or a file that does not parse',
    async (runner, context) => {
      need(context, 'jest', 'mocha');
      const [app, script] = [appOf({ 'package.json': '{}', 'a.test.js': TESTS }), RUNNERS[runner]()];
      await run(app, script);
      await app.cli(['accept']);
      expect(await run(app, script)).toMatchObject({ code: 0, knownFailures: 2 });
      expect(await run(app, `${script} --bail${runner === 'vitest' ? '=1' : ''}`)).toMatchObject({ code: 1 });
      app.write({ 'b.test.js': 'syntax error(' });
      await run(app, script);
      await app.cli(['accept']);
      expect((await run(app, script)).code).toBe(1);
    },
  );
});

test('Go is forgiven, but not for a panic or a package that does not compile', async (context) => {
  need(context, 'go', 'gotestsum');
  const source = (body) =>
    `package shop\nimport "testing"\nfunc TestA(t *testing.T) { ${body} }\nfunc TestB(t *testing.T) {}`;
  const app = appOf({ 'go.mod': 'module shop\n\ngo 1.19\n', 'a_test.go': source('t.Fail()'), [LIST]: 'shop.TestA\n' });
  const env = { GOCACHE: execFileSync('go', ['env', 'GOCACHE'], { encoding: 'utf8' }).trim() };
  const codeWith = async (files, flags = '') => {
    app.write(files);
    return (await run(app, `${tool('gotestsum')} --junitfile junit.xml -- ./... ${flags}`, env)).code;
  };
  expect([
    await codeWith({}),
    await codeWith({}, '-failfast'),
    await codeWith({ 'a_test.go': source('panic("no")') }),
    await codeWith({ 'a_test.go': source('t.Fail()'), 'more/a_test.go': 'package more\nbad' }),
  ]).toEqual([0, 1, 1, 1]);
});

describe('on the JVM', () => {
  const java = (name, body) => `public class ${name} { @org.junit.Test public void runs() { ${body} } }`;
  const FAILS = 'org.junit.Assert.fail();';
  const WHEN_TOLD =
    'if (System.getenv("BROKEN") != null) org.junit.Assert.fail(); if (System.getenv("HALT") != null) Runtime.getRuntime().halt(1);';

  const BUILDS = {
    mvn(app) {
      app.copy('test/fixtures/maven');
      const sources = '<build><testSourceDirectory>../later</testSourceDirectory>';
      app.write({
        'probe/FirstTest.java': java('FirstTest', FAILS),
        'later/LaterTest.java': java('LaterTest', WHEN_TOLD),
        'later/VerifiedTest.java': java('VerifiedTest', FAILS),
        'pinned/pom.xml': app.read('pinned/pom.xml').replace('<build>', sources),
      });
      return { command: `mvn ${MAVEN_OFFLINE.join(' ')} verify`, later: 'later/LaterTest.java' };
    },
    gradle(app) {
      withGradle(app, '');
      app.write({
        'build.gradle': `subprojects { ${app.read('build.gradle')}\ndependencies { testImplementation 'junit:junit:4.13.2' } }`,
        'settings.gradle': "include 'a', 'b'",
        'a/src/test/java/FirstTest.java': java('FirstTest', FAILS),
        'b/src/test/java/LaterTest.java': java('LaterTest', WHEN_TOLD),
        'b/src/test/java/VerifiedTest.java': java('VerifiedTest', FAILS),
      });
      return { command: 'gradle --offline test', later: 'b/src/test/java/LaterTest.java' };
    },
  };

  test.for(Object.keys(BUILDS))(
    '%s goes on to the later modules, and only known failures are forgiven',
    async (build, context) => {
      need(context, 'artifacts', build);
      const app = appOf({ [LIST]: 'FirstTest.runs\nVerifiedTest.runs\n' });
      const { command, later } = BUILDS[build](app);
      const green = await run(app, command);
      expect(green, green.all).toMatchObject({ code: 0, knownFailures: 2, profiles: { db: { tests: 3 } } });
      // Its reports count though they are not asked for, since the build no longer fails by itself.
      const narrowed = await app.cli(['run', '--json', '--reports', '**/TEST-First*.xml', '--', 'sh', '-c', command], {
        env: { BROKEN: '1' },
      });
      expect(narrowed.json().details.db.reasons).toEqual(['1 of 3 tests failed, besides 2 known failures']);
      expect((await run(app, command, { HALT: '1' })).code).toBe(1);
      app.write({ [later]: 'does not compile' });
      expect(await run(app, command)).toMatchObject(refused(/the build failed/));
    },
  );

  test('a crash that an older Surefire passes over is red', async (context) => {
    need(context, 'artifacts', 'mvn');
    const app = appOf({ [LIST]: '' });
    app.copy('test/fixtures/maven');
    app.write({ 'probe/ATest.java': java('ATest', 'System.exit(0);') });
    expect(
      (await run(app, `mvn ${MAVEN_OFFLINE.join(' ')} -q -pl default -am test-compile ${OLD_SUREFIRE}`)).reasons,
    ).toContain('a test JVM crashed or was stopped');
  });

  test('a plain step still fails, since nobody reads its reports', async (context) => {
    need(context, 'artifacts', 'mvn');
    const app = appOf({ [LIST]: 'FirstTest.runs\nVerifiedTest.runs\n' });
    const { command } = BUILDS.mvn(app);
    const { exported } = await app.action('setup', { profile: 'db' });
    expect((await app.action('run', { profile: 'db', command })).code).toBe(0);
    expect((await exec('sh', ['-c', command], { cwd: app.root, env: { ...app.env, ...exported } })).code).toBe(1);
  });
});
