// A native server on a machine that is not as it should be works all the same, or its error names the true cause.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, rmSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { native as nativeMysql } from '../../src/engines/mysql/native.ts';
import { remedyFor } from '../../src/servers/native/causes.ts';
import { MAVEN_ARTIFACTS } from '../rig/places.mjs';
import { nativeTraces } from '../rig/traces.mjs';
import { databaseProject, sql } from '../support/engine.ts';
import { repository, writeTree } from '../support/files.ts';
import { NATIVE, withWarmStore } from '../support/native.ts';
import { allNeed, need } from '../support/needs.ts';
import { CLI, exec } from '../support/project.ts';
import { freePort, mavenRepository } from '../support/servers.ts';

allNeed('server builds');

const PG = `engine: postgresql\nversion: 18.3\n${NATIVE}`;
const entryOf = (app, part) => {
  const directory = path.join(app.env.DB_MATRIX_HOME, part);
  return path.join(directory, readdirSync(directory)[0]);
};

/** Runs a line of shell with mounts of its own, where `db-matrix` is a command. */
const withMounts = (app, line) =>
  exec('unshare', ['--mount', 'bash', '-ec', `db-matrix() { "${process.execPath}" "${CLI}" "$@"; }\n${line}`], {
    cwd: app.root,
    env: app.env,
  });

test('a store that has lost a file heals', async () => {
  const app = databaseProject(PG);
  const damages = [
    () => {},
    () => rmSync(path.join(entryOf(app, 'initialised'), 'global/pg_control')),
    () => truncateSync(path.join(entryOf(app, 'servers'), 'lib/postgresql/hstore.so'), 10),
    () => rmSync(path.join(entryOf(app, 'servers'), 'bin/postgres')),
  ];
  for (const damage of damages) {
    damage();
    expect(await sql(await app.up(), 'create extension hstore', "select 'a=>1'::hstore -> 'a'")).toEqual([['1']]);
    await app.cli(['down']);
  }
});

test.for(['postgresql', 'mariadb'])('%s gets another port, if its own is taken as it starts', async (engine) => {
  const port = await freePort();
  const app = withWarmStore(databaseProject(`url: jdbc:${engine}://localhost:${port}/app\n${NATIVE}`), engine);
  // Between our look at the port and the server's start comes the claim on it.
  const takesPort = `const fs = require('fs'), { writeFile } = fs.promises;
    fs.promises.writeFile = (file, ...rest) => {
      if (String(file).endsWith('/${port}')) require('net').createServer(() => fs.writeFileSync('reached', '')).listen(${port}, '127.0.0.1').unref();
      return writeFile(file, ...rest);
    };`;
  app.write({ 'takes-port.cjs': takesPort });
  app.env.NODE_OPTIONS = `--require ${app.file('takes-port.cjs')}`;
  const outputs = await app.up();
  expect([outputs.port === String(port), app.has('reached'), await sql(outputs, 'select 1')]).toEqual([
    false,
    false,
    [['1']],
  ]);
});

test('with noexec on the temporary directory and on the store, it runs from elsewhere', async (context) => {
  need(context, 'root');
  const app = databaseProject(PG);
  const { code, all } = await withMounts(
    app,
    `export TMPDIR=/mnt; mount -t tmpfs -o noexec tmpfs /mnt; export DB_MATRIX_HOME=/mnt/store; db-matrix run --proof off -- true`,
  );
  expect(code, all).toBe(0);
});

test.for([
  [
    'a read-only home',
    'mount -t tmpfs -o ro tmpfs /mnt; export DB_MATRIX_HOME=/mnt/store',
    /read-only.*DB_MATRIX_HOME/s,
  ],
  ['a full store', 'mount -t tmpfs -o size=20m tmpfs /mnt; export DB_MATRIX_HOME=/mnt/store', /disk is full/],
  [
    'a full temporary directory',
    'mount -t tmpfs -o size=90m tmpfs /mnt; export TMPDIR=/mnt; fallocate -l 12m /mnt/a',
    /disk is full/,
  ],
])('%s is named', async ([, mounts, cause], context) => {
  need(context, 'root');
  const app = databaseProject(PG);
  const { code, all } = await withMounts(app, `${mounts}; db-matrix run --tune=false -- true`);
  expect([code, all]).toEqual([1, expect.stringMatching(cause)]);
  expect([all.includes('    at '), nativeTraces(app.env.DB_MATRIX_HOME)]).toEqual([false, []]);
});

test('a user with no name is told so', async (context) => {
  need(context, 'root');
  const { url } = await mavenRepository(MAVEN_ARTIFACTS);
  const app = databaseProject(PG);
  cpSync(path.join(repository, 'dist'), path.join(app.top, 'dist'), { recursive: true });
  cpSync(process.execPath, path.join(app.top, 'node'));
  execFileSync('chown', ['-R', '54321', app.top]);
  const args = [path.join(app.top, 'dist/cli.js'), 'up', app.name, '--repositories', url];
  const { stderr } = await exec(path.join(app.top, 'node'), args, {
    cwd: app.root,
    env: app.env,
    uid: 54321,
    gid: 54321,
  });
  expect(stderr).toContain('needs a name for the user id 54321');
});

test('a library that cannot be loaded is named, at the first start and at a later one', async (context) => {
  need(context, 'root');
  const app = databaseProject(`engine: mariadb\n${NATIVE}`);
  const broken = writeTree(path.join(app.top, 'lib'), { 'libcrypt.so.1': '' });
  execFileSync('chmod', ['755', app.top]);
  const failsWith = async () => (await app.cli(['up', app.name], { env: { LD_LIBRARY_PATH: broken } })).stderr;
  expect(await failsWith()).toMatch(/lacks .*libcrypt\.so\.1.*libxcrypt-compat/);
  await app.up();
  await app.cli(['down']);
  expect(await failsWith()).toMatch(/lacks .*libcrypt\.so\.1.*libxcrypt-compat/);
});

test("Windows' silent exit for a missing library is explained", () => {
  expect([3221225781, -1073741515].map((code) => remedyFor('', code))).toEqual(
    Array(2).fill(expect.stringContaining('VCRUNTIME140')),
  );
});

test.for([
  ['8.0.11', 'win32', false],
  ['8.0.40', 'win32', true],
  ['9.1.0', 'win32', true],
  ['9.1.0', 'linux', false],
])('whether MySQL %s on %s is started with no monitor: %s', ([version, os, expected]) => {
  const places = { dataDirectory: 'data', scratchDirectory: 'scratch', username: 'a', password: 'a', database: 'a' };
  const request = {
    ...places,
    build: { home: 'home', program: 'mysqld', version },
    system: { os },
    serverSettings: {},
  };
  expect(nativeMysql.launch(request).command.includes('--no-monitor')).toBe(expected);
});

test('down works when TMPDIR is gone', async () => {
  const app = withWarmStore(databaseProject(PG), 'postgresql');
  app.env.TMPDIR = path.join(app.top, 'tmp');
  mkdirSync(app.env.TMPDIR);
  await app.up();
  rmSync(app.env.TMPDIR, { recursive: true });
  expect([(await app.cli(['down'])).code, nativeTraces(app.env.DB_MATRIX_HOME)]).toEqual([0, []]);
});
