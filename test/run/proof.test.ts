import { chmodSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { tool } from '../rig/places.mjs';
import { databaseProject, POSTGRES } from '../support/engine.ts';
import { repository, scratch } from '../support/files.ts';
import { junit } from '../support/junit.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, CLI, exec, project, yamlProfiles } from '../support/project.ts';

const MARIADB = 'engine: mariadb\ndependencies: []\n';
const REPORT = 'cp green.txt junit.xml';
/** `node query.cjs URL SQL…` */
const QUERY = `const [url, ...statements] = process.argv.slice(2);
(async () => {
  const modules = ${JSON.stringify(path.join(repository, 'node_modules'))};
  const client = url.startsWith('postgres')
    ? new (require(modules + '/pg').Client)(url)
    : await require(modules + '/mysql2/promise').createConnection(url);
  await client.connect();
  for (const sql of statements) await client.query(sql);
  await client.end();
})()`;
const query = (sql = 'select 1', url = '$DATABASE_URL') => `node query.cjs "${url}" '${sql}'`;
const PROBE_PORT = `node -e 'require("net").connect(process.env.DB_PORT, "127.0.0.1").on("error", () => {}).resume().end()'`;
const HEALTH_CHECK = `container: { options: ["--health-cmd", "PGPASSWORD=app psql -h 127.0.0.1 -U app -c 'select 1'", "--health-interval", "200ms"] }`;
const untilChecked = (app) => `until docker ps -f name=${app.name} | grep -q '(healthy)'; do sleep 0.1; done; sleep 1`;
const FILES = { 'green.txt': junit({ t: 'pass' }), 'query.cjs': QUERY };

function serverProject(profile, files = {}, options = {}) {
  const app = databaseProject(profile, files, options);
  app.write(FILES);
  return app;
}

/** Variables under which a container's process cannot be found here. `line` sees each call of `docker` first. */
async function onAnotherMachine(line) {
  const real = (await exec('sh', ['-c', 'command -v docker'])).stdout.trim();
  const otherId = `if [ $1 = run ]; then ${real} "$@" > /dev/null && echo ${'f'.repeat(64)}; exit; fi`;
  const bin = scratch({ docker: `#!/bin/sh\n${line}\n${otherId}\nexec ${real} "$@"` });
  chmodSync(path.join(bin, 'docker'), 0o755);
  return { PATH: `${bin}:${process.env.PATH}` };
}

/** Runs a line of shell, and gives the exit code with the first profile's details. */
async function run(app, script, ...flags) {
  const { code, json, all } = await app.cli(['run', '--json', ...flags, '--', 'sh', '-ec', script]);
  return { code, all, ...Object.values(json().details)[0] };
}

describe('a server that we start', () => {
  allNeed('engine');
  const SERVERS = [
    ['PostgreSQL', POSTGRES],
    ['MariaDB', MARIADB],
  ];

  test.for(SERVERS)('%s is used by one query', async ([, profile]) => {
    expect(await run(serverProject(`${profile}proof: strict`), query())).toMatchObject({ code: 0, use: 'used' });
  });

  test.for(SERVERS)('%s is not used by a probe of its port, or by a log-in that it refuses', async ([, profile]) => {
    const refused = query('select 1', '$(echo $DATABASE_URL | sed s/:app@/:wrong@/)');
    expect(await run(serverProject(profile), `${PROBE_PORT}; ! ${refused}; ${REPORT}`)).toMatchObject({
      code: 1,
      use: 'unused',
      reasons: [expect.stringContaining('something connected to the server, but nothing logged in')],
    });
  });

  test('is not used by init, a hook or a health check', async () => {
    const profile = `${POSTGRES}init: [a.sql]
hooks: { before: ${JSON.stringify(query())} }
${HEALTH_CHECK}`;
    const app = serverProject(profile, { 'a.sql': 'create table t (id int)' });
    expect(await run(app, `${untilChecked(app)}; ${REPORT}`)).toMatchObject({ code: 1, use: 'unused' });
  });

  test('is unknown if a command ran inside it, where the health check may be what logged in', async () => {
    const app = serverProject(`${POSTGRES}${HEALTH_CHECK}`);
    const script = `docker exec $(docker ps -qf name=${app.name}) true; ${untilChecked(app)}; ${REPORT}`;
    expect(await run(app, script)).toMatchObject({ use: 'unknown', notes: [expect.stringContaining('health check')] });
  });

  test('is judged by its log-ins where its counters cannot be read, unless it has a health check', async () => {
    const env = await onAnotherMachine('[ $1 = exec ] && exit 127');
    const plain = serverProject(POSTGRES, {}, { env });
    expect([(await run(plain, query())).use, (await run(plain, REPORT)).use]).toEqual(['used', 'unused']);
    const checked = serverProject(`${POSTGRES}${HEALTH_CHECK}`, {}, { env });
    expect((await run(checked, `${untilChecked(checked)}; ${REPORT}`)).use).toBe('unknown');
  });

  test('is used by work in another database, which is dropped again', async () => {
    const elsewhere = (database) => `\${DATABASE_URL%/*}/${database}`;
    const steps = [
      query('create database other', elsewhere('postgres')),
      query('select 1', elsewhere('other')),
      query('drop database other', elsewhere('postgres')),
    ];
    expect(await run(serverProject(POSTGRES), steps.join('; '))).toMatchObject({ code: 0, use: 'used' });
  });

  test('is used by a client inside its container', async () => {
    const app = serverProject(POSTGRES);
    const script = `docker exec $(docker ps -qf name=${app.name}) psql -U app -c 'select 1'; ${REPORT}`;
    expect(await run(app, script)).toMatchObject({ code: 0, use: 'used' });
  });

  test('is judged by its network alone, where its engine counts no log-ins', async (context) => {
    need(context, 'artifacts');
    const app = serverProject('engine: firebird');
    const url = '$DB_JDBC_URL&user=$DB_USERNAME&password=$DB_PASSWORD';
    const open = `java -cp "$DB_CLASSPATH" ${path.join(repository, 'test/fixtures/OpenEngine.java')} "${url}"`;
    const opened = await run(app, open);
    expect([opened.code, opened.use, (await run(app, REPORT)).use], opened.all).toEqual([0, 'used', 'unused']);
  });

  test('is judged from inside, where its process is on another machine', async () => {
    const app = serverProject(MARIADB, {}, { env: await onAnotherMachine('echo "$*" >> calls') });
    expect([(await run(app, query())).use, (await run(app, REPORT)).use]).toEqual(['used', 'unused']);
    expect(app.read('calls')).toContain('cat /proc/net/snmp');
  });

  test('is not used by a pytest suite that falls back to SQLite', async (context) => {
    need(context, 'pytest');
    const app = serverProject(POSTGRES);
    app.write({ 'test_a.py': 'import sqlite3\ndef test_a(): sqlite3.connect(":memory:").execute("select 1")' });
    expect(await run(app, `${tool('pytest')} --junitxml=out.xml`)).toMatchObject({
      code: 1,
      status: 'failed',
      reasons: [
        expect.stringMatching(/^not used: nothing connected to the server\. Make the tests connect to DATABASE_URL/),
      ],
    });
  });

  test('reads "not used" after a command that ran no test, which only strict makes red', async () => {
    const app = serverProject(POSTGRES);
    const { code, stdout, stderr } = await app.cli(['run', '--', 'echo']);
    expect(stderr).toMatch(/^warning: .*not used/m);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/ not used +postgresql.* unused\n\nNo database was used/),
    ]);
    expect(stdout).not.toMatch(/passed/i);
    expect((await app.cli(['report', '--markdown'])).stdout).toMatch(/^## ⚠️.*\| ⚠️ not used \|.*\| unused \|/s);
    expect((await run(app, 'true', '--proof', 'strict')).code).toBe(1);
  });

  test("is green when unused under the profile's proof: off, whatever the input", async () => {
    expect(await run(serverProject(`${POSTGRES}proof: off`), REPORT, '--proof', 'strict')).toMatchObject({
      code: 0,
      status: 'passed',
      use: 'unused',
    });
  });

  test('shows the errors that it logged during a failed run, and no earlier one', async () => {
    const app = serverProject(`${POSTGRES}hooks: { before: ${JSON.stringify(`${query('select earlier')} || true`)} }`);
    const { serverErrors } = await run(app, query('select * from missing'));
    expect(serverErrors).toEqual([
      expect.stringContaining('ERROR:  relation "missing" does not exist'),
      expect.stringContaining('STATEMENT:  select * from missing'),
    ]);
    expect((await app.cli(['report'])).stdout).toMatch(/Errors in the server's log on .*\n.*"missing"/);
    expect((await app.cli(['report', '--markdown'])).stdout).toMatch(/Errors in the servers' logs.*missing/s);
  });

  test('is unknown to a project for which it is external', async () => {
    const server = await serverProject(POSTGRES).up();
    const profile = `dependencies: []\nurl: ${server['jdbc-url']}\nusername: app\npassword: app`;
    const app = project({ ...yamlProfiles({ far: profile }), ...FILES });
    expect(await run(app, REPORT, '--containers', 'never')).toMatchObject({
      code: 0,
      use: 'unknown',
      notes: [expect.stringContaining('others may use that server too')],
    });
    expect((await run(app, query(), '--containers', 'never', '--proof', 'strict')).code).toBe(1);
  });

  describe('in a job', () => {
    const step = (app, { exported }, script) =>
      exec('sh', ['-ec', script], { cwd: app.root, env: { ...app.env, ...exported } });
    const reset = (app) => `node ${CLI} reset ${app.name}`;

    test.for([
      ['ran tests that used it', {}, () => `${query()}; ${REPORT}`, 0, /: used\n/],
      ['used it before a reset', { proof: 'strict' }, (app) => `${query()}; ${reset(app)}`, 0, /: used\n/],
      ['ran tests, and only reset it', {}, (app) => `${reset(app)}; ${REPORT}`, 1, /::error::.*not used/],
      ['ran no test', {}, () => 'true', 0, /::warning::.*not used/],
      ['ran no test, under strict', { proof: 'strict' }, () => 'true', 1, /::error::.*not used/],
    ])('the post step judges plain steps that %s', async ([, inputs, script, code, said]) => {
      const app = serverProject(POSTGRES);
      app.write({ 'junit-old.xml': FILES['green.txt'] });
      const setup = await app.action('setup', { profile: app.name, ...inputs });
      expect((await step(app, setup, script(app))).code).toBe(0);
      expect(await setup.post()).toMatchObject({ code, stdout: expect.stringMatching(said) });
      expect(app.containers()).toEqual([]);
    });

    test('the run action counts only its own command, and leaves the post step nothing to judge', async () => {
      const app = serverProject(POSTGRES);
      const setup = await app.action('setup', { profile: app.name });
      await step(app, setup, query());
      const runAction = (inputs) => app.action('run', { profile: app.name, command: 'true', ...inputs });
      expect(await runAction()).toMatchObject({ code: 0, stdout: expect.stringMatching(/::warning::.*not used/) });
      expect(await runAction({ 'expect-tests': 'true' })).toMatchObject({ code: 1 });
      expect(await setup.post()).toMatchObject({ code: 0, stdout: expect.not.stringContaining('used') });
    });
  });
});

describe('a file database', () => {
  const appOf = (more = '') =>
    project({ ...yamlProfiles({ db: `engine: sqlite\ndependencies: []\n${more}` }), ...FILES });
  const python = (sql) => `python3 -c 'import os, sqlite3; sqlite3.connect(os.environ["DB_NAME"]).execute("${sql}")'`;

  test.for([
    ['written', python('create table t (id int)'), 'used'],
    ['only read', python('select * from sqlite_master'), 'used'],
    ['untouched', REPORT, 'unknown'],
  ])('that is %s', async ([, script, use], context) => {
    need(context, 'python3');
    expect(await run(appOf(), script)).toMatchObject({ code: 0, use });
  });

  test("that is the project's own is used once it is written", async (context) => {
    need(context, 'python3');
    const app = appOf('url: jdbc:sqlite:own.db');
    expect((await run(app, 'touch own.db-notes')).use).toBe('unknown');
    expect((await run(app, python('create table t (id int)'))).use).toBe('used');
  });
});

test('an embedded database in memory is unknown without a test JVM', async () => {
  expect(await run(project({ ...yamlProfiles({ db: BARE }), ...FILES }), REPORT)).toMatchObject({
    code: 0,
    use: 'unknown',
  });
});

describe('the next database', () => {
  allNeed('engine');

  test('is not started early on a port that the present one has, or that its URL names', async () => {
    // A port of this test's own stands for 5432, so that other tests' servers do not get in the way.
    const port = 19_000 + (process.pid % 1000);
    const profile = (name) =>
      `dependencies: []\nurl: jdbc:postgresql://localhost:${port}/${name}\nusername: app\npassword: app`;
    const app = project({ ...yamlProfiles({ a: BARE, b: profile('b'), c: profile('c'), d: profile('d') }), ...FILES });
    const own = query('select 1', `postgresql://app:app@127.0.0.1:${port}/$DB_PROFILE`);
    const script = `if [ $DB_PROFILE = a ]; then sleep 4; ! node -e 'require("net").connect(${port}).end()'; else ${own}; fi`;
    const { code, all } = await app.cli(['run', '--', 'sh', '-ec', script]);
    expect(code, all).toBe(0);
  });

  test('starts anew if the present tests have used it', async () => {
    const app = serverProject(POSTGRES);
    app.write(yamlProfiles({ a: BARE }));
    const port = `$(docker port $(docker ps -qf name=${app.name}) | sed 's/.*://')`;
    const dirty = query('create table dirt (id int)', `postgresql://app:app@127.0.0.1:${port}/app`);
    const watched = 'ls $DB_MATRIX_HOME/state/set-ups/*/watch.json | wc -l';
    const first = `until [ $(${watched}) = 2 ]; do sleep 0.1; done; ${dirty}`;
    const script = `if [ $DB_PROFILE = a ]; then ${first}; else ${query('create table dirt (id int)')}; fi`;
    expect(await app.cli(['run', '--', 'sh', '-ec', script])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('so it starts anew'),
    });
  });

  test('runs its init on a shared external server only after the present tests', async () => {
    const server = await serverProject(POSTGRES).up();
    const profile = `dependencies: []\nurl: ${server['jdbc-url']}\nusername: app\npassword: app\ninit: [a.sql]`;
    const app = project({
      ...yamlProfiles({ a: profile, b: profile }),
      ...FILES,
      'databases/a/a.sql': 'create table of_a (id int)',
      'databases/b/a.sql': 'drop table of_a; create table of_b (id int)',
    });
    const script = `sleep 1; node query.cjs "$DATABASE_URL" "select * from of_$DB_PROFILE"`;
    expect((await run(app, script, '--containers', 'never', '--modify-external')).code).toBe(0);
  });
});
