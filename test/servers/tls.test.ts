import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { issue } from '../../src/servers/tls/issue.ts';
import { trustStoreOf } from '../../src/servers/tls/trust-store.ts';
import { CACHE } from '../rig/places.mjs';
import { nativeTraces } from '../rig/traces.mjs';
import { databaseProject, docker, sql } from '../support/engine.ts';
import { repository } from '../support/files.ts';
import { NATIVE, withWarmStore } from '../support/native.ts';
import { allNeed, need } from '../support/needs.ts';
import { exec } from '../support/project.ts';

allNeed('server builds');

const CLIENTS = path.join(repository, 'test/fixtures/clients/tls');
const NODE_PATH = [path.join(CACHE, 'npm/node_modules'), path.join(repository, 'node_modules')].join(path.delimiter);
const IS_ENCRYPTED = 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()';

/** What each real client says, by its label, when it has only the variables that set-up has exported. */
async function outcomesWith(variables) {
  const commands = [
    [path.join(CACHE, 'venv/bin/python'), 'reach.py'],
    [process.execPath, 'reach.cjs'],
    ['go', 'run', '.'],
    ['java', '-cp', variables.DB_CLASSPATH, 'Reach.java'],
  ];
  // The stand-in for MySQL is so old that it exchanges keys only by RSA.
  const ofGo = { GOPROXY: 'off', CGO_ENABLED: '0', GODEBUG: 'tlsrsakex=1' };
  const options = { cwd: CLIENTS, env: { ...process.env, NODE_PATH, ...ofGo, ...variables } };
  const results = await Promise.all(commands.map(([program, ...args]) => exec(program, args, options)));
  for (const { code, all } of results) expect(code, all).toBe(0);
  const lines = results.flatMap(({ stdout }) => [...stdout.matchAll(/^REACHED ([\w-]+)=(.*)/gm)]);
  return Object.fromEntries(lines.map(([, label, outcome]) => [label, outcome]));
}

const OF_POSTGRES = ['libpq', 'pgx'].flatMap((client) =>
  ['variables', 'url', 'dsn'].map((form) => `${client}-${form}`),
);
const OF_MYSQL = ['pymysql-sqlalchemy', 'go-sql-driver', 'jdbc'];
const PYMYSQL = 'url-scheme: mysql+pymysql';

test.for([
  ['postgresql', 'native: always', [...OF_POSTGRES, 'pg-variables', 'pg-url', 'jdbc']],
  ['mariadb', `native: always\n${PYMYSQL}`, [...OF_MYSQL, 'npm-mariadb']],
  ['mysql', `native: never\n${PYMYSQL}`, [...OF_MYSQL, 'pymysql-django', 'mysql2']],
])('each client of %s verifies the server, and refuses it with another CA', async ([engine, more, labels], context) => {
  need(context, 'go', 'java', 'django-admin', 'npm clients', ...(engine === 'mysql' ? ['engine'] : []));
  const app = databaseProject(`engine: ${engine}\ntls: true\n${more}`);
  app.env.DB_MATRIX_HOME = path.join(app.top, 'the störe');
  if (engine !== 'mysql') withWarmStore(app, engine);
  app.write({ 'go.mod': '' });
  const { code, all, exported, post } = await app.action('setup', { profile: app.name });
  context.onTestFinished(post);
  expect(code, all).toBe(0);
  const each = (outcome) => Object.fromEntries(labels.map((label) => [label, outcome]));
  expect(await outcomesWith(exported)).toEqual(each('encrypted'));

  const { ca } = await issue(['127.0.0.1']);
  writeFileSync(exported.DB_CA_FILE, ca);
  writeFileSync(exported.DB_CA_FILE.replace(/pem$/, 'jks'), trustStoreOf(ca));
  // MariaDB proves its certificate by the password too, which this client accepts.
  const byPassword = engine === 'mariadb' ? { 'npm-mariadb': 'encrypted' } : {};
  expect(await outcomesWith(exported)).toEqual({ ...each('refused'), ...byPassword });
});

/** The files below these directories that hold a private key, each with its mode. */
async function keysIn(...directories) {
  const { stdout } = await exec('grep', ['-rlI', '--', '-----BEGIN PRIVATE KEY', ...directories]);
  const files = stdout.split('\n').filter(Boolean);
  return files.map((file) => execFileSync('stat', ['-c', '%a', file], { encoding: 'utf8' }).trim());
}

