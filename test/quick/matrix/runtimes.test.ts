import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { judge } from '../../../src/verdict/judge/judge.ts';
import { BARE, yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

test.for([
  ['node', '20', ['20.19.0'], 'passed'],
  ['node-version', '22', ['20.19.0'], 'failed'],
  ['node', '2', ['20.19.0'], 'failed'],
  ['node', 'v20.x', ['20.19.0'], 'passed'],
  ['node', '>=22', ['20.19.0'], 'failed'],
  ['node', '18 || 20', ['20.19.0'], 'passed'],
  ['node', 'lts/*', ['20.19.0'], 'passed'],
  ['node', '22', [], 'failed'],
  ['node', '22', undefined, 'passed'],
  ['python', '3.1', ['3.10.2'], 'failed'],
  ['python', '3.13t', ['3.13.1'], 'passed'],
  ['python', '3.15.0-rc.1', ['3.15.0'], 'passed'],
  ['python', 'pypy3.10', ['3.11.2'], 'failed'],
  ['java', '8', ['1.8.0_452'], 'passed'],
  ['java', '1.8', ['17.0.9'], 'failed'],
  ['jdk', '26-ea', ['26-ea'], 'passed'],
  ['java', '21', ['17.0.9', '21'], 'passed'],
  ['go', '1.20', ['1.20'], 'passed'],
  ['ruby', '3.3', ['3.2.1'], 'failed'],
])('%s: %s, run on %j, has %s', ([axis, asked, ran, status]) => {
  const job = { profile: 'a', id: 'a_x', [axis]: asked };
  const record = { format: 1, profile: 'a', exitCode: 0, runtimes: [{ axis, ran }] };
  expect(judge([{ job, record, reports: [], cases: [], faults: [] }]).status).toBe(status);
});

const printing = (text) => `#!/bin/sh\necho "${text}"\n`;

/** Its `bin` is first on the `PATH`. */
function projectWith(programs) {
  const app = quickProject({ ...yamlProfiles({ db: `${BARE}proof: off` }), ...programs });
  for (const name of Object.keys(programs)) chmodSync(app.file(name), 0o755);
  app.env.PATH = `${app.file('bin')}:${app.env.PATH}`;
  return app;
}

test('a job that ran on another version is red, and the report shows what each ran on', async () => {
  const app = projectWith({ 'bin/node': printing('v20.1.2') });
  const script = 'echo $DB_AXIS_NODE $DB_AXIS_NODE_VERSION >> seen';
  const { code, stdout } = await app.cli(['run', '--axes', 'node-version: [20, 22]', '--', script]);
  expect([code, app.read('seen')]).toEqual([1, '20 20\n22 22\n']);
  expect(stdout).toContain('the tests ran on Node 20.1.2, and the axis node-version asks for 22');
  expect(stdout).toMatch(
    /Ran on\n.*node-version 20 +passed .* node-version 20.1.2\n.*22 +failed .* node-version 20.1.2\n/,
  );
  expect((await app.cli(['report', '--markdown'])).stdout).toMatch(/\| Ran on \|\n.*\n.*\| node-version 20.1.2 \|/);
});

test.for([
  ['python3 -m pytest', '3.11.1'],
  ['uv run pytest', '3.12.2'],
  ['.venv/bin/python -m pytest', '3.12.2'],
  ['. .venv/bin/activate; true', '3.12.2'],
  ['pytest -q', '3.12.2'],
  ['poetry run pytest', '3.13.3'],
  ['tox -e py', undefined],
])('under "%s" the Python is %s', async ([command, version]) => {
  const app = projectWith({
    'bin/python3': printing('Python 3.11.1'),
    '.venv/bin/python': printing('Python 3.12.2'),
    '.venv/bin/activate': '',
    'bin/poetry': printing('Python 3.13.3'),
    'bin/uv': printing('$UV_PYTHON" > "asked-of-uv'),
    'bin/tox': printing(''),
    'bin/pytest': '',
  });
  app.write({ 'bin/pytest': `#!${app.file('.venv/bin/python')}\n` });
  const { json } = await app.cli(['run', '--json', '--axes', 'python: [3.12.x]', '--', command]);
  const [{ ranOn, notes }] = Object.values(json().details);
  expect(ranOn?.python).toBe(version);
  expect(notes.join().includes('chooses its own Python')).toBe(!version);
  if (command.startsWith('uv')) expect(app.read('asked-of-uv')).toBe('3.12\n');
});

test.for([
  ['go', 'go: downloading go1.25.1 (linux/amd64)\ngo version go1.24.2 linux/amd64', '1.24.2'],
  ['java', 'Picked up JAVA_TOOL_OPTIONS: -Dn 1\nopenjdk version \\"1.8.0_452\\"', '1.8.0_452'],
  ['ruby', 'ruby 3.3.1 (2024-04-23 revision c56cd86388)', '3.3.1'],
])('the version of %s is found in what it prints', async ([name, printed, version]) => {
  const app = projectWith({ [`bin/${name}`]: printing(printed) });
  const { json } = await app.cli(['run', '--json', '--axes', `${name}: [1]`, '--', 'true'], { env: { JAVA_HOME: '' } });
  expect(Object.values(json().details)[0].ranOn).toEqual({ [name]: version });
});
