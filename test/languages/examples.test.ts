import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { GRADLE_OFFLINE, MAVEN_OFFLINE } from '../support/builds.ts';
import { repository, writeTree } from '../support/files.ts';
import { withWarmStore } from '../support/native.ts';
import { need } from '../support/needs.ts';
import { project } from '../support/project.ts';

async function countsOf(app, args, env) {
  const { code, all, json } = await app.cli(['run', '--json', ...args], { env });
  expect(code, all).toBe(0);
  return json().profiles;
}
const passing = (tests, ...names) =>
  Object.fromEntries(names.map((name) => [name, { tests, failures: 0, skipped: 0 }]));

test('the Hibernate example passes on its embedded databases, and fails on the wrong one', async (context) => {
  need(context, 'artifacts', 'mvn');
  const app = project();
  app.copy('examples/hibernate');
  const maven = ['--', 'mvn', '-q', ...MAVEN_OFFLINE, 'test'];
  expect(await countsOf(app, ['--only', 'h2,hsqldb,derby', ...maven])).toEqual(passing(6, 'derby', 'h2', 'hsqldb'));
  const fallen = await app.cli([
    'run',
    '--json',
    '--only',
    'h2',
    '--properties',
    'example.product=PostgreSQL',
    ...maven,
  ]);
  expect(fallen.json().failures).toEqual([
    { test: 'example.LibraryTest.runsOnTheProfilesDatabase', failedOn: ['h2'], passedOn: [] },
  ]);
});

test('the Hibernate example passes on native PostgreSQL of three versions, and on native MariaDB', async (context) => {
  need(context, 'server builds', 'mvn');
  const app = withWarmStore(project(), 'postgresql', 'mariadb');
  app.copy('examples/hibernate');
  app.write({ 'databases/pgsql/profile.yml': 'versions: [14, 17, 18]' });
  const args = [
    '--only',
    'pgsql,mariadb',
    '--native',
    'always',
    '--proof',
    'strict',
    '--',
    'mvn',
    '-q',
    ...MAVEN_OFFLINE,
    'test',
  ];
  expect(await countsOf(app, args)).toEqual(passing(6, 'mariadb', 'pgsql-14', 'pgsql-17', 'pgsql-18'));
});

test('the Gradle example passes on H2 and PostgreSQL', async (context) => {
  need(context, 'artifacts', 'gradle', 'engine');
  const app = project();
  app.copy('examples/gradle');
  writeTree(app.env.HOME, GRADLE_OFFLINE);
  expect(await countsOf(app, ['--', 'gradle', '--no-daemon', 'test'])).toEqual(passing(2, 'h2', 'postgresql'));
});

test('the Node example passes on PostgreSQL and MariaDB, with no Java', async (context) => {
  need(context, 'engine');
  const app = project({ 'no-java/bin/java': '' });
  app.copy('examples/node');
  symlinkSync(path.join(repository, 'node_modules'), app.file('node_modules'));
  expect(await countsOf(app, ['--', 'npm', 'test'], { JAVA_HOME: app.file('no-java') })).toEqual(
    passing(2, 'mariadb', 'postgresql'),
  );
});
