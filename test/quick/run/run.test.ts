import { expect, test } from 'vitest';
import { junit } from '../../support/junit.ts';
import { BARE, yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

const appOf = (more = {}) =>
  quickProject({
    ...yamlProfiles({ a: `${BARE}env: { ONLY_A: yes }`, b: BARE, c: BARE, ...more }),
    'green.txt': junit({ t: 'pass' }),
  });
const run = (app, flags, script, options) => app.cli(['run', '--json', ...flags, '--', 'sh', '-c', script], options);
const statuses = ({ json }) =>
  Object.values(json().details)
    .map(({ status }) => status)
    .join(' ');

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
