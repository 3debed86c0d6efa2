import { cpSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { tool } from '../rig/places.mjs';
import { repository, scratch } from '../support/files.ts';
import { need } from '../support/needs.ts';
import { BARE, exec, project, yamlProfiles } from '../support/project.ts';

const PROFILES = {
  ...yamlProfiles({ pgsql: 'engine: postgresql\npassword: ${env.PW:-app}', h2: BARE, 'local/h2': BARE }),
  'sub/.keep': '',
};

test('list says where each profile comes from and what it shadows, from any directory', async () => {
  expect((await project(PROFILES).cli(['list', '--ignore', 'pg*'], { cwd: 'sub' })).stdout).toBe(
    `Profile  Engine      Source     From                            Notes
h2       h2          embedded   databases/local/h2/profile.yml  shadows databases/h2/profile.yml
pgsql    postgresql  container  databases/pgsql/profile.yml     skipped (ignore: pg*)
`,
  );
});

test.for([[['--no-export-env']], [['--export-env', 'false']], [['--export-env=false']]])(
  '%j turns an input off',
  async ([flags]) => {
    const { stdout } = await project(PROFILES).cli(['up', '--tune', 'h2', ...flags, '--shell']);
    expect(stdout.match(/^export \w+/gm)).toEqual([
      'export DB_MATRIX_HANDOFF',
      'export MAVEN_OPTS',
      'export GRADLE_OPTS',
    ]);
  },
);

test('what is up can be reset and taken down from any directory of the repository', async () => {
  const app = project(PROFILES);
  await app.cli(['up', 'h2']);
  for (const command of ['reset', 'down']) expect((await app.cli([command, 'h2'], { cwd: 'sub' })).code).toBe(0);
  expect(app.setUps()).toEqual([]);
});

test('check tells every problem of every profile', async () => {
  const app = project({
    ...yamlProfiles({ a: 'engin: h2', b: 'engine: h2\npassword: ${env.UNSET}' }),
    'databases/c/matrix.gradle': '\nif (x) jdbcDependency y',
  });
  const { code, stdout, stderr } = await app.cli(['check']);
  expect([code, stdout]).toEqual([2, 'Profiles: 3. Errors: 2. Warnings: 1.\n']);
  expect(stderr.match(/^\w+: \S+/gm)).toEqual([
    'error: databases/a/profile.yml:1:',
    'error: databases/c/matrix.gradle:2:',
    'warning: databases/b/profile.yml:2:',
  ]);
  expect((await app.cli(['check', '--only', 'b'])).code).toBe(0);
});

test('init gives a first matrix and a workflow, and overwrites nothing', async (context) => {
  const app = project({ 'pom.xml': '', 'databases/h2/profile.yml': `${BARE}# mine` });
  await app.cli(['init', 'postgresql', 'h2', 'sqlserver']);
  expect((await app.cli(['matrix'])).json().include.map(({ engine }) => engine)).toEqual([
    'h2',
    'postgresql',
    'sqlserver',
  ]);
  const workflow = app.read('.github/workflows/db-matrix.yml');
  expect(parse(workflow).jobs.databases.with).toEqual({ 'test-command': 'mvn -B verify', 'java-version': '21' });
  await app.cli(['init', 'mysql']);
  expect([app.read('.github/workflows/db-matrix.yml'), app.read('databases/h2/profile.yml')]).toEqual([
    workflow,
    `${BARE}# mine`,
  ]);
  need(context, 'actionlint');
  expect(await exec(tool('actionlint'), ['.github/workflows/db-matrix.yml'], { cwd: app.root })).toMatchObject({
    code: 0,
  });
});

test.for(['node20', 'node24'])('the bundles run on %s with no node_modules', async (node, context) => {
  need(context, node, 'artifacts', 'engine');
  const base = scratch();
  for (const name of ['dist', 'action.yml', 'setup', 'report'])
    cpSync(path.join(repository, name), path.join(base, name), { recursive: true });
  const app = project(yamlProfiles({ h2: 'engine: h2', maria: 'engine: mariadb', pg: 'engine: postgresql' }));
  const result = await app.cli(['run', '--', 'true'], { node: tool(node), cli: path.join(base, 'dist/cli.js') });
  expect([result.code, result.stdout], result.all).toEqual([0, expect.stringContaining('not used: maria, pg')]);
  for (const [action, inputs] of [
    ['.', {}],
    ['setup', { profile: 'h2' }],
    ['report', {}],
  ])
    expect((await app.action(action, inputs, { base })).code).toBe(0);
});

test("each command's help has examples, and each example is accepted", async () => {
  const app = project();
  const names = (await app.cli(['--help'])).stdout.match(/(?<=^ {2})(?!help|db-matrix)[a-z]+/gm);
  expect(names).toHaveLength(14);
  for (const name of names) {
    const examples = /^Examples?:\n(.+)/ms
      .exec((await app.cli([name, '--help'])).stdout)[1]
      .trim()
      .split('\n');
    for (const example of examples) {
      expect(example).toContain(`db-matrix ${name}`);
      // With no profile, none of them starts a database.
      expect((await project().shell(example)).stderr).not.toMatch(/--help for the usage|unknown option|Put -- before/);
    }
  }
});
