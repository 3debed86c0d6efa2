import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { readProperties } from '../../src/shared/formats/properties.ts';
import { MAVENS } from '../rig/artifacts.mjs';
import { tool } from '../rig/places.mjs';
import { GRADLE_OFFLINE, MAVEN_OFFLINE } from '../support/builds.ts';
import { repository, writeTree } from '../support/files.ts';
import { allNeed, need } from '../support/needs.ts';
import { exec, project, yamlProfiles } from '../support/project.ts';

allNeed('artifacts', 'javac');

const AWKWARD = ' "q\' $x ${y} & <a> \\n\\\n日本語 é😀 ';
const PROFILES = {
  ...yamlProfiles({
    h2: JSON.stringify({
      engine: 'h2',
      proof: 'off',
      password: 'Unseen_pass',
      properties: { awkward: AWKWARD, contested: "the profile's", 'only.h2': '1' },
    }),
    hsqldb: 'engine: hsqldb\nproof: off',
  }),
  'databases/h2/resources/which.txt': "the profile's",
};
const OWN = { 'hibernate.properties': 'own=kept\nhibernate.connection.url=stale', 'which.txt': "the build's" };
const resourcesIn = (directory) =>
  Object.fromEntries(Object.entries(OWN).map(([name, text]) => [`${directory}/src/test/resources/${name}`, text]));

/** A project whose every path has a space in it, db-matrix's own included. */
function spacious(files, env) {
  const app = project({ ...PROFILES, ...files }, { name: 'my project', env });
  const cli = path.join(app.top, 'my tools', 'dist', 'cli.js');
  cpSync(path.join(repository, 'dist'), path.dirname(cli), { recursive: true });
  app.env.DB_MATRIX_HOME += ' room';
  return {
    ...app,
    cli: (args) => app.cli(args, { cli }),
    probe: (directory) => readProperties(app.read(`${directory}/probe.properties`)),
  };
}

function expectHandedOver(probe) {
  expect(probe).toMatchObject({
    'system.awkward': AWKWARD,
    'file.awkward': AWKWARD,
    which: "the profile's",
    'file.hibernate.connection.url': 'jdbc:h2:mem:app;DB_CLOSE_DELAY=-1',
  });
  expect(probe.drivers).toContain('org.h2.Driver');
  expect(probe.arguments).not.toContain('Unseen_pass');
}

test.for(MAVENS)('%s hands the profile to Surefire and Failsafe in every module', async (mvn, context) => {
  need(context, mvn);
  const app = spacious(resourcesIn('pinned'), { MAVEN_OPTS: '-Xmx300m -Dfrom.opts=kept' });
  app.copy('test/fixtures/maven');
  app.copy('test/fixtures/probe', 'probe');
  const { code, all } = await app.cli(['run', '--only', 'h2', '--json', '--', tool(mvn), ...MAVEN_OFFLINE, 'verify']);
  expect(code, all).toBe(0);
  expect(all).toMatch(/"tests": 2/);
  for (const module of ['default', 'pinned']) expectHandedOver(app.probe(module));
  const pinned = app.probe('pinned');
  expect(pinned).toMatchObject({ 'file.own': 'kept', 'system.contested': "the build's" });
  expect(pinned['system.java.class.path'].match(/h2-[\d.]+\.jar/g)).toEqual(['h2-2.4.240.jar', 'h2-1.4.196.jar']);
  expect(Object.keys(OWN).map((name) => app.read(`pinned/target/test-classes/${name}`))).toEqual(Object.values(OWN));
  expect(app.has('default/target/test-classes/hibernate.properties')).toBe(false);
  expect((await exec('grep', ['-rl', 'Unseen_pass', '.db-matrix'], { cwd: app.root })).stdout).toBe('');
});

test("Maven's own options and extensions are kept, and not doubled", async () => {
  const app = project(PROFILES, {
    env: { MAVEN_OPTS: '-Xmx1g -Dmaven.ext.class.path=/a.jar', MAVEN_ARGS: '-q -Dmaven.ext.class.path=/b.jar' },
  });
  const first = await app.action('setup', { profile: 'h2' });
  const { exported } = await app.action('setup', { profile: 'hsqldb' }, { env: first.exported });
  const option = `-Dmaven.ext.class.path=/a.jar:/b.jar:${path.join(repository, 'dist/db-matrix.jar')}`;
  expect(exported).toMatchObject({ MAVEN_OPTS: `-Xmx1g ${option}`, MAVEN_ARGS: `-q ${option}` });
  expect(exported).not.toHaveProperty('JAVA_TOOL_OPTIONS');
});

test('Gradle, in one daemon, follows each profile, reruns on a switch, and is left as it was', async (context) => {
  need(context, 'gradle');
  const build = `apply plugin: 'java'\ndependencies { testImplementation 'junit:junit:4.13.2' }\ntest { systemProperty 'contested', "the build's" }`;
  const app = spacious({ 'settings.gradle': "include 'sub'", 'sub/build.gradle': build, ...resourcesIn('sub') });
  app.copy('test/fixtures/probe', 'sub/src/test/java');
  writeTree(app.env.HOME, GRADLE_OFFLINE);
  const shell = (script) => exec('sh', ['-c', script], { cwd: app.root, env: app.env });
  onTestFinished(() => shell('gradle --stop'));
  const gradle = async (profile) => {
    const { code, all } = await shell(
      `${profile ? (await app.cli(['up', profile, '--shell'])).stdout : ''}gradle --daemon --build-cache --console=plain test`,
    );
    expect(code, all).toBe(0);
    return /:sub:test (UP-TO-DATE|FROM-CACHE)/.test(all) ? 'skipped' : 'ran';
  };

  expect(await gradle('h2')).toBe('ran');
  expectHandedOver(app.probe('sub'));
  expect(app.probe('sub')).toMatchObject({ 'file.own': 'kept', 'system.contested': "the build's" });
  expect(app.read('sub/build/resources/test/hibernate.properties')).toBe(OWN['hibernate.properties']);
  expect(await gradle('h2')).toBe('skipped');

  expect(await gradle('hsqldb')).toBe('ran');
  expect(app.probe('sub').drivers).toMatch(/^\[org.hsqldb[^,]+$/);
  expect(Object.keys(app.probe('sub')).join()).not.toContain('only.h2');

  expect(await gradle()).toBe('ran');
  expect(app.probe('sub')).toMatchObject({
    drivers: '[]',
    which: "the build's",
    'file.hibernate.connection.url': 'stale',
  });

  await app.cli(['down', 'h2']);
  expect(await gradle('h2')).toBe('ran');
  await app.cli(['down']);
  expect(app.read('sub/build/resources/test/hibernate.properties')).toBe(OWN['hibernate.properties']);
  expect(readdirSync(path.join(app.env.GRADLE_USER_HOME, 'init.d'))).toEqual(['offline.gradle']);
});

test('a driver that needs a newer Java is named, with both versions', async () => {
  const classOfJava99 = Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 99 + 44]);
  const app = project({
    ...yamlProfiles({ db: 'engine: h2\nproof: off' }),
    'databases/db/jdbc/new.jar': zipSync({ 'org/h2/Driver.class': classOfJava99 }),
  });
  app.copy('test/fixtures/maven');
  app.copy('test/fixtures/probe', 'probe');
  const { all } = await app.cli(['run', '--', 'mvn', ...MAVEN_OFFLINE, '-pl', 'default', 'test']);
  expect(all).toMatch(/db-matrix: new.jar needs Java 99, and this build runs on Java \d+/);
});