test.for(['always', 'never'])(
  'with native: %s, it serves no-wait, init, migrate, copies and reset, and its key is private and then gone',
  async (native, context) => {
    need(context, 'psql', ...(native === 'never' ? ['engine'] : []));
    const profile = `url: jdbc:postgresql://localhost/app?sslmode=require&ApplicationName=own
tls: true
dependencies: []
native: ${native}
workers: 1
fresh: true
init: a.sql
migrate: psql "$DATABASE_URL" -c "CREATE TABLE migrated AS ${IS_ENCRYPTED}"
env: { OWN: "\${db.ca-file}" }`;
    const app = withWarmStore(
      databaseProject(profile, { 'a.sql': `CREATE TABLE loaded AS ${IS_ENCRYPTED}` }),
      'postgresql',
    );
    const caFile = (await app.up('--no-wait', '--reuse-init'))['ca-file'];
    const ca = readFileSync(caFile, 'utf8');
    const outputs = await app.up();
    expect(outputs['jdbc-url']).toMatch(/\?ApplicationName=own&sslmode=verify-full&sslrootcert=\/[^&]+$/);

    // After a change to a script, only a new server will do, and the role is gone.
    await sql(outputs, 'CREATE ROLE more');
    const { stdout, all } = await app.shell(`eval "$(db-matrix up ${app.name} --shell)"; unset PGSSLMODE PGSSLROOTCERT
      echo ';' >> databases/${app.name}/a.sql; db-matrix reset ${app.name} >&2
      for url in "$DATABASE_URL" "$DATABASE_URL_1" "$(db-matrix fresh ${app.name})"; do
        psql -At "$url" -c "SELECT *, (${IS_ENCRYPTED}), to_regrole('more') FROM loaded, migrated"
      done; cat "$OWN"`);
    expect(stdout, all).toBe(`${'t|t|t|\n'.repeat(3)}${ca}`);

    const ofServer = [...new Set(nativeTraces(app.env.DB_MATRIX_HOME))].flatMap((name) => [
      `/tmp/${name}`,
      `/dev/shm/${name}`,
    ]);
    const places = [app.env.DB_MATRIX_HOME, app.root, ...ofServer.filter(existsSync)];
    expect(await keysIn(...places)).toEqual(native === 'always' ? ['600', '600'] : ['600']);
    if (native === 'never') {
      const [id] = app.containers();
      expect(docker('exec', id, 'stat', '-c', '%U %a', '/tmp/db-matrix-server.pem')).toBe('postgres 600');
      expect(docker('inspect', id)).not.toMatch(/PRIVATE KEY|db-matrix-seed/);
    }
    await app.cli(['down']);
    expect([await keysIn(...places), existsSync(caFile)]).toEqual([[], false]);
  },
);

test("MariaDB's own tools, its workers' databases and the fresh ones have it too", async () => {
  const profile = `engine: mariadb
${NATIVE}tls: true
clients: true
workers: 1
fresh: true
server-settings: { require_secure_transport: ON }
migrate: mariadb "$DB_NAME" -e 'CREATE TABLE migrated (i int)'`;
  const app = withWarmStore(databaseProject(profile), 'mariadb');
  app.write({ 'other.pem': (await issue(['127.0.0.1'])).ca });
  const script = `for url in "$DATABASE_URL_1" "$(db-matrix fresh ${app.name})"; do
      DB_ENGINE=mysql DB_ENGINE_URL=$url NODE_PATH=${NODE_PATH} node ${CLIENTS}/reach.cjs
    done
    mariadb-dump "$DB_NAME" | grep -c 'CREATE TABLE'
    cp other.pem "$DB_CA_FILE"; mariadb -e 'SELECT 1' 2>&1 | grep -c certificate; db-matrix down`;
  const { stdout, all } = await app.shell(`eval "$(db-matrix up ${app.name} --shell)"; ${script}`);
  expect(stdout, all).toBe(`${'REACHED mysql2=encrypted\n'.repeat(2)}1\n1\n`);
});

test("a job keeps the CAs that it had, also after the post step, and the server's work is counted", async () => {
  const app = withWarmStore(databaseProject(`engine: postgresql\ntls: true\n${NATIVE}`), 'postgresql');
  const { ca: own } = await issue(['proxy']);
  app.write({ 'own.pem': own });
  const env = { NODE_EXTRA_CA_CERTS: app.file('own.pem') };
  const { exported, outputs, post } = await app.action('setup', { profile: app.name }, { env });
  expect(readFileSync(exported.NODE_EXTRA_CA_CERTS, 'utf8')).toBe(readFileSync(exported.DB_CA_FILE, 'utf8') + own);
  await sql(outputs, 'CREATE TABLE t (i int)');
  expect(await post()).toMatchObject({ exported: env, all: expect.stringMatching(/: used\n.*the server counted/) });
});

test.for([
  ['postgresql', 'sslmode=require', /asks for TLS, and the server has none/],
  ['postgresql', 'sslmode=verify-full&sslrootcert=missing.pem', /cannot be read.*missing\.pem/],
  ['mariadb', 'sslMode=verify-full', /certificate, and that fails/],
])('without it, %s with %s fails with no wait for the time limit', async ([engine, query, cause]) => {
  // A key of MariaDB's own takes seconds to make.
  const { certificate, key } = await issue(['127.0.0.1']);
  const app = withWarmStore(databaseProject(''), engine);
  app.write({ '../own.pem': certificate + key });
  execFileSync('chmod', ['755', app.top]);
  const file = path.join(app.top, 'own.pem');
  const settings = engine === 'mariadb' ? `server-settings: { ssl_cert: ${file}, ssl_key: ${file} }` : '';
  app.write({
    [`databases/${app.name}/profile.yml`]: `url: jdbc:${engine}://localhost/app?${query}\n${NATIVE}${settings}`,
  });
  const { code, stderr } = await app.cli(['up', app.name, '--timeout', '3600']);
  expect([code, stderr]).toEqual([1, expect.stringMatching(cause)]);
  expect([stderr, nativeTraces(app.env.DB_MATRIX_HOME)]).toEqual([expect.stringContaining('"tls: true"'), []]);
});
