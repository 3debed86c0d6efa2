// The bundles on Node for Windows, under Wine. It has no Java and no bash.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { MAVEN_ARTIFACTS, WINDOWS } from '../rig/places.mjs';
import { sql } from '../support/engine.ts';
import { repository, writeTree } from '../support/files.ts';
import { junit } from '../support/junit.ts';
import { NATIVE } from '../support/native.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, project, until, yamlProfiles } from '../support/project.ts';
import { freePort, mavenRepository } from '../support/servers.ts';

// Wine looks at the network as it starts, so it runs only inside the private one.
allNeed('private engine', 'Windows programs');

const WINE = { PATH: process.env.PATH, WINEPREFIX: WINDOWS, WINEDEBUG: '-all', WINEPATH: 'C:\\' };
const onWindows = (file) => `Z:${file.replaceAll('/', '\\')}`;
let hasStarted = false;
afterAll(() => hasStarted && execFileSync('wineserver', ['-w'], { env: WINE }));

/** A project, a store and our own files, each with a space in its path. */
function windowsProject(files) {
  const app = project(files, { name: 'my project' });
  const dist = path.join(app.top, 'db matrix');
  cpSync(path.join(repository, 'dist'), dist, { recursive: true });
  const env = { ...WINE, DB_MATRIX_HOME: onWindows(path.join(app.top, 'my store')), DB_MATRIX_ENGINE: 'none' };
  let count = 0;
  // Node under Wine cannot write to a pipe of ours.
  const start = (args, { bundle = 'cli.js', env: more = {} } = {}) => {
    hasStarted = true;
    const [input, file] = [openSync(app.file('.git/HEAD')), path.join(app.top, `output-${count++}`)];
    const output = openSync(file, 'w');
    const command = ['C:\\node.exe', onWindows(path.join(dist, bundle)), ...args];
    const child = spawn('wine', command, { cwd: app.root, env: { ...env, ...more }, stdio: [input, output, output] });
    for (const descriptor of [input, output]) closeSync(descriptor);
    return { child, done: once(child, 'exit').then(([code]) => ({ code, all: readFileSync(file, 'utf8') })) };
  };
  return { ...app, start, cli: (...args) => start(...args).done };
}

const ORIGINAL = 'mine=1\r\n';
const TESTS = `const fs = require('fs');
fs.writeFileSync('seen.json', JSON.stringify({ args: process.argv.slice(2), file: fs.readFileSync('app.properties', 'utf8'), env: process.env }));
fs.writeFileSync('junit.xml', ${JSON.stringify(junit({ t: 'pass' }))});`;

test('the scan finds the profiles', async () => {
  const app = windowsProject({
    ...yamlProfiles({ a: BARE, b: 'engine: postgresql\r\ninit: [sql/*.sql]\r\n' }),
    'databases/b/sql/1.sql': '',
    out: '',
  });
  const env = { GITHUB_WORKSPACE: onWindows(app.root), GITHUB_OUTPUT: onWindows(app.file('out')) };
  const { code, all } = await app.cli([], { bundle: 'scan.js', env });
  expect([code, app.read('out')], all).toEqual([0, expect.stringContaining('["a","b"]')]);
});

test('run starts a batch file with no --, augments and restores, and gives Maven forward slashes', async () => {
  const app = windowsProject({
    ...yamlProfiles({ a: BARE }),
    'pom.xml': '<project/>',
    'app.properties': ORIGINAL,
    'tests.js': TESTS,
    'my tests.cmd': '@node tests.js %*\r\n',
  });
  const { code, all } = await app.cli([
    'run',
    '--augment',
    'app.properties',
    '--proof',
    'off',
    '.\\my tests.cmd',
    '--json',
    'a b',
  ]);
  expect([code, app.read('app.properties')], all).toEqual([0, ORIGINAL]);
  expect(all).toMatch(/a +passed/);
  const { args, file, env } = JSON.parse(app.read('seen.json'));
  expect([args, file]).toEqual([['--json', 'a b'], expect.stringContaining('hibernate.connection.url=jdbc')]);
  expect(env.MAVEN_OPTS).toMatch(/^-Dmaven.ext.class.path=[^\\ ]+\.jar$/);
});

