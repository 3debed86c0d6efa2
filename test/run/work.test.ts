import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { FORMATS } from '../fixtures/clients/node/timed-report.cjs';
import { CACHE, tool } from '../rig/places.mjs';
import { nativeTraces } from '../rig/traces.mjs';
import { databaseProject, sql } from '../support/engine.ts';
import { repository } from '../support/files.ts';
import { junit } from '../support/junit.ts';
import { NATIVE, WITH_MYSQL } from '../support/native.ts';
import { allNeed, need } from '../support/needs.ts';
import { exec } from '../support/project.ts';

allNeed('server builds', 'pytest');

const SERVERS = {
  PostgreSQL: { profile: `engine: postgresql\n${NATIVE}`, unit: 'transactions' },
  MariaDB: { profile: `engine: mariadb\n${NATIVE}`, unit: 'statements' },
  MySQL: { profile: `engine: mysql\nversion: "8.0"\n${NATIVE}`, unit: 'statements', needs: 'MySQL' },
  // Its stand-in is version 15, which does not tell when a table was read.
  'PostgreSQL in a container': {
    profile: 'engine: postgresql\nversion: 17\ndependencies: []\n',
    unit: 'transactions',
    needs: 'engine',
  },
};
const PG = SERVERS.PostgreSQL.profile;

const CONNECT = `import os, sqlite3, urllib.parse
def connect(database=os.environ["DB_NAME"]):
    login = dict(host="127.0.0.1", port=int(os.environ["DB_PORT"]), user="app", password="app")
    if os.environ["DB_ENGINE"] == "postgresql":
        import psycopg2
        connection = psycopg2.connect(dbname=database or "postgres", **login)
        connection.autocommit = True
        return connection
    import pymysql
    return pymysql.connect(database=database or None, autocommit=True, **login)
def execute(*statements, database=os.environ["DB_NAME"]):
    connection = connect(database)
    for statement in statements: connection.cursor().execute(statement)
    connection.close()
`;
const ON_SQLITE = Array.from(
  { length: 20 },
  (_, n) => `def test_${n}(): sqlite3.connect(":memory:").execute("select 1")`,
).join('\n');
const PYTEST = `${tool('pytest')} -q -p no:django --junitxml=junit.xml`;
const query = (statement) => `node query.cjs "$DATABASE_URL" '${statement}'`;

/** One store for all, so that each server is unpacked and initialised once. */
const DB_MATRIX_HOME = mkdtempSync(path.join(tmpdir(), 'db-matrix-store-'));
afterAll(() => rmSync(DB_MATRIX_HOME, { recursive: true }));

function appOf(profile, tests = ON_SQLITE, env = {}) {
  const options = { env: { ...WITH_MYSQL, DB_MATRIX_HOME, NODE_PATH: path.join(repository, 'node_modules'), ...env } };
  const app = databaseProject(
    `${profile}init: [a.sql]\n`,
    { 'a.sql': 'create table note (id int primary key)' },
    options,
  );
  app.copy('test/fixtures/clients/node');
  app.write({ 'test_a.py': `${CONNECT}\n${tests}` });
  return app;
}

async function run(app, script, proof = 'strict') {
  const { code, json, all } = await app.cli(['run', '--json', '--proof', proof, '--', 'sh', '-ec', script]);
  return { code, all, ...json().details[app.name] };
}

