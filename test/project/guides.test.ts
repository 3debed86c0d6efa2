import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { CACHE } from '../rig/places.mjs';
import { frameworkProject, MAVEN_OFFLINE } from '../support/builds.ts';
import { repository } from '../support/files.ts';
import { follow, snippet } from '../support/manual.ts';
import { allNeed, need } from '../support/needs.ts';
import { project } from '../support/project.ts';

allNeed('engine');

const withPython = () => project({}, { env: { PATH: `${CACHE}/venv/bin:${process.env.PATH}` } });
const OFFLINE = { '.mvn/maven.config': MAVEN_OFFLINE.join(' ') };

test('Getting started', async (context) => {
  need(context, 'django-admin', 'server builds');
  const app = withPython();
  // The page shows the output on a machine with no container runtime.
  app.env.DB_MATRIX_ENGINE = 'none';
  await follow('first-hour/getting-started.md', app);
  expect(app.read('.github/workflows/db-matrix.yml')).toBe(
    snippet('first-hour/getting-started.md', '6. Make it a required check'),
  );
});

test('Python', async (context) => {
  need(context, 'django-admin');
  expect(await follow('first-hour/python.md', withPython())).toContain('Passed on 2 of 2');
});

test('Node', async (context) => {
  need(context, 'npm clients');
  const app = project({}, { env: { NODE_PATH: path.join(repository, 'node_modules') } });
  mkdirSync(app.file('node_modules'));
  symlinkSync(path.join(CACHE, 'npm/node_modules/knex'), app.file('node_modules/knex'));
  expect(await follow('first-hour/node.md', app)).toContain('Passed on 2 of 2');
});

test('Go', async (context) => {
  need(context, 'go', 'gotestsum');
  const go = JSON.parse(execFileSync('go', ['env', '-json', 'GOMODCACHE', 'GOCACHE', 'GOROOT'], { encoding: 'utf8' }));
  const GOPROXY = pathToFileURL(path.join(go.GOMODCACHE, 'cache/download')).href;
  const app = project({}, { env: { ...go, GOPROXY, GOSUMDB: 'off' } });
  expect(await follow('first-hour/go.md', app)).toContain('Passed on 2 of 2');
});

test('Spring Boot', async (context) => {
  need(context, 'artifacts', 'mvn');
  const output = await follow('first-hour/spring-boot.md', frameworkProject('spring-boot-4', {}, OFFLINE));
  expect(output).toMatch(/profile is active: "postgres".*Hibernate: insert into note/s);
});

test('Hibernate and JPA', async (context) => {
  need(context, 'artifacts', 'mvn');
  const app = frameworkProject('hibernate', {}, OFFLINE, { env: { FACTORIES: 'notes' } });
  expect(await follow('first-hour/hibernate.md', app)).toMatch(
    /FETCH DEPTH 3.*postgresql-17 +passed.*postgresql-18 +passed/s,
  );
});

test('Use a Compose file, or move from services', async (context) => {
  need(context, 'docker-compose');
  const app = project({ 'db/init/01-schema.sql': 'create table stock (item text);' });
  expect(await follow('how-to/services-and-compose.md', app)).toMatch(
    /"shop" is ready.*Errors: 0. Warnings: 0.*"postgres" is ready/s,
  );
});
