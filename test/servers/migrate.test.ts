import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { tool } from '../rig/places.mjs';
import { sql } from '../support/engine.ts';
import { nativeProject, succeeds } from '../support/fresh.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

const MIGRATE = `migrate: echo once >> runs && node statements.cjs 'create table note (id int)' 'insert into note select id from seed'`;
const SEED = { 'a.sql': 'create table seed (id int); insert into seed values (7);' };
const inDatabase = (outputs, database) => ({ ...outputs, database });

describe('on a server', () => {
  allNeed('server builds', 'MySQL');

  test.for(['postgresql', 'mariadb', 'mysql'])(
    '%s: migrate runs once, after init, and workers and reset are copies of what it leaves',
    async (engine) => {
      const app = nativeProject(engine, `init: a.sql\nworkers: 2\n${MIGRATE}\nhooks: { before: cp runs seen }`, SEED);
      const outputs = await app.up();
      const all = ['app', 'app_1', 'app_2'].map((name) => inDatabase(outputs, name));
      const notes = () => Promise.all(all.map(async (each) => (await sql(each, 'select id from note')).join()));
      expect(await notes()).toEqual(['7', '7', '7']);
      await sql(all[0], 'drop table note');
      await sql(all[1], 'insert into note values (8)');
      await app.up();
      await succeeds(app, 'reset', app.name);
      expect([await notes(), app.read('runs'), app.read('seen')]).toEqual([['7', '7', '7'], 'once\n', 'once\n']);

      app.write({ [`databases/${app.name}/a.sql`]: SEED['a.sql'].replace('7', '99') });
      await succeeds(app, 'reset', app.name);
      expect([await notes(), app.read('runs')]).toEqual([['99', '99', '99'], 'once\nonce\n']);
    },
  );

  test('it is not use', async () => {
    const app = nativeProject('postgresql', `init: a.sql\nworkers: 1\nproof: strict\n${MIGRATE}`, SEED);
    const { json } = await app.cli(['run', '--json', '--', 'true']);
    expect(json().details[app.name].use).toBe('unused');
  });

  test("PostgreSQL: a copy keeps the database's grants and settings, though a session stays in the first", async () => {
    const prepare = `create role reader login password 'r'; revoke connect on database app from public;
      grant connect, create on database app to reader; alter database app set search_path = 'a b', public;
      alter role reader in database app set work_mem = '9MB'; comment on database app is 'it''s';`;
    const stay = `require('pg').Client.prototype.connect.call(new (require('pg').Client)().on('error', process.exit))
      .then(() => require('fs').writeFileSync('connected', ''))`;
    const migrate = 'node stay.cjs >/dev/null 2>&1 & until [ -e connected ]; do sleep 0.02; done';
    const app = nativeProject('postgresql', `init: a.sql\nworkers: 1\nmigrate: ${migrate}`, { 'a.sql': prepare });
    app.write({ 'stay.cjs': stay });
    const outputs = await app.up();
    const facts = `select datacl::text, shobj_description(oid, 'pg_database'), current_setting('search_path'),
      current_setting('work_mem') from pg_database where datname = current_database()`;
    const factsOf = (database) => sql({ ...outputs, database, username: 'reader', password: 'r' }, facts);
    const wanted = [['{=T/app,app=CTc/app,reader=Cc/app}', "it's", '"a b", public', '9MB']];
    const sorted = ([[acl, ...rest]]) => [acl.slice(1, -1).split(',').sort(), ...rest];
    expect(sorted(await factsOf('app_1'))).toEqual(sorted(wanted));

    const holder = new pg.Client(outputs.url).on('error', () => {});
    await holder.connect();
    onTestFinished(() => holder.end());
    await succeeds(app, 'reset', app.name);
    expect(sorted(await factsOf('app'))).toEqual(sorted(wanted));
    const [[template]] = await sql(outputs, "select datname from pg_database where datname like 'db_matrix_template%'");
    await expect(sql(inDatabase(outputs, template), 'select 1')).rejects.toThrow('not currently accepting connections');
  });

  test("MariaDB: a copy's routines write to the copy, it keeps the grants, and a warning names what it lacks", async () => {
    const schema = `create sequence numbers; create table log (id int default nextval(numbers), note text);
      create table t (id int); create table app (id int); insert into log (note) values ('app.t');
      create trigger noted after insert on t for each row insert into app.log (note) select 'trigger' from (select 1 id) app where app.id = 1;
      create procedure add_one() insert into ${'`app`'} . t values (1);
      create procedure dynamic() execute immediate 'delete from app.t';
      create table kept (id int) with system versioning; insert into kept values (1); update kept set id = 2;
      create user reader identified by 'r'; grant select (note) on app.log to reader; grant execute on procedure app.add_one to reader;`;
    const app = nativeProject('mariadb', 'init: a.sql\nworkers: 1\nmigrate: "true"', { 'a.sql': schema });
    const { stderr, json } = await succeeds(app, 'up', app.name, '--json');
    expect(stderr).toMatch(/lack the history of the system-versioned table kept; and a procedure dynamic of their own/);
    const reader = { ...json(), database: 'app_1', username: 'reader', password: 'r' };
    expect(await sql(reader, 'call add_one()', 'select note from log')).toEqual([['app.t'], ['trigger']]);
    await expect(sql(reader, 'select id from log')).rejects.toThrow('denied');
    expect(await sql(json(), 'select (select count(*) from log), (select count(*) from t)')).toEqual([['1', '0']]);
    await sql(json(), 'call add_one()');
    await succeeds(app, 'reset', app.name);
    expect(await sql(json(), 'select (select count(*) from log), (select max(id) from kept)')).toEqual([['1', '2']]);
  });

  test('with no migrate, reset keeps the server only while nothing else in it has changed', async () => {
    const app = nativeProject('postgresql', 'init: a.sql', { 'a.sql': '\\ir b.sql', 'b.sql': SEED['a.sql'] });
    const outputs = await app.up();
    const started = async () => (await sql(outputs, 'select pg_postmaster_start_time()::text')).join();
    const keepsServer = async (change) => {
      const before = await started();
      await change();
      await succeeds(app, 'reset', app.name);
      return before === (await started());
    };
    expect(await keepsServer(() => sql(outputs, 'delete from seed'))).toBe(true);
    expect(await sql(outputs, 'select id from seed')).toEqual([['7']]);
    for (const change of [
      () => sql(outputs, 'create role more'),
      () => sql(outputs, 'create database more'),
      () => sql(outputs, "alter system set work_mem = '9MB'"),
      () => sql(inDatabase(outputs, 'postgres'), 'create table more (id int)'),
      () => app.write({ [`databases/${app.name}/b.sql`]: 'create table other (id int);' }),
    ]) {
      expect(await keepsServer(change), String(change)).toBe(false);
    }
  });
});

