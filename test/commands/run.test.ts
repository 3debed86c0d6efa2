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

test('--fail-fast stops at a red profile, but not at one that may fail', async () => {
  const app = appOf({ a: `${BARE}allow-failure: true` });
  const result = await run(app, ['--fail-fast'], 'echo $DB_PROFILE >> ran; false');
  expect([app.read('ran'), result.json().details.c.reasons, app.setUps()]).toEqual([
    'a\nb\n',
    [expect.stringContaining('not run')],
    [],
  ]);
});

test('a failed set-up and a missing command are red, with their cause', async () => {
  const app = appOf({ b: `${BARE}password: \${env.MISSING}` });
  const result = await run(app, [], 'true');
  expect([statuses(result), result.json().details.b.reasons]).toEqual([
    'passed failed passed',
    [expect.stringContaining('MISSING is not set')],
  ]);
  expect((await app.cli(['run', '--only', 'a', '--', 'no-such-command'])).stdout).toContain(
    '"no-such-command" cannot be run',
  );
});

test("an earlier profile's reports are never counted", async () => {
  const result = await run(
    appOf(),
    [],
    'mkdir -p test-results; test $DB_PROFILE = b || cp green.txt test-results/$DB_PROFILE.xml',
  );
  expect(statuses(result)).toBe('passed failed passed');
  expect(Object.values(result.json().profiles).map(({ tests }) => tests)).toEqual([1, 0, 1]);
});

test('a link among the results leaks no secret, and what it leads to is not changed', async () => {
  const app = appOf({ a: `${BARE}password: \${env.PW}` });
  const script = 'mkdir own; echo "$PW" > own/log; ln -s "$PWD/own" "$PWD/own/log" "$DB_RESULTS_DIR"';
  await run(app, ['--only', 'a'], script, { env: { PW: 'hush' } });
  expect([app.read('own/log'), app.read('.db-matrix/a/log'), app.has('.db-matrix/a/own')]).toEqual([
    'hush\n',
    '***\n',
    false,
  ]);
});

test('--reports names other places', async () => {
  const result = await run(
    appOf(),
    ['--reports', 'out/*.{xml,junit},!**/no.xml'],
    'mkdir -p out; cp green.txt out/yes.xml; cp green.txt out/no.xml',
  );
  expect(result.json().profiles.c.tests).toBe(1);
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
