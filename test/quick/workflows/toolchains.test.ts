import { expect, test } from 'vitest';
import { toolchainOutputs } from '../../../src/languages/toolchains.ts';
import { scratch } from '../../support/files.ts';
import { reusableWorkflow } from '../../support/github.ts';

const workflow = await reusableWorkflow();
const jobWith = (axes) => ({ profile: 'a', id: 'a_x', ...axes });

/** The versions that the set-up actions get, after a scan of these files. */
function installed(files, axes = {}, job = 'test') {
  const warnings = [];
  const root = scratch(files);
  const matrix = jobWith(axes);
  const outputs = toolchainOutputs(root, root, [matrix], { warn: (message) => warnings.push(message) });
  const needs = { scan: { outputs: { ...outputs, matrix: JSON.stringify({ include: [matrix] }) } } };
  const steps = Object.entries(workflow.steps(job, { matrix, needs })).filter(([name]) => name.startsWith('Install'));
  const inputs = steps.flatMap(([, each]) => Object.entries(each));
  const versions = inputs.filter(([name, value]) => name.includes('-version') && value);
  return { versions: Object.fromEntries(versions), warnings };
}

test.for([
  [{ node: '20' }, { 'node-version': '20' }],
  [{ 'node-version': '20' }, { 'node-version': '20' }],
  [{ NodeJS: '20' }, { 'node-version': '20' }],
  [{ python_version: '3.10' }, { 'node-version': '24', 'python-version': '3.10' }],
  [{ goVersion: 'stable' }, { 'node-version': '24', 'go-version': 'stable' }],
  [{ jdk: '21' }, { 'node-version': '24', 'java-version': '21' }],
  [{ jdk: 'zulu', driver: '8' }, { 'node-version': '24' }],
])('the axes %j install %j, ahead of a version file', ([axes, versions]) => {
  for (const job of ['test', 'unit']) expect(installed({ '.nvmrc': '24' }, axes, job).versions).toEqual(versions);
});

test('two axes cannot name one toolchain', () => {
  expect(() => installed({}, { node: '20', 'node-version': '22' })).toThrow('each ask for a version of Node');
});

const manifest = (fields) => JSON.stringify(fields);

test.for([
  ['.nvmrc', '# for CI\r\nv22.1.0 # LTS\r\n', { 'node-version': '22.1.0' }],
  ['.nvmrc', Buffer.from('\ufeffv22.1.0\r\n', 'utf16le'), { 'node-version': '22.1.0' }],
  ['.nvmrc', 'lts/iron', { 'node-version': 'lts/iron' }],
  ['package.json', `\ufeff${manifest({ engines: { node: '>=20' } })}`, { 'node-version': '>=20' }],
  ['package.json', manifest({ devEngines: { runtime: { name: 'node', version: '^22' } } }), { 'node-version': '^22' }],
  [
    'package.json',
    manifest({
      engines: { node: '>=20' },
      devEngines: { runtime: [{ name: 'bun' }, { name: 'node', version: '24' }] },
    }),
    { 'node-version': '24' },
  ],
  ['package.json', manifest({ devEngines: { runtime: { name: 'bun', version: '1' } } }), {}],
  ['package.json', '{', {}],
  [
    '.tool-versions',
    'python\t3.12.1 3.11.9 # main\nnodejs  22.1.0 system\ngo 1.24.2\n',
    { 'node-version': '22.1.0', 'python-version': '3.12.1', 'go-version': '1.24.2' },
  ],
  ['.python-version', 'cpython-3.12.4-linux-x86_64-gnu', { 'python-version': '3.12.4' }],
  ['.python-version', 'app-env\n3.13\n3.12.1/envs/old\n', { 'python-version': '3.12.1\n3.13' }],
  ['.python-version', 'pypy3.10-7.3.17', { 'python-version': 'pypy3.10-v7.3.17' }],
  ['pyproject.toml', "[project]\nrequires-python = '>=3.9, !=3.9.7, <4'", { 'python-version': '>=3.9 <4' }],
  ['pyproject.toml', '[project]\nrequires-python = "==3.12.*"', { 'python-version': '3.12.*' }],
  ['.go-version', 'go1.25rc1\n', { 'go-version': '1.25.0-rc.1' }],
  ['go.mod', 'module m\r\ngo 1.22\r\ntoolchain go1.24.2\r\n', { 'go-version': '1.24.2' }],
  ['.java-version', Buffer.from('\ufeff1.8\r\n', 'utf16le'), { 'java-version': '8' }],
  ['.java-version', 'temurin64-17.0.9.1', { 'java-version': '17.0.9' }],
  ['.sdkmanrc', 'java = 21.0.2-amzn', { 'java-version-file': '.sdkmanrc' }],
])('%s is read (%#)', ([name, content, versions]) => {
  expect(installed({ [name]: content })).toEqual({ versions, warnings: [] });
});

test('a file that names nothing to install gets a warning, and the next one counts', () => {
  const files = {
    '.python-version': 'system',
    'pyproject.toml': 'requires-python = "~=3.11"',
    '.java-version': 'system',
  };
  expect(installed(files)).toEqual({
    versions: { 'python-version': '~3.11' },
    warnings: ['Java', 'Python'].map((title) => expect.stringContaining(`"system" is no version of ${title}`)),
  });
});
