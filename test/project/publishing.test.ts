import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { centralOfMaven, mavenHomeOf } from '../../src/languages/jvm/repositories/maven-home.ts';
import { tool } from '../rig/places.mjs';
import { MAVEN_OFFLINE } from '../support/builds.ts';
import { repository, scratch } from '../support/files.ts';
import { need } from '../support/needs.ts';
import { exec, project } from '../support/project.ts';
import { SELF } from '../workflows/act.ts';

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
const projectFiles = () =>
  run(repository, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
    .split('\n')
    .filter((name) => existsSync(path.join(repository, name)));

/** A git repository of the project as it now stands. */
function clone() {
  const directory = scratch();
  for (const name of projectFiles()) cpSync(path.join(repository, name), path.join(directory, name));
  run(directory, 'git', 'init');
  run(directory, 'git', 'add', '--all');
  run(directory, 'git', '-c', 'user.name=n', '-c', 'user.email=n@example.invalid', 'commit', '--message', 'all');
  return directory;
}

/** Installs with the README's own line, and gives the command. The cache is empty, so a dependency would fail. */
function install(npm, from) {
  const readme = readFileSync(path.join(repository, 'README.md'), 'utf8');
  const flags = /`npm install (.*) github:\S+`/.exec(readme)[1].split(' ');
  const prefix = scratch();
  run(prefix, ...npm, 'install', ...flags, '--offline', '--cache', scratch(), '--prefix', prefix, from);
  return path.join(prefix, 'bin/db-matrix');
}

const newerNpm = (name) => [tool('node24'), tool(name)];

// npm 12 needs --allow-git, and npm 11.12 refuses a global install if that is "root".
test("the README's line installs on npm 11 too", (context) => {
  need(context, 'node24', 'npm11');
  const command = install(newerNpm('npm11'), `git+file://${clone()}`);
  expect(run(repository, command, '--version')).toMatch(/^\d+\.\d+\.\d+$/);
});

test.for([
  ['npm pack', (source) => install(['npm'], path.join(source, run(source, 'npm', 'pack', '--silent')))],
  ['a git URL by npm 12', (source) => install(newerNpm('npm12'), `git+file://${source}`)],
])('installed from %s, db-matrix does the main job', async ([, installFrom], context) => {
  need(context, 'artifacts', 'mvn', 'node24', 'npm12');
  const command = installFrom(clone());
  const app = project();
  app.copy('examples/hibernate');
  const { stdout, all } = await exec(
    command,
    ['run', '--only', 'h2', '--json', '--', 'mvn', '-q', ...MAVEN_OFFLINE, 'test'],
    { cwd: app.root, env: app.env },
  );
  expect(stdout, all).toMatch(/"result": "success".*"tests": 6/s);
});

test('set-release renames the project everywhere, and can do so again', async () => {
  const directory = clone();
  symlinkSync(path.join(repository, 'node_modules'), path.join(directory, 'node_modules'));
  const read = (name) => readFileSync(path.join(directory, name), 'utf8');
  const [between, final] = [
    ['some', 'one'],
    ['acme', 'tools.x'],
  ].map((parts) => parts.join('/'));
  run(directory, 'node', 'scripts/set-release.mjs', between, '2.0.0');
  run(directory, 'node', 'scripts/set-release.mjs', final, '3.1.4');
  run(directory, 'node', 'scripts/build.mjs');

  expect((await exec('git', ['grep', '-lF', '-e', SELF, '-e', between], { cwd: directory })).stdout).toBe('');
  expect(read('.github/workflows/db-matrix.yml')).not.toContain(final);
  expect(read('docs/how-to/own-jobs.md')).toContain(`uses: ${final}/setup@v3\n`);
  expect(JSON.parse(read('package-lock.json')).packages[''].version).toBe('3.1.4');
  const [app, cli] = [project(), path.join(directory, 'dist/cli.js')];
  await app.cli(['init', 'h2'], { cli });
  expect([(await app.cli(['--version'], { cli })).stdout, app.read('.github/workflows/db-matrix.yml')]).toEqual([
    '3.1.4\n',
    expect.stringContaining(`${final}/.github/workflows/db-matrix.yml@v3\n`),
  ]);
  expect((await exec('node', ['scripts/set-release.mjs', 'nonsense', '1'], { cwd: directory })).code).toBe(2);
});

test("no file names a package registry's host", async (context) => {
  need(context, 'mvn');
  const hosts = [centralOfMaven(mavenHomeOf(tool('mvn'), {})), run(repository, 'npm', 'config', 'get', 'registry')].map(
    (url) => new URL(url).hostname,
  );
  const naming = (name) =>
    hosts.some(
      (host) => !/^(localhost|127\.)/.test(host) && readFileSync(path.join(repository, name), 'latin1').includes(host),
    );
  expect(projectFiles().filter(naming)).toEqual([]);
});

test('npm start names a missing JDK and Maven, and how to get them', async () => {
  const { code, stderr } = await exec(process.execPath, ['scripts/start.mjs'], { cwd: repository, env: { PATH: '' } });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/A JDK.*install.*\nMaven is missing.*install/)]);
});