test("a hook goes to Git's bash, and with none there is a message", async () => {
  const app = windowsProject(yamlProfiles({ a: `${BARE}hooks: { before: "seed \${db.profile}" }` }));
  expect(await app.cli(['up', 'a'])).toMatchObject({
    code: 1,
    all: expect.stringMatching(/no bash here[\s\S]*Git for Windows/),
  });

  const git = writeTree(path.join(app.top, 'Git for Windows'), {
    'cmd/git.cmd': '',
    'bin/bash.cmd': '@node "%~dp0bash.js" %*\r\n',
    'bin/bash.js': "console.log('bash got', process.argv.at(-1), process.env.DB_PROFILE)",
  });
  const { code, all } = await app.cli(['up', 'a'], { env: { WINEPATH: `C:\\;${onWindows(git)}\\cmd` } });
  expect([code, all]).toEqual([0, expect.stringContaining('bash got seed ${DB_PROFILE} a')]);
  expect((await app.cli(['down'])).code).toBe(0);
});

/** It holds a file open while it lives, and starts another that does the same, as Maven starts its forks. */
const BEATS = `const fs = require('fs'), name = process.argv[2];
if (name === 'outer') require('child_process').spawn(process.execPath, [__filename, 'inner'], { stdio: 'ignore', detached: true });
fs.openSync(name, 'w');
setTimeout(() => {}, 120000);`;
/** A file that a process has open cannot be had alone. */
const IS_HELD = `try { require('fs').openSync(process.argv[2], 0x10000000); } catch { process.exit(3); }`;

test('a kill ends the tests and all that they have started, and down restores the file', async () => {
  const app = windowsProject({
    ...yamlProfiles({ a: BARE }),
    'app.properties': ORIGINAL,
    'beats.js': BEATS,
    'tests.cmd': '@node beats.js outer\r\n',
  });
  writeTree(path.join(app.top, 'db matrix'), { 'is-held.js': IS_HELD });
  const isAlive = async (name) => (await app.cli([name], { bundle: 'is-held.js' })).code === 3;
  const run = app.start(['run', '--augment', 'app.properties', '--', '.\\tests.cmd']);
  await until(() => app.has('inner'));
  expect(await isAlive('inner')).toBe(true);
  run.child.kill('SIGKILL');
  await run.done;
  for (let tries = 0; (await isAlive('inner')) || (await isAlive('outer')); tries++) expect(tries).toBeLessThan(20);
  expect(app.read('app.properties')).not.toBe(ORIGINAL);
  const { code, all } = await app.cli(['down']);
  expect([code, app.read('app.properties')], all).toEqual([0, ORIGINAL]);
});

test("PostgreSQL comes up, serves and goes; and down leaves alone a process that has got a server's id", async (context) => {
  need(context, 'server builds');
  const { url } = await mavenRepository(MAVEN_ARTIFACTS);
  const port = await freePort();
  const profile = `tls: true\nengine: postgresql\nversion: 14.5\nurl: jdbc:postgresql://localhost:${port}/app\n${NATIVE}repositories: [${url}]`;
  const app = windowsProject(yamlProfiles({ db: profile }));
  const login = {
    engine: 'postgresql',
    host: '127.0.0.1',
    port,
    username: 'app',
    password: 'app',
    database: 'app',
    'jdbc-url': `jdbc:postgresql://127.0.0.1:${port}/app`,
  };
  const succeeds = async (...args) => {
    const { code, all } = await app.cli(args);
    expect(code, all).toBe(0);
    return all;
  };

  expect(await succeeds('up', 'db')).toContain('is ready: PostgreSQL 14.5 at');
  const aboutLetters = `select 'É' ilike 'é', cardinality(show_trgm('привет')), 'a' < 'B'`;
  expect(await sql(login, 'create extension pg_trgm', aboutLetters)).toEqual([['true', '7', 'true']]);
  expect(await sql(login, 'create table t as select 1 as i', 'select i from t')).toEqual([['1']]);
  const setUps = path.join(app.top, 'my store/state/set-ups');
  cpSync(setUps, `${setUps}-before`, { recursive: true });
  await succeeds('down');
  await expect(sql(login)).rejects.toThrow(/ECONNREFUSED/);

  // The state is as a restart leaves it, and another process has the id.
  const WAITS =
    "require('fs').writeFileSync('pid', String(process.pid)); setInterval(() => require('fs').existsSync('over') && process.exit(7), 50); setTimeout(process.exit, 120000)";
  writeTree(path.join(app.top, 'db matrix'), { 'waits.js': WAITS });
  const stranger = app.start([], { bundle: 'waits.js' });
  const pid = await until(() => app.has('pid') && app.read('pid'));
  cpSync(`${setUps}-before`, setUps, { recursive: true });
  for (const name of readdirSync(setUps, { recursive: true }).filter((each) => each.endsWith('.json'))) {
    const file = path.join(setUps, name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(/"pid":\d+/g, `"pid":${pid}`));
  }
  await succeeds('down');
  app.write({ over: '' });
  expect([(await stranger.done).code, readdirSync(setUps)]).toEqual([7, []]);
});
