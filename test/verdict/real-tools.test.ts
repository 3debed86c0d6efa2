import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CACHE, tool } from '../rig/places.mjs';
import { errorsIn } from '../support/annotations.ts';
import { GRADLE_OFFLINE, MAVEN_OFFLINE } from '../support/builds.ts';
import { repository, writeTree } from '../support/files.ts';
import { need } from '../support/needs.ts';
import { BARE, exec, project, yamlProfiles } from '../support/project.ts';

const SECRET = 'Zq9<&"\']]>Zq9';

// Each suite has a test that passes and prints the secret, one that fails with it on "b" alone, and a skipped one.
// None is at the repository's root, and a file of the same name elsewhere must not be taken for it.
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
  place: ['probe/SampleTest.java', '5'],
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
      'src/test/java/SampleTest.java': `\n${JAVA}`,
      'shop/src/test/java/SampleTest.java': JAVA,
      'settings.gradle': "include 'shop'",
      'shop/build.gradle': "apply plugin: 'java'\ndependencies { testImplementation 'junit:junit:4.13.2' }",
    },
    command: () => ['gradle', '--no-daemon', 'test'],
    place: ['shop/src/test/java/SampleTest.java', '5'],
  },
  pytest: {
    needs: ['pytest'],
    files: { 'my shop/test_sample.py': PYTHON, 'test_sample.py': `\n${PYTHON}` },
    place: ['my shop/test_sample.py', '3'],
    command: () => [
      'sh',
      '-c',
      'cd "my shop" && "$0" -o junit_logging=all --junitxml "$DB_RESULTS_DIR/py.xml"',
      tool('pytest'),
    ],
  },
  Jest: {
    needs: ['jest'],
    files: { 'shop/sample.test.js': SCRIPT, 'shop/package.json': '{}', 'sample.test.js': `\n${SCRIPT}` },
    cwd: 'shop',
    place: ['shop/sample.test.js', '2'],
    command: () => [tool('jest'), `--reporters=${path.join(CACHE, 'npm/node_modules/jest-junit')}`],
  },
  Vitest: {
    needs: [],
    files: { 'shop/sample.test.js': SCRIPT, 'sample.test.js': `\n${SCRIPT}` },
    place: ['shop/sample.test.js', '2'],
    command: () => ['cd shop && ../node_modules/.bin/vitest run --globals --reporter=junit --outputFile=junit.xml'],
  },
};

test.for(Object.entries(TOOLS))(
  'reads what %s writes, finds the failing line, and keeps no secret of it',
  async ([, { needs, files, copy, command, cwd = '.', place, retried = 0 }], context) => {
    need(context, ...needs);
    const profile = `${BARE}proof: off\npassword: \${env.SECRET}`;
    const app = project({ ...yamlProfiles({ a: profile, b: profile }), ...files });
    if (copy) app.copy(copy);
    symlinkSync(path.join(repository, 'node_modules'), app.file('node_modules'));
    const env = { SECRET, GRADLE_USER_HOME: path.join(writeTree(app.env.HOME, GRADLE_OFFLINE), '.gradle') };
    const { all, json } = await app.cli(['run', '--json', '--', ...command()], { env, cwd });
    const results = app.file(`${cwd}/.db-matrix`);

    expect(json().profiles, all).toEqual({
      a: { tests: 3, failures: 0, skipped: 1 },
      b: { tests: 3, failures: 1, skipped: 1 },
    });
    expect(json().failures).toEqual([{ test: expect.stringContaining('picky'), failedOn: ['b'], passedOn: ['a'] }]);
    expect(json().flaky).toHaveLength(retried);
    expect(all).not.toContain(SECRET);
    expect((await exec('grep', ['-r', 'Zq9', results])).stdout).toBe('');

    // The report's job has no checkout.
    const { summary, stdout } = await project().action('report', { results });
    expect(summary).toContain('&#42;&#42;&#42;');
    const [file, line] = place;
    expect(errorsIn(stdout)).toEqual([
      {
        title: 'Fails on b',
        file,
        line,
        message: expect.stringMatching(/picky fails on b, and passes on a\.\n.*\*\*\*/),
      },
      { message: 'Failed on 1 of 2 databases: b' },
    ]);
  },
);
