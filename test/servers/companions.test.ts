import { randomBytes } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { nativeTraces } from '../rig/traces.mjs';
import { containersOf, docker, POSTGRES } from '../support/engine.ts';
import { repository } from '../support/files.ts';
import { junit } from '../support/junit.ts';
import { NATIVE, withWarmStore } from '../support/native.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, exec, project, until, yamlProfiles } from '../support/project.ts';

const REDIS = 'image: redis:7\ncontainer: { port: 6379 }\ncompanion: true\n';
/** `node ask.cjs URL STATEMENT` prints the answer. */
const ASK = `const [url, statement] = process.argv.slice(2);
const library = (name) => require(${JSON.stringify(path.join(repository, 'node_modules'))} + '/' + name);
(async () => {
  if (url.startsWith('redis://')) {
    const socket = require('net').connect(new URL(url).port, new URL(url).hostname);
    socket.write(statement + '\\r\\n');
    return socket.once('data', (answer) => { console.log(String(answer).trim()); socket.end(); });
  }
  const isPostgres = url.startsWith('postgres');
  const client = isPostgres ? new (library('pg').Client)(url) : await library('mysql2/promise').createConnection(url);
  await client.connect();
  const result = await client.query(statement);
  for (const row of isPostgres ? result.rows : result[0]) console.log(Object.values(row).join());
  await client.end();
})()`;
const REPORT = 'cp green.txt junit.xml';

/** In the profiles, `@` stands for a prefix that no other test on the engine has. */
function projectOf(profiles, files = {}) {
  const prefix = `w${randomBytes(5)
    .toString('hex')
    .replace(/\d/g, (digit) => 'ghijklmnop'[digit])}-`;
  const named = (text) => text.replace(/@(?=[a-z])/g, prefix);
  const all = { ...yamlProfiles(profiles), ...files };
  const app = project({
    'ask.cjs': ASK,
    'green.txt': junit({ t: 'pass' }),
    ...Object.fromEntries(Object.entries(all).map(([file, text]) => [named(file), named(text)])),
  });
  const withLabels = (...list) =>
    Object.keys(profiles).flatMap((name) =>
      docker(...list, '--quiet', '--filter', `label=db-matrix.profile=${named(name)}`)
        .split('\n')
        .filter(Boolean),
    );
  return {
    ...app,
    named,
    async run(name, script) {
      const { code, all, json } = await app.cli([
        'run',
        '--json',
        '--only',
        named(name),
        '--',
        'sh',
        '-ec',
        named(script),
      ]);
      return { code, all, ...json().details[named(name)] };
    },
    ask: async (url, statement) => (await exec('node', ['ask.cjs', url, statement], { cwd: app.root })).stdout.trim(),
    left: () => [
      ...withLabels('ps', '--all'),
      ...withLabels('network', 'ls'),
      ...readdirSync(path.join(app.env.DB_MATRIX_HOME, 'state', 'set-ups')),
    ],
  };
}

