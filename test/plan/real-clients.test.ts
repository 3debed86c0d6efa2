import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { CACHE, tool } from '../rig/places.mjs';
import { reachedIn } from '../support/builds.ts';
import { repository } from '../support/files.ts';
import { snippet } from '../support/manual.ts';
import { need } from '../support/needs.ts';
import { project, yamlProfiles } from '../support/project.ts';

const AWKWARD = `password: ${JSON.stringify(`p@s/s:w "o'r\\d?#%41`)}`;

/** A project on a machine that has these commands and nothing else: no Java, and no Maven. */
function withoutJava(fixture, profiles, commands) {
  const app = project(yamlProfiles(profiles), { env: { JAVA_HOME: undefined } });
  if (fixture) app.copy(`test/fixtures/clients/${fixture}`);
  app.write({ '../home/.m2/settings.xml': '<settings/>' });
  app.env.PATH = path.join(app.top, 'bin');
  mkdirSync(app.env.PATH);
  for (const name of commands) symlinkSync(tool(name), path.join(app.env.PATH, name));
  const run = async (command, options) => {
    const { code, all } = await app.cli(['run', '--', ...command], options);
    expect(code, all).toBe(0);
    return { all, reached: reachedIn(all) };
  };
  return { ...app, run };
}

test('Django, with two xdist workers, makes its test databases on each engine', async (context) => {
  need(context, 'engine', 'django-admin');
  const app = withoutJava('django', {}, ['docker']);
  await app.cli(['init', 'mariadb', 'postgresql', 'sqlite']);
  const { reached } = await app.run([tool('pytest'), '-n', '2', '--dist', 'each', '-s', '--junitxml=junit.xml']);
  const expected = ['MariaDB', 'PostgreSQL', 'SQLite'].flatMap((product) => [`gw0=${product}`, `gw1=${product}`]);
  expect(new Set(reached)).toEqual(new Set(expected));
});

test('SQLAlchemy connects by the profiles that init writes', async (context) => {
  need(context, 'engine', 'django-admin');
  const app = withoutJava('sqlalchemy', {}, ['docker']);
  await app.cli(['init', 'mariadb', 'postgresql', 'sqlite']);
  expect(parse(app.read('databases/mariadb/profile.yml'))).toMatchObject(
    parse(snippet('reference/variables.md', 'The scheme')),
  );
  expect((await app.run([tool('pytest'), '-s'])).reached).toEqual(['url=mysql', 'url=postgresql', 'url=sqlite']);
});

test('lib/pq and go-sql-driver connect, whatever the password', async (context) => {
  need(context, 'engine', 'go', 'gotestsum');
  const profiles = { my: `engine: mariadb\n${AWKWARD}`, pg: `engine: postgresql\n${AWKWARD}` };
  const app = withoutJava('go', profiles, ['docker', 'go']);
  const goEnv = JSON.parse(
    execFileSync('go', ['env', '-json', 'GOMODCACHE', 'GOCACHE', 'GOROOT'], { encoding: 'utf8' }),
  );
  await app.cli(['init']);
  const { 'test-command': command } = parse(app.read('.github/workflows/db-matrix.yml')).jobs.databases.with;
  const flags = command.split(' ').slice('go run gotestsum'.split(' ').length);
  const { code, all, json } = await app.cli(
    ['run', '--json', '--only', 'my,pg', '--', tool('gotestsum'), '--format', 'standard-verbose', ...flags],
    {
      env: { ...goEnv, GOPROXY: 'off', CGO_ENABLED: '0' },
    },
  );
  expect(code, all).toBe(0);
  expect(all).toMatch(/REACHED dsn=\S+MariaDB.*url=PostgreSQL.*variables=PostgreSQL.*dsn=PostgreSQL/s);
  expect(json().profiles.pg).toEqual({ tests: 1, failures: 0, skipped: 0 });
});

test("Knex and npm's mariadb connect, with the URL's parameters", async (context) => {
  need(context, 'engine', 'npm clients');
  const url = 'jdbc:postgresql://localhost/app?options=-c%20work_mem=7MB&currentSchema=own&prepareThreshold=0';
  const app = withoutJava('node', { my: 'engine: mariadb', pg: `url: ${url}\n${AWKWARD}` }, ['docker']);
  const NODE_PATH = [path.join(CACHE, 'npm/node_modules'), path.join(repository, 'node_modules')].join(path.delimiter);
  const { reached, all } = await app.run([process.execPath, 'reach.cjs'], { env: { NODE_PATH } });
  expect(reached).toEqual(['knex=MariaDB', 'mariadb=MariaDB', 'knex=PostgreSQL']);
  expect(all).toContain('SETTINGS own 7MB');
});

describe('SQLite', () => {
  const COUNT = `const db = new (require('node:sqlite').DatabaseSync)(process.env.DB_NAME);
    db.exec("insert into note values ('more')");
    console.log('ROWS', db.prepare('select * from note').all().length);`;
  const SEED = { 'databases/db/seed.sql': "create table note (body text);\ninsert into note values ('a;b');" };

  test('is a fresh file in each run and after reset, and its init needs no Java', async (context) => {
    need(context, 'node24');
    const app = withoutJava(undefined, { db: 'engine: sqlite\ninit: [seed.sql]' }, []);
    app.write({ ...SEED, 'package.json': '{}' });
    const node = tool('node24');
    for (const _ of ['first', 'second']) expect((await app.run([node, '-e', COUNT], { node })).all).toContain('ROWS 2');

    const { json, stderr } = await app.cli(['up', 'db', '--json'], { node });
    const { database, url } = json();
    expect([url, json()['engine-url'], json()['jdbc-url']]).toEqual([
      `sqlite:///${database}`,
      `file:${database}`,
      `jdbc:sqlite:${database}`,
    ]);
    expect(stderr).not.toMatch(/warning/i);
    const count = () =>
      execFileSync(node, ['--no-warnings', '-e', COUNT], { env: { DB_NAME: database }, encoding: 'utf8' });
    expect([count(), count()]).toEqual(['ROWS 2\n', 'ROWS 3\n']);
    await app.cli(['reset', 'db'], { node });
    expect(count()).toBe('ROWS 2\n');
    await app.cli(['down']);
    expect(existsSync(database)).toBe(false);
  });

  test('on a Node without node:sqlite, init goes through the JDBC driver', async (context) => {
    need(context, 'node20', 'node24', 'artifacts');
    const app = project({ ...yamlProfiles({ db: 'engine: sqlite\ndependencies: []\ninit: [seed.sql]' }), ...SEED });
    const { all } = await app.cli(['run', '--', tool('node24'), '-e', COUNT], { node: tool('node20') });
    expect(all).toContain('ROWS 2');
  });
});

test('a JVM project whose default driver cannot be fetched still fails', async () => {
  const app = project({ ...yamlProfiles({ db: 'engine: sqlite' }), 'pom.xml': '<project/>' });
  const { code, stderr } = await app.cli(['up', 'db', '--repositories', app.top]);
  expect([code, stderr]).toEqual([1, expect.stringContaining('sqlite-jdbc')]);
});
