import { expect, test } from 'vitest';
import { databaseProject, POSTGRES } from '../support/engine.ts';
import { junit } from '../support/junit.ts';
import { need } from '../support/needs.ts';
import { BARE, CLI, exec, project, yamlProfiles } from '../support/project.ts';

const appOf = (more = {}) =>
  project({
    ...yamlProfiles({ a: `${BARE}env: { ONLY_A: yes }`, b: BARE, c: BARE, ...more }),
    'green.txt': junit({ t: 'pass' }),
  });
const run = (app, flags, script, options) => app.cli(['run', '--json', ...flags, '--', 'sh', '-c', script], options);
const statuses = ({ json }) =>
  Object.values(json().details)
    .map(({ status }) => status)
    .join(' ');

test('each profile has its own environment and directory, and a red one stops nothing', async () => {
  const app = appOf();
  const result = await run(app, [], 'echo "$DB_PROFILE:$ONLY_A" > "$DB_RESULTS_DIR/seen"; test $DB_PROFILE != b');
  expect([result.code, statuses(result)]).toEqual([1, 'passed failed passed']);
  expect(['a', 'b', 'c'].map((name) => app.read(`.db-matrix/${name}/seen`))).toEqual(['a:yes\n', 'b:\n', 'c:\n']);
  expect((await app.cli(['report', '--json'])).json()).toEqual(result.json());
  expect(app.setUps()).toEqual([]);

  expect((await run(app, ['--only', 'a'], 'true')).code).toBe(0);
  expect(Object.keys((await app.cli(['report', '--json'])).json().profiles)).toEqual(['a']);
});

test('the command in the report repeats that profile', async () => {
  const app = appOf();
  const script = `grep -q "x=it's" "$DB_PROPERTIES_FILE" && echo "$DB_PROFILE" >> ran`;
  const { repeat } = (await run(app, ['--properties', "x=it's"], script)).json().details.b;
  await exec('sh', ['-c', repeat.replace('db-matrix', `node "${CLI}"`)], { cwd: app.root, env: app.env });
  expect(app.read('ran')).toBe('a\nb\nc\nb\n');
});

test('--jobs runs commands side by side', async () => {
  const meet =
    'touch $DB_PROFILE.here; until [ -e a.here -a -e b.here -a -e c.here ]; do sleep 0.05; done; echo met; cp green.txt "$DB_RESULTS_DIR/t.xml"';
  const result = await run(appOf(), ['--jobs', '3'], meet);
  expect([statuses(result), result.stderr.match(/^\[.\] met$/gm).sort()]).toEqual([
    'passed passed passed',
    ['[a] met', '[b] met', '[c] met'],
  ]);
});

test('--jobs is refused, or red, where profiles would write the same file', async () => {
  const app = appOf();
  expect(await run(app, ['--jobs', '2', '--augment', 'x.properties'], 'true')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('x.properties'),
  });
  expect((await app.cli(['run', '--jobs', '2', '--', './mvnw', 'test'])).code).toBe(2);
  expect((await run(app, ['--jobs', '2'], 'cp green.txt junit.xml')).code).toBe(1);
});

test('the next database starts while the present command runs', async (context) => {
  need(context, 'engine');
  const app = databaseProject(POSTGRES);
  app.write(yamlProfiles({ a: BARE }));
  const result = await run(
    app,
    [],
    `for i in $(seq 600); do docker ps | grep -q ${app.name} && exit 0; sleep 0.1; done; exit 1`,
  );
  expect([statuses(result), app.containers()]).toEqual(['passed not-used', []]);
});

test('a command whose -- PowerShell has dropped still gets its own options', async () => {
  const app = project(yamlProfiles({ db: BARE }));
  const { code, stdout } = await app.cli([
    'run',
    '--only',
    'db',
    '--no-cache',
    'echo',
    'got',
    '-B',
    '--json',
    '--',
    'x',
  ]);
  expect([code, stdout]).toEqual([0, expect.stringContaining('got -B --json -- x')]);
});