describe('containers', () => {
  allNeed('engine');

  test('PostgreSQL with Redis: both serve the tests, with no Java, and each use and log is shown', async () => {
    const app = projectOf({
      '@app': `${POSTGRES}with: [@cache, @idle]\nproof: strict\nenv: { CACHE: "\${with.@cache.url}" }`,
      '@cache': REDIS,
      '@idle': REDIS,
    });
    const script = `node ask.cjs $CACHE ping; node ask.cjs $DATABASE_URL 'select 6 * 7'; ${REPORT}`;
    const result = await app.run('@app', script);
    expect(result).toMatchObject({ code: 0, use: 'used', all: expect.stringMatching(/\+PONG\n42\n/) });
    expect(result.with).toEqual({ [app.named('@cache')]: { use: 'used' }, [app.named('@idle')]: { use: 'unused' } });
    expect(app.read(app.named('.db-matrix/@app/database.@cache.log'))).toContain('Ready to accept connections');
    expect((await app.cli(['report'])).stdout).toContain(app.named('; @cache: used; @idle: unused'));
    expect(app.left()).toEqual([]);
  });

  test('a companion that dies makes the run red, and is named', async () => {
    const app = projectOf({ '@app': `${BARE}proof: off\nwith: @cache`, '@cache': REDIS });
    const result = await app.run('@app', `docker stop -t 0 $(docker ps -qf name=@cache); ${REPORT}`);
    expect(result).toMatchObject({
      code: 1,
      reasons: [expect.stringContaining(app.named('"@cache" exited with code'))],
    });
    expect(app.left()).toEqual([]);
  });

  test.for([[[]], [['--no-wait']]])('one that fails to start is named, and nothing is left (%s)', async ([flags]) => {
    const broken = REDIS.replace('6379', '6379, args: [redis-server, --no-such-option]');
    const app = projectOf({ '@app': `${BARE}with:\n- @cache\n- @broken`, '@cache': REDIS, '@broken': broken });
    if (flags.length > 0) expect((await app.cli(['up', app.named('@app'), ...flags])).code).toBe(0);
    const { code, stderr } = await app.cli(['up', app.named('@app')]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/-broken" \(redis:7\) exited .*no-such-option/s)]);
    expect(app.left()).toEqual([]);
  });

  test('a service is not ready before it listens', async () => {
    const late = REDIS.replace('6379', `6379, args: [sh, -c, 'sleep 1; exec redis-server --protected-mode no']`);
    const app = projectOf({ '@late': late });
    const { url } = (await app.cli(['up', app.named('@late'), '--json'])).json();
    expect(await app.ask(url, 'ping')).toBe('+PONG');
  });

  test('they start in the background, are emptied by reset, and are found again when their state is gone', async () => {
    const cache = `${REDIS}env: { CACHE: "\${db.url}" }`;
    const app = projectOf({ '@app': `${BARE}with:\n- @cache\n- @idle`, '@cache': cache, '@idle': REDIS });
    const name = app.named('@app');
    const [, url] = /export CACHE=(.*)/.exec((await app.cli(['up', name, '--no-wait', '--shell'])).stdout);
    expect((await app.cli(['up', name])).stderr).toContain(app.named('"@cache" is ready: redis:7'));
    await app.ask(url, 'set a 1');
    expect(await app.ask(url, 'dbsize')).toBe(':1');
    expect((await app.cli(['reset', name])).code).toBe(0);
    expect(await app.ask(url, 'dbsize')).toBe(':0');

    await app.cli(['down', 'nothing-of-this-name']);
    expect(containersOf(app.named('@cache'))).toHaveLength(1);
    const setUps = path.join(app.env.DB_MATRIX_HOME, 'state', 'set-ups');
    for (const each of readdirSync(setUps)) rmSync(path.join(setUps, each), { recursive: true });
    expect((await app.cli(['down'])).code).toBe(0);
    expect(app.left()).toEqual([]);
  });

  const pgbouncerIni = (host) => `[databases]
app = host=${host} user=app password=app
[pgbouncer]
listen_addr = *
listen_port = 6432
auth_type = any
server_login_retry = 0
pool_mode = transaction
unix_socket_dir =
`;

  test("PostgreSQL behind PgBouncer: the proof is the server's, and nothing of ours counts", async () => {
    const pool = `${POSTGRES}image: edoburu/pgbouncer:latest
container: { port: 6432, files: { /etc/pgbouncer/pgbouncer.ini: pgbouncer.ini } }
companion: true`;
    // The pooler has no TLS, and must be reached although the tests' PGSSLMODE demands it.
    const app = projectOf(
      { '@app': `${POSTGRES}tls: true\nwith: @pool\nenv: { DATABASE_URL: "\${with.@pool.url}" }`, '@pool': pool },
      { 'databases/@pool/pgbouncer.ini': pgbouncerIni('@app') },
    );
    const busy = await app.run('@app', `node ask.cjs $DATABASE_URL 'create table t (id int)'; ${REPORT}`);
    expect(busy).toMatchObject({ code: 0, use: 'used', with: { [app.named('@pool')]: { use: 'used' } } });
    const idle = await app.run('@app', `sleep 1.5; ${REPORT}`);
    expect(idle).toMatchObject({ code: 1, use: 'unused', with: { [app.named('@pool')]: { use: 'unused' } } });
    expect(app.left()).toEqual([]);
  });

  test('a streaming replica starts once its primary is ready, verifies it, and follows it', async () => {
    const primary = `${POSTGRES}version: 17
tls: true
init: schema.sql
container: { files: { /docker-entrypoint-initdb.d/replication.sql: replication.sql } }
companion: true`;
    const replica = `${POSTGRES}version: 17
with: @primary
env: { PRIMARY: "\${with.@primary.url}" }
container:
  options: [--user=postgres]
  env: { PRIMARY: "\${with.@primary.url}" }
  args: [sh, -c, 'pg_basebackup -d "$PRIMARY" -D /tmp/data -R -c fast && exec postgres -D /tmp/data']`;
    const app = projectOf(
      { '@primary': primary, '@replica': replica },
      {
        'databases/@primary/schema.sql': 'create table t (id int); insert into t values (1)',
        'databases/@primary/replication.sql':
          "copy (select where false) to program 'echo host replication all all md5 >> pg_hba.conf'",
      },
    );
    const script = `node ask.cjs $DATABASE_URL 'select pg_is_in_recovery(), id from t'
node ask.cjs $DATABASE_URL 'show primary_conninfo'
node ask.cjs $PRIMARY 'insert into t values (2)'
until node ask.cjs $DATABASE_URL 'select id from t' | grep 2; do sleep 0.1; done; ${REPORT}`;
    expect(await app.run('@replica', script)).toMatchObject({
      code: 0,
      use: 'used',
      all: expect.stringMatching(/true,1\n.*sslmode=.?verify-full.*\n2\n/),
      with: { [app.named('@primary')]: { use: 'used' } },
    });
    expect(app.left()).toEqual([]);
  });
});

test('PostgreSQL with MariaDB need no Docker, and the next command clears both after a kill', async (context) => {
  need(context, 'server builds');
  const profiles = {
    pg: `engine: postgresql\n${NATIVE}with: maria\nenv: { OTHER: "\${with.maria.url}" }`,
    maria: `engine: mariadb\n${NATIVE}tls: true\npassword: \${env.SECRET}\nmigrate: node ask.cjs "$DATABASE_URL" 'select 1' > migrated`,
  };
  const files = { ...yamlProfiles(profiles), 'ask.cjs': ASK, 'green.txt': junit({ t: 'pass' }) };
  const env = { DB_MATRIX_ENGINE: 'none', SECRET: 'the-companions-secret' };
  const app = withWarmStore(project(files, { env }), 'postgresql', 'mariadb');
  const script = `echo $OTHER; node ask.cjs $OTHER 'select version()'; node ask.cjs $DATABASE_URL 'select 1'; ${REPORT}`;
  const { code, all, json } = await app.cli(['run', '--only', 'pg', '--json', '--', 'sh', '-ec', script]);
  expect([code, json().details.pg.with, app.read('migrated')]).toEqual([0, { maria: { use: 'used' } }, '1\n']);
  expect(all).toMatch(/app:\*\*\*@.*-MariaDB/s);

  const killed = app.start(['run', '--only', 'pg', '--', 'sh', '-c', 'touch started; sleep 600']);
  await until(() => app.has('started'));
  killed.child.kill('SIGKILL');
  await killed.done;
  await app.cli(['down']);
  expect(nativeTraces(app.env.DB_MATRIX_HOME)).toEqual([]);
});
