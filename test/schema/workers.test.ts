import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { tool } from '../rig/places.mjs';
import { databaseProject, POSTGRES, sql } from '../support/engine.ts';
import { repository } from '../support/files.ts';
import { snippet } from '../support/manual.ts';
import { allNeed, need } from '../support/needs.ts';
import { project, yamlProfiles } from '../support/project.ts';

const MYSQL_OBJECTS = `create table parent (id int auto_increment primary key, twice int as (id2 * 2), id2 int);
create table child (id int, foreign key (id) references parent (id));
create table audit (note text);
create function unit() returns int deterministic return 1;
create view z_inner as select id, unit() as unit from parent;
create view a_outer as select * from z_inner;
create trigger noted after insert on child for each row insert into audit values ('é');
insert into parent (id2) values (4);
insert into child values (1);`;
const POSTGRES_OBJECTS = `create table parent (id serial primary key, twice int generated always as (id2 * 2) stored, id2 int);
create table child (id int references parent);
create table audit (note text);
create view a_outer as select id from parent;
create function note() returns trigger language plpgsql as $$ begin insert into audit values ('é'); return new; end $$;
create trigger noted after insert on child for each row execute function note();
insert into parent (id2) values (4);
insert into child values (1);`;
const COUNTS = 'select (select count(*) from a_outer), (select count(*) from audit), (select max(twice) from parent)';

describe('a server', () => {
  allNeed('engine');

  test.for([
    ['postgresql', POSTGRES_OBJECTS],
    ['mariadb', MYSQL_OBJECTS],
    ['mysql', MYSQL_OBJECTS],
  ])('%s: each worker has all that init made, to itself, and again after reset', async ([engine, objects]) => {
    const app = databaseProject(`engine: ${engine}\ndependencies: []\nworkers: 2\ninit: [a.sql]`, { 'a.sql': objects });
    const outputs = await app.up();
    const [one, two] = [1, 2].map((number) => ({ ...outputs, database: `app_${number}` }));
    const counts = () => Promise.all([outputs, one, two].map(async (each) => (await sql(each, COUNTS)).join()));
    await sql(one, 'insert into parent (id2) values (5)', 'insert into child values (2)');
    await expect(sql(two, 'insert into child values (2)')).rejects.toThrow(/foreign key/);
    expect(await counts()).toEqual(['1,1,8', '2,2,10', '1,1,8']);
    expect((await app.cli(['reset', app.name])).code).toBe(0);
    expect(await counts()).toEqual(['1,1,8', '1,1,8', '1,1,8']);
  });

  // Each test waits for the other, so they can pass only side by side, and only on two databases.
  const JAVASCRIPT = `test('has its own', async () => {
    const { Client } = require('pg');
    const fs = require('node:fs');
    const client = new Client(process.env.DATABASE_URL);
    await client.connect();
    await client.query('create table mine (id int)');
    fs.appendFileSync('seen', (await client.query('select current_database() as name')).rows[0].name + '\\n');
    await client.end();
    while (!/\\n.+\\n/.test(fs.readFileSync('seen', 'utf8'))) await new Promise((done) => setTimeout(done, 20));
  }, 120000);`;
  const PYTHON = `import os, psycopg2
def test_has_its_own():
    with psycopg2.connect(os.environ["DATABASE_URL"]) as connection, connection.cursor() as cursor:
        cursor.execute("create table mine (id int); select current_database()")
        print(cursor.fetchone()[0], file=open("seen", "a"))
`;
  const javascript = (heading) => ({
    'own.cjs': snippet('how-to/workers.md', heading, 'js'),
    'a.test.js': JAVASCRIPT,
    'b.test.js': JAVASCRIPT,
  });

  test.for([
    [
      'pytest',
      '-n "$DB_WORKERS" --dist each',
      { 'conftest.py': snippet('how-to/workers.md', 'pytest-xdist', 'python'), 'test_a.py': PYTHON },
    ],
    [
      'jest',
      '--maxWorkers "$DB_WORKERS" --no-cache',
      { ...javascript('Jest'), 'package.json': '{ "jest": { "setupFiles": ["./own.cjs"] } }' },
    ],
    [
      'vitest',
      'run --maxWorkers "$DB_WORKERS"',
      {
        ...javascript('Vitest'),
        'vitest.config.mjs':
          "export default { cacheDir: '.cache', test: { globals: true, setupFiles: ['./own.cjs'] } };",
      },
    ],
  ])("the manual's line gives each process of %s its own database", async ([runner, flags, files], context) => {
    need(context, runner);
    const app = databaseProject(POSTGRES);
    app.write(files);
    symlinkSync(path.join(repository, 'node_modules'), app.file('node_modules'));
    const { code, all } = await app.cli([
      'run',
      '--workers',
      '2',
      '--proof',
      'strict',
      '--',
      `${tool(runner)} ${flags}`,
    ]);
    expect(code, all).toBe(0);
    expect(app.read('seen').trim().split('\n').sort()).toEqual(['app_1', 'app_2']);
  });

  test('a process of pytest that replaces a crashed one gets its database', async (context) => {
    need(context, 'pytest');
    const app = databaseProject(POSTGRES);
    app.write({
      'conftest.py': snippet('how-to/workers.md', 'pytest-xdist', 'python'),
      'test_a.py': `import os\ndef test_crashes():\n    os._exit(1)\n${PYTHON}`,
    });
    const { all } = await app.cli(['run', '--workers', '1', '--', `${tool('pytest')} -n "$DB_WORKERS"`]);
    expect(all).toContain('1 failed, 1 passed');
    expect(app.read('seen')).toBe('app_1\n');
  });
});

test('SQLite: each worker has a copy of the file, and reading one is use', async (context) => {
  need(context, 'node24');
  const app = project({
    ...yamlProfiles({ db: 'engine: sqlite\ndependencies: []\nworkers: 2\nproof: strict\ninit: [a.sql]' }),
    'databases/db/a.sql': 'create table note (body text);',
  });
  const script = `for (const n of [1, 1, 2]) {
    const db = new (require('node:sqlite').DatabaseSync)(process.env['DATABASE_URL_' + n].slice('sqlite:///'.length));
    db.exec("insert into note values ('a')");
    console.log('ROWS', db.prepare('select * from note').all().length);
  }`;
  const { code, all } = await app.cli(['run', '--', tool('node24'), '-e', script], { node: tool('node24') });
  expect([code, all.match(/ROWS \d$/gm)], all).toEqual([0, ['ROWS 1', 'ROWS 2', 'ROWS 1']]);
});

test.for([
  ['engine: firebird', 'makes no more databases on firebird'],
  ['url: jdbc:h2:./own', "a file of the project's"],
  [`engine: postgresql\ndatabase: ${'a'.repeat(62)}`, 'is too long'],
  ['url: jdbc:postgresql://far.invalid/app', 'modify-external'],
])('workers are refused before anything starts: %s', async ([profile, reason]) => {
  const { stderr } = await project(yamlProfiles({ db: profile })).cli(['check', '--workers', '2']);
  expect(stderr).toMatch(new RegExp(`cannot have workers: .*${reason}.*workers: 0`, 's'));
});
