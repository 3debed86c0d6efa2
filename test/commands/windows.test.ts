// The bundles on Node for Windows, under Wine. It has no Java, no bash, and no PostgreSQL that starts.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { WINDOWS } from '../rig/places.mjs';
import { repository, writeTree } from '../support/files.ts';
import { junit } from '../support/junit.ts';
import { allNeed } from '../support/needs.ts';
import { BARE, project, until, yamlProfiles } from '../support/project.ts';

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

test('after a kill, down restores the file', async () => {
  const waits =
    "require('fs').writeFileSync('started', ''); setInterval(() => require('fs').existsSync('over') && process.exit(), 50); setTimeout(process.exit, 60000)";
  const app = windowsProject({ ...yamlProfiles({ a: BARE }), 'app.properties': ORIGINAL, 'waits.js': waits });
  const run = app.start(['run', '--augment', 'app.properties', '--', 'node', 'waits.js']);
  await until(() => app.has('started'));
  run.child.kill('SIGKILL');
  await run.done;
  expect(app.read('app.properties')).not.toBe(ORIGINAL);
  const { code, all } = await app.cli(['down']);
  app.write({ over: '' });
  expect([code, app.read('app.properties')], all).toEqual([0, ORIGINAL]);
});
