import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CACHE, tool } from '../rig/places.mjs';
import { GRADLE_OFFLINE, MAVEN_OFFLINE } from '../support/builds.ts';
import { repository, writeTree } from '../support/files.ts';
import { need } from '../support/needs.ts';
import { BARE, exec, project, yamlProfiles } from '../support/project.ts';

const SECRET = 'Zq9<&"\']]>Zq9';

// Each suite has a test that passes and prints the secret, one that fails with it on "b" alone, and a skipped one.
const JAVA = `public class SampleTest {
  static int tries;
  String secret = System.getenv("DB_PASSWORD");
  @org.junit.Test public void passes() { System.out.println("\\033[31m" + secret); org.junit.Assert.assertTrue(tries++ > 0 || !Boolean.getBoolean("flaky")); }
  @org.junit.Test public void picky() { org.junit.Assert.assertEquals(secret, "a", System.getenv("DB_PROFILE")); }
  @org.junit.Test @org.junit.Ignore public void later() {}
}`;
const SCRIPT = `test('passes', () => console.log(process.env.DB_PASSWORD));
test('picky', () => { if (process.env.DB_PROFILE !== 'a') throw new Error(process.env.DB_PASSWORD); });
test.skip('later', () => {});`;
const PYTHON = `import os, pytest
def test_passes(): print(os.environ["DB_PASSWORD"])
def test_picky(): assert os.environ["DB_PROFILE"] == "a", os.environ["DB_PASSWORD"]
@pytest.mark.skip
def test_later(): pass`;

const maven = (...args) => ({
  needs: ['artifacts', 'mvn'],
  files: { 'probe/SampleTest.java': JAVA },
  copy: 'test/fixtures/maven',
  command: () => ['mvn', ...MAVEN_OFFLINE, ...args],
});

const TOOLS = {
  Surefire: maven('-pl', 'default', '-am', 'test'),
  Failsafe: {
    ...maven('-pl', 'pinned', '-am', '-Dflaky=true', '-Dfailsafe.rerunFailingTestsCount=1', 'verify'),
    retried: 1,
  },
  Gradle: {
    needs: ['artifacts', 'gradle'],
    files: {
      'src/test/java/SampleTest.java': JAVA,
      'settings.gradle': '',
      'build.gradle': "apply plugin: 'java'\ndependencies { testImplementation 'junit:junit:4.13.2' }",
    },
    command: () => ['gradle', '--no-daemon', 'test'],
  },
  pytest: {
    needs: ['pytest'],
    files: { 'test_sample.py': PYTHON },
    command: () => ['sh', '-c', '"$0" -o junit_logging=all --junitxml "$DB_RESULTS_DIR/py.xml"', tool('pytest')],
  },
  Jest: {
    needs: ['jest'],
    files: { 'sample.test.js': SCRIPT, 'package.json': '{}' },
    command: () => [tool('jest'), `--reporters=${path.join(CACHE, 'npm/node_modules/jest-junit')}`],
  },
  Vitest: {
    needs: [],
    files: { 'sample.test.js': SCRIPT },
    command: () => ['node_modules/.bin/vitest', 'run', '--globals', '--reporter=junit', '--outputFile=junit.xml'],
  },
};

test.for(Object.entries(TOOLS))(
  'reads what %s writes, and keeps no secret of it',
  async ([, { needs, files, copy, command, retried = 0 }], context) => {
    need(context, ...needs);
    const profile = `${BARE}proof: off\npassword: \${env.SECRET}`;
    const app = project({ ...yamlProfiles({ a: profile, b: profile }), ...files });
    if (copy) app.copy(copy);
    symlinkSync(path.join(repository, 'node_modules'), app.file('node_modules'));
    const env = { SECRET, GRADLE_USER_HOME: path.join(writeTree(app.env.HOME, GRADLE_OFFLINE), '.gradle') };
    const { all, json } = await app.cli(['run', '--json', '--', ...command()], { env });

    expect(json().profiles, all).toEqual({
      a: { tests: 3, failures: 0, skipped: 1 },
      b: { tests: 3, failures: 1, skipped: 1 },
    });
    expect(json().failures).toEqual([{ test: expect.stringContaining('picky'), failedOn: ['b'], passedOn: ['a'] }]);
    expect(json().flaky).toHaveLength(retried);
    expect(all).not.toContain(SECRET);
    expect((await exec('grep', ['-r', 'Zq9', '.db-matrix'], { cwd: app.root })).stdout).toBe('');
    expect((await app.cli(['report', '--markdown'])).stdout).toContain('&#42;&#42;&#42;');
  },
);
