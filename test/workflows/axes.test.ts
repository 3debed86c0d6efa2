import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tool } from '../rig/places.mjs';
import { repository } from '../support/files.ts';
import { filesShownIn } from '../support/manual.ts';
import { allNeed, need } from '../support/needs.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';
import { act, call, calling } from './act.ts';

allNeed('private engine', 'act', 'node20', 'node24');

const SHOWN = filesShownIn('how-to/axes-and-shards.md', 'how-to/toolchains.md');
const PROFILES = yamlProfiles({ lite: 'engine: sqlite\ndependencies: []', pg: 'engine: postgresql\ndependencies: []' });

/** Once a job of a matrix has failed, act calls each later one failed too. So the report tells which has. */
function expectJobs(jobs, ids) {
  const tests = ids.flatMap((id) => [`test ${id}_shard-1`, `test ${id}_shard-2`]);
  expect(jobs.map((job) => job.replace(/^(test .*):.*/, '$1'))).toEqual(['result: failure', 'scan: success', ...tests]);
}

const nodeTest = (name, check) => `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect } from './connect.js';
test('${name}', async () => {
  const database = await connect(process.env.DATABASE_URL);
  await database.close();
  ${check};
});`;

test('a Node project: two versions, an exclude and two shards, with one cell that fails', async () => {
  const app = project(
    yamlProfiles({ maria: 'engine: mariadb\ndependencies: []', pg: 'engine: postgresql\ndependencies: []' }),
  );
  app.copy('examples/node/connect.js', 'connect.js');
  app.write({
    'package.json': '{ "type": "module" }',
    'a.test.js': nodeTest('version', "assert.ok(process.version.startsWith('v' + process.env.DB_AXIS_NODE))"),
    'b.test.js': nodeTest('groups', 'assert.ok(Object.groupBy)'),
  });
  const inputs = {
    'build-command': `ln -s ${path.join(repository, 'node_modules')}`,
    'test-command':
      'node --test --test-shard="$DB_SHARD/$DB_SHARDS" --test-reporter=junit --test-reporter-destination=junit.xml a.test.js b.test.js',
    axes: 'node-version: [20, 24]',
    exclude: '- { profile: maria, node-version: 20 }',
    shards: 2,
    'max-parallel': 2,
  };
  const { jobs, log, artifacts } = await act(app, calling({ db: call(inputs) }));
  expect(log).toContain('Failed on 1 of 3 combinations: pg (node-version 20)');
  expect(log).toContain('pg, node-version 20: shard 2: 1 of 1 tests failed');
  expectJobs(jobs, ['maria_node-version-24', 'pg_node-version-20', 'pg_node-version-24']);
  expect(log).toMatch(/groups: fails only on pg, with node-version 20$/m);
  expect(log).toContain('test (pg, node-version 20, 2/2)');
  expect(log).toMatch(/CACHED db-matrix-dependencies-test-.*~\/.npm\/_cacache/);
  expect(log).toMatch(/maria, node-version 24 +passed .* node-version 24\.\d+\.\d+$/m);
  expect(artifacts).toHaveLength(6);
});

const PYTHON_TESTS = `import os, pytest, sqlalchemy
@pytest.fixture(autouse=True)
def table():
    with sqlalchemy.create_engine(os.environ["DATABASE_URL"]).begin() as connection:
        connection.exec_driver_sql("create table if not exists note (body text)")
def test_version():
    open("coverage.txt", "w").write(os.environ["PYTHON_ASKED_FOR"])
def test_odd():
    assert (os.environ["DB_PROFILE"], os.environ["DB_AXIS_PYTHON"]) != ("lite", "3.x")
`;

test('a Python project: the same, and its coverage is kept', async (context) => {
  need(context, 'django-admin');
  const app = project({
    ...PROFILES,
    'conftest.py': SHOWN['conftest.py'],
    'test_notes.py': PYTHON_TESTS,
    'requirements.txt': '',
  });
  const inputs = {
    'test-command': `${tool('pytest')} --junitxml=junit.xml`,
    // The stand-in installs nothing, so both must fit the machine's Python.
    axes: 'python: [3, 3.x]',
    exclude: '- { engine: postgresql, python: 3 }',
    shards: 2,
    keep: 'coverage.*',
    'max-parallel': 2,
  };
  const { jobs, log, artifacts } = await act(app, calling({ db: call(inputs) }));
  expect(log).toContain('Failed on 1 of 3 combinations: lite (python 3.x)');
  expect(log).toContain('lite, python 3.x: shard 2: 1 of 1 tests failed');
  expectJobs(jobs, ['lite_python-3.x', 'lite_python-3', 'pg_python-3.x']);
  expect(log).toMatch(/test_odd: fails only on lite, with python 3.x$/m);
  const id = 'lite_python-3_shard-1';
  expect(
    readFileSync(
      path.join(
        artifacts.find((name) => name.endsWith(id)),
        id,
        'kept-files/coverage.txt',
      ),
      'utf8',
    ),
  ).toBe('3');
});

test("the version files, variables, the project's own action and setup-command come before the commands", async () => {
  const app = project({
    ...yamlProfiles({ a: `${BARE}proof: off\nenv: { SEEN: "\${env.FORKS}" }` }),
    '.github/db-matrix/action.yml': SHOWN['.github/db-matrix/action.yml'],
    'tools/.keep': '',
    '.nvmrc': '20\n',
    'go.mod': 'module m\ngo 1.24\n',
  });
  symlinkSync('/bin/echo', app.file('tools/own-tool'));
  const prepared = 'node --version | grep ^v20 && test "$GO_ASKED_FOR $(cat logged-in)" = "1.24 1"';
  const inputs = {
    variables: 'FORKS=1',
    'setup-command': 'test "$TOKEN" = hush-hush && own-tool "$FORKS" > logged-in',
    'unit-command': prepared,
    'test-command': `${prepared} && test "$SEEN" = 1`,
  };
  const workflow = calling({ db: call(inputs, { secrets: { env: '${{ secrets.LINES }}' } }) });
  const { code, jobs, log } = await act(app, workflow, { secrets: { LINES: 'TOKEN=hush-hush' } });
  expect([code, jobs], log).toEqual([0, ['result: success', 'scan: success', 'test a: success', 'unit: success']]);
});