describe.for(Object.entries(SERVERS))('on %s', ([, { profile, unit, needs = 'pytest' }]) => {
  allNeed(needs);

  test('a wait loop, a migration and a clean-up are not the tests', async () => {
    const before = `node query.cjs "$DATABASE_URL"; ${query('create table t (id int)')}; ${query('select * from t')}`;
    expect(
      await run(appOf(profile), `${before}; sleep 0.5; ${PYTEST}; sleep 0.5; ${query('drop table t')}`),
    ).toMatchObject({
      code: 1,
      use: 'unused',
      work: 0,
      reasons: [expect.stringMatching(/^not used: .*only before or after them.*DATABASE_URL/)],
    });
  });

  test('a log-in and a few questions at import are thin, which only strict makes red', async () => {
    const app = appOf(profile, `connect().close()\n${ON_SQLITE}`);
    expect(await run(app, PYTEST)).toMatchObject({ code: 1, use: 'thin', work: 0, workUnit: unit });
    app.write({ 'test_a.py': `${CONNECT}\nexecute("select 1", "select version()")\n${ON_SQLITE}` });
    expect(await run(app, PYTEST, 'auto')).toMatchObject({
      code: 0,
      use: 'thin',
      work: 2,
      all: expect.stringMatching(/^warning: .*thin use: the server saw 2 /m),
    });
  });

  test.for(['select * from note', 'create table t (id int)'])(
    '"%s", in one test of many, is use',
    async (statement) => {
      const app = appOf(profile, `def test_one(): execute("${statement}")\n${ON_SQLITE}`);
      expect(await run(app, PYTEST)).toMatchObject({ code: 0, use: 'used', work: 1 });
    },
  );

  test('the work is counted and shown', async () => {
    const app = appOf(profile, 'def test_reads(): execute(*["select 1"] * 500)');
    expect(await run(app, PYTEST)).toMatchObject({ code: 0, use: 'used', work: 500, workUnit: unit });
    expect((await app.cli(['report'])).stdout).toContain(`used (500 ${unit})`);
  });

  test('a connection from before the tests, which outlasts them, counts only if a test uses it', async () => {
    const pool = `const { connect } = require('./query.cjs');
const wait = () => new Promise((resolve) => setTimeout(resolve, 1800));
connect().then(async (client) => {
  await client.query('create table t (id int)');
  await wait();
  const start = new Date();
  if (process.argv[2]) await client.query('select 1');
  require('fs').writeFileSync('results.xml', require('./timed-report.cjs').FORMATS.TRX(start));
  await wait();
  await client.end();
});`;
    const app = appOf(profile);
    app.write({ 'pool.cjs': pool });
    expect(await run(app, 'node pool.cjs reads')).toMatchObject({ code: 0, use: 'used' });
    // PostgreSQL hands in the migration's count only when the connection ends, so there it cannot be ruled out.
    if (unit === 'statements') expect((await run(app, 'node pool.cjs')).use).toBe('unused');
  });

  const isPostgres = unit === 'transactions';
  test.for([
    ['drops its database', '"drop database app", database=""'],
    [
      'changes the password',
      isPostgres ? `"alter user app password 'other'"` : `"alter user app identified by 'other'"`,
    ],
    ['resets the statistics', `"select * from note", "${isPostgres ? 'select pg_stat_reset()' : 'flush status'}"`],
  ])('a suite that %s has used it', async ([, statements]) => {
    const app = appOf(profile, `def test_it(): execute(${statements})\n${ON_SQLITE}`);
    expect(await run(app, PYTEST)).toMatchObject({ code: 0, use: 'used' });
  });
});

describe('PostgreSQL', () => {
  test('lets the tests copy and drop their database if it is "postgres"', async () => {
    const statements = '"create database copy template postgres", "drop database postgres", database="template1"';
    const app = appOf(`${PG}database: postgres\n`, `def test_it(): execute(${statements})\n${ON_SQLITE}`);
    expect(await run(app, PYTEST)).toMatchObject({ code: 0, use: 'used' });
    expect((await run(app, 'sleep 0.3')).use).toBe('unused');
  });

  test('counts the work in the database where we stay, and logs none of ours', async () => {
    const profile = `${PG}server-settings: { log_statement: all }\n`;
    const app = appOf(profile, 'import time\ndef test_it(): time.sleep(0.5); execute(*["select 7"] * 3, database="")');
    expect(await run(app, PYTEST)).toMatchObject({ use: 'used', work: 3 });
    const log = app.read(`.db-matrix/${app.name}/database.log`);
    expect([log.match(/select 7/g).length, log.includes('EXECUTE')]).toEqual([3, false]);
  });

  test('is used by a suite that ends our session', async () => {
    const ends =
      '"select pg_terminate_backend(pid) from pg_stat_activity where pid <> pg_backend_pid() and client_port > 0"';
    expect(await run(appOf(PG, `def test_it(): execute(${ends})\n${ON_SQLITE}`), PYTEST)).toMatchObject({
      use: 'used',
    });
  });

  test('does not take autovacuum for the tests', async () => {
    const profile = `${PG}server-settings: { autovacuum_naptime: 1, log_autovacuum_min_duration: 0 }\n`;
    const app = appOf(profile, 'import time\ndef test_it(): time.sleep(3)');
    const fill = query('insert into note select generate_series(1, 5000)');
    expect(await run(app, `${fill}; sleep 0.2; ${PYTEST}`)).toMatchObject({ use: 'unused' });
    expect(app.read(`.db-matrix/${app.name}/database.log`)).toContain('automatic analyze of table "app.public.note"');
  });

  test('is not used by a health check that queries it, though a migration has connected too', async (context) => {
    need(context, 'engine');
    const check = `PGPASSWORD=app psql -h 127.0.0.1 -U app -c 'select * from note'`;
    const profile = `engine: postgresql\ndependencies: []\ncontainer: { options: ["--health-cmd", "${check}", "--health-interval", "200ms"] }\n`;
    const app = appOf(profile, 'import time\ndef test_it(): time.sleep(2)');
    expect(await run(app, `${query('select 1')}; sleep 0.5; ${PYTEST}`)).toMatchObject({ use: 'unused' });
    app.write({ 'test_a.py': `${CONNECT}\ndef test_it(): execute("select 1")` });
    expect(await run(app, PYTEST)).toMatchObject({ use: 'used' });
  });

  test('gets no connection of ours that lasts under proof: off', async () => {
    const alone = `select 1 / (1 / count(*)) from pg_stat_activity where client_port > 0`;
    expect([(await run(appOf(PG), query(alone), 'off')).code, (await run(appOf(PG), query(alone))).code]).toEqual([
      0, 1,
    ]);
  });
});

