import path from 'node:path';
import { expect, test } from 'vitest';
import { CACHE } from '../rig/places.mjs';
import { repository } from '../support/files.ts';
import { initialise } from '../support/init.ts';
import { need } from '../support/needs.ts';
import { project } from '../support/project.ts';

const manifest = (test, ...names) =>
  JSON.stringify({ scripts: { test }, devDependencies: Object.fromEntries(names.map((name) => [name, '1'])) });

test.for([
  ['node --test a.test.mjs', "import { test } from 'node:test';"],
  ['mocha a.test.mjs', 'const test = it;'],
  ['vitest', "import { test } from 'vitest';"],
  ['jest', ''],
])('the command that init gives for "%s" writes a report', async ([script, imports], context) => {
  need(context, 'jest');
  const name = script === 'jest' ? 'a.test.js' : 'a.test.mjs';
  const app = await initialise(
    project({ 'package.json': manifest(script, 'jest-junit'), [name]: `${imports}\ntest('a', () => {});` }),
    ['sqlite'],
  );
  const modules = [path.join(repository, 'node_modules'), path.join(CACHE, 'npm/node_modules')];
  const PATH = [path.join(CACHE, 'bin'), path.join(modules[0], '.bin'), app.env.PATH].join(path.delimiter);
  const { json, all } = await app.cli(['run', '--json', '--', app.inputs['test-command']], {
    env: { PATH, NODE_PATH: modules.join(path.delimiter) },
  });
  expect(json().profiles, all).toEqual({ sqlite: { tests: 1, failures: 0, skipped: 0 } });
});