describe('on SQLite', () => {
  const SQLITE = 'engine: sqlite\ndependencies: []\n';

  test('its failure is a failed set-up, with its output and no secret', async () => {
    const app = project(yamlProfiles({ db: `${SQLITE}migrate: echo "no table for \${env.KEY}"; exit 3` }));
    const { code, json, all } = await app.cli(['run', '--json', '--', 'touch', 'ran'], { env: { KEY: 'hush-hush' } });
    expect([code, app.has('ran'), app.setUps(), all.includes('hush-hush')]).toEqual([1, false, [], false]);
    expect(JSON.stringify(json().details.db)).toMatch(/migrate.* exited with code 3.*no table for \*\*\*/);
  });

  test('in a job it waits for the build, and the profile wins over the input', async (context) => {
    need(context, 'node24');
    const app = project(yamlProfiles({ db: `${SQLITE}workers: 1`, none: `${SQLITE}migrate: ""` }));
    app.copy('test/fixtures/clients/node/statements.cjs', 'statements.cjs');
    const migrate = `test -e built && ${tool('node24')} statements.cjs 'create table note (id int)'`;
    const setUp = await app.action('setup', { profile: 'db', migrate, wait: 'false' });
    expect(setUp.code, setUp.all).toBe(0);
    app.write({ built: '' });
    const command = `DATABASE_URL=$DATABASE_URL_1 ${tool('node24')} statements.cjs 'insert into note values (1)'`;
    const run = await app.action('run', { profile: 'db', command }, { env: setUp.exported });
    expect(run.code, run.all).toBe(0);
    await succeeds(app, 'up', 'none', '--migrate', 'false');
  });
});

test.for([
  [`${BARE}migrate: x`, 'cannot have "migrate": its database is in the tests\' own memory'],
  ['engine: cockroachdb\nworkers: 2\nmigrate: x', 'cannot have workers: db-matrix cannot copy what "migrate" leaves'],
  [`${BARE}fresh: true`, 'cannot have fresh databases: its database is in'],
  ['engine: firebird\nfresh: true', 'cannot copy a database of firebird'],
  ['url: jdbc:postgresql://far.invalid/app\nfresh: true', 'modify-external is not set'],
])('this is refused before anything starts: %s', async ([profile, reason]) => {
  expect((await project(yamlProfiles({ db: profile })).cli(['check'])).stderr).toContain(reason);
});
