import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { INPUTS } from '../../src/io/interface.ts';
import { repository } from '../support/files.ts';
import { junit, record } from '../support/junit.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

const read = (name) => readFileSync(path.join(repository, name), 'utf8');
const ACTIONS = ['action.yml', 'setup/action.yml', 'run/action.yml', 'report/action.yml'];
const workflow = parse(read('.github/workflows/db-matrix.yml'));

/** The path of each key in a JSON value. */
function shapeOf(value, at = '') {
  if (typeof value !== 'object' || value === null) return [`${at}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([key, each]) =>
    shapeOf(each, Array.isArray(value) ? `${at}[]` : `${at}.${key}`),
  );
}

/** One line for each name that users can depend on. */
async function presentInterface() {
  const lines = [];
  const add = (what, names) => lines.push(...names.map((name) => `${what} ${name}`));
  for (const [file, document] of [
    ...ACTIONS.map((name) => [name, parse(read(name))]),
    ['workflow', workflow.on.workflow_call],
  ]) {
    add(
      `${file} input`,
      Object.entries(document.inputs).map(
        ([name, input]) =>
          `${name}${input.required ? ' (required)' : ''}${'default' in input ? `=${input.default}` : ''}`,
      ),
    );
    add(`${file} output`, Object.keys(document.outputs ?? {}));
    add(`${file} secret`, Object.keys(document.secrets ?? {}));
  }
  add('workflow job', Object.keys(workflow.jobs));
  const { properties } = JSON.parse(read('schema/profile.schema.json'));
  add(
    'profile key',
    Object.entries(properties).flatMap(([key, schema]) => [
      key,
      ...Object.keys(schema.properties ?? {}).map((inner) => `${key}.${inner}`),
    ]),
  );
  add('engine', properties.engine.enum);

  const app = project({
    ...yamlProfiles({ db: `${BARE}`, pg: 'engine: postgresql\nwith: db' }),
    'r/db/a.xml': junit({ a: 'fail', b: 'flaky' }),
    'r/pg/a.xml': junit({ a: 'pass', c: 'skip' }),
    'r/pg/db-matrix.json': record('pg', {
      work: 1,
      workUnit: 'transactions',
      companions: [{ profile: 'db', use: 'used' }],
    })['pg/db-matrix.json'],
  });
  for (const command of (await app.cli(['--help'])).stdout.match(/(?<=^ {2})(?!help|db-matrix)[a-z]+/gm)) {
    add(`db-matrix ${command}`, (await app.cli([command, '--help'])).stdout.match(/(?<=^ {2})--[\w-]+/gm));
  }
  for (const args of [
    ['matrix'],
    ['list', '--json'],
    ['show', 'pg', '--json'],
    ['up', 'db', '--json'],
    ['report', 'r', '--json'],
  ]) {
    add(`json of ${args[0]}`, shapeOf((await app.cli(args)).json()));
  }
  add('variable', Object.keys((await app.action('setup', { profile: 'db' })).exported));
  return [...new Set(lines)].sort();
}

test('the public interface is as released: a line may be added to interface.txt, and never changed or removed', async () => {
  const [released, present] = [read('test/project/interface.txt').trim().split('\n'), await presentInterface()];
  expect(
    released.filter((line) => !present.includes(line)),
    'removed or changed',
  ).toEqual([]);
  expect(present.filter((line) => !released.includes(line)).join('\n'), 'new, and to be added').toBe('');
});

test('an input means the same in the actions, the workflow and the CLI', () => {
  const declared = Object.assign({}, ...ACTIONS.map((file) => parse(read(file)).inputs));
  for (const [name, { fallback }] of Object.entries(INPUTS)) {
    const { description, default: value } = workflow.on.workflow_call.inputs[name];
    expect([declared[name].default, value?.toString(), description], name).toEqual([
      fallback,
      fallback,
      declared[name].description,
    ]);
  }
});

test('the workflow passes every input on, and splices none into a script', () => {
  const steps = Object.values(workflow.jobs).flatMap((job) => job.steps);
  for (const [id, file] of [
    ['scan', 'action.yml'],
    ['setup', 'setup/action.yml'],
  ]) {
    const names = Object.keys(parse(read(file)).inputs).filter((name) => name in INPUTS);
    expect(steps.find((step) => step.id === id).with).toMatchObject(
      Object.fromEntries(names.map((name) => [name, `\${{ inputs.${name} }}`])),
    );
  }
  const [start, setup] = ['start', 'setup'].map((id) => steps.find((step) => step.id === id).with);
  expect(Object.keys(setup).filter((name) => start[name] !== setup[name])).toEqual([
    'wait',
    'augment',
    'filter-copy',
    'resources-to',
    'extend',
  ]);
  expect(steps.filter((step) => step.run?.includes('${{'))).toEqual([]);
});