test("with no report, the runner's own summary says how many tests there were", async () => {
  const suite = (skipped) => `import unittest
execute("select 1")
class Suite(unittest.TestCase):
    def test_a(self): pass
    @unittest.skipIf(${skipped}, "")
    def test_b(self): pass`;
  const useOf = async (skipped) => (await run(appOf(PG, suite(skipped)), `${CACHE}/venv/bin/python -m unittest`)).use;
  expect([await useOf('False'), await useOf('True')]).toEqual(['thin', 'used']);
});

describe('when the tests ran', () => {
  const migrate = `${query('create table t (id int)')}; sleep 3`;

  test.for(Object.keys(FORMATS))('is read from %s, in a zone that is 12:45 ahead', async (format) => {
    const app = appOf(PG, '', { TZ: 'Pacific/Chatham' });
    const uses = [
      (await run(app, `${migrate}; node timed-report.cjs ${format} 'select 1'`)).use,
      (await run(app, `${migrate}; node timed-report.cjs ${format}`)).use,
    ];
    expect(uses).toEqual(['used', 'unused']);
  });

  const SCRIPT =
    "test('reads', async () => { if (process.env.READS) await require('./query.cjs').query(process.env.DATABASE_URL, ['select 1']); });";
  const RUNNERS = {
    Jest: () => `${tool('jest')} --reporters=${path.join(CACHE, 'npm/node_modules/jest-junit')}`,
    Mocha: () => `${tool('mocha')} -u tdd -R xunit -O output=junit.xml a.test.cjs`,
    Vitest: () => `${repository}/node_modules/.bin/vitest run --globals --reporter=junit --outputFile=junit.xml`,
    Node: () =>
      `${tool('node24')} --require ./globals.cjs --test --test-reporter=junit --test-reporter-destination=junit.xml`,
  };
  test.for(Object.keys(RUNNERS))('is read from what %s writes', async (runner, context) => {
    need(context, 'jest', 'mocha', 'node24');
    const app = appOf(PG, '', { TZ: 'America/St_Johns' });
    app.write({ 'package.json': '{}', 'a.test.cjs': SCRIPT, 'globals.cjs': "globalThis.test = require('node:test')" });
    const [unused, used] = [
      await run(app, `${migrate}; ${RUNNERS[runner]()}`),
      await run(app, `${migrate}; READS=1 ${RUNNERS[runner]()}`),
    ];
    expect([unused.use, used.use], unused.all).toEqual(['unused', 'used']);
  });

  test('is the whole command if one report gives no time', async () => {
    const app = appOf(PG);
    app.write({ 'untimed.txt': junit({ a: 'pass' }) });
    expect((await run(app, `${migrate}; ${PYTEST}; cp untimed.txt other.xml`)).use).toBe('used');
  });

  test("includes Django's making and dropping of its own database, in parallel", async () => {
    const app = appOf(PG, '');
    app.copy('test/fixtures/clients/django');
    expect(await run(app, `${tool('pytest')} -n 2 --junitxml=junit.xml test_groups.py`)).toMatchObject({
      code: 0,
      use: 'used',
    });
  });
});

describe('in a job of plain steps', () => {
  const step = (app, { exported }, script) =>
    exec('sh', ['-ec', script], { cwd: app.root, env: { ...app.env, ...exported } });

  test.for([
    ['after a migration', ON_SQLITE, 1, /::error::.*not used.*only before or after/],
    [
      'that read a table',
      `def test_it(): execute("select * from note")\n${ON_SQLITE}`,
      0,
      /: used\n.*counted 1 transaction\n/,
    ],
  ])('the post step judges tests %s, and leaves no process', async ([, tests, code, said]) => {
    const app = appOf(PG, tests);
    const setup = await app.action('setup', { profile: app.name });
    expect((await step(app, setup, `${query('create table t (id int)')}; sleep 0.5; ${PYTEST}`)).code).toBe(0);
    expect(await setup.post()).toMatchObject({ code, stdout: expect.stringMatching(said) });
    expect(nativeTraces(app.env.DB_MATRIX_HOME)).toEqual([]);
    expect((await exec('pgrep', ['-f', app.env.DB_MATRIX_HOME])).stdout).toBe('');
  });

  test('the use is unknown if the process that counts is killed', async () => {
    const app = appOf(PG);
    const setup = await app.action('setup', { profile: app.name });
    const [id] = app.setUps();
    process.kill(JSON.parse(readFileSync(`${DB_MATRIX_HOME}/state/set-ups/${id}/counter.json`)).pid, 'SIGKILL');
    await sql(setup.outputs, 'select * from note');
    expect(await setup.post()).toMatchObject({ code: 0, stdout: expect.stringContaining('could not be counted') });
  });

  test('a reset from inside the run action does not count, and what follows it does', async () => {
    const app = appOf(PG);
    await app.action('setup', { profile: app.name, proof: 'strict' });
    const reset = `node ${repository}/dist/cli.js reset ${app.name}`;
    const codeOf = async (command) => (await app.action('run', { profile: app.name, command })).code;
    expect([await codeOf(reset), await codeOf(`${reset}; ${query('select 1')}`)]).toEqual([1, 0]);
  });
});
