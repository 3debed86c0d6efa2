import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { databaseProject, POSTGRES } from '../support/engine.ts';
import { scratch } from '../support/files.ts';
import { allNeed, need } from '../support/needs.ts';
import { crash, hang, hangingProcess, isAlive } from '../support/processes.ts';
import { BARE, exec, project, until, yamlProfiles } from '../support/project.ts';

const appOf = () => project({ ...yamlProfiles({ a: BARE, b: BARE }), 'x.properties': 'mine=1\n' });

test("a second run in one directory is refused, and cannot turn the first one's failure green", async () => {
  const app = appOf();
  const failThenWait = 'test $DB_PROFILE = b && touch waiting && until test -e go; do sleep 0.05; done';
  const first = app.start(['run', '--', 'sh', '-c', failThenWait]);
  await until(() => app.has('waiting'));
  const second = await app.cli(['run', '--', 'true']);
  app.write({ go: '' });
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('Another run') });
  expect(await first.done).toMatchObject({ code: 1, stdout: expect.stringContaining('Failed on 1 of 2') });
});

test('a file that a run has changed is refused to another run', async () => {
  const app = appOf();
  app.write({ 'sub/.keep': '' });
  const first = app.start(['run', '--only', 'a', '--augment', 'x.properties', '--', 'sh', '-c', hang()]);
  await hangingProcess(app);
  const whileFirstRuns = app.read('x.properties');
  const second = await app.cli(['run', '--only', 'b', '--augment', '../x.properties', '--', 'true'], { cwd: 'sub' });
  expect([second.code, second.stderr]).toEqual([1, expect.stringContaining('x.properties')]);
  expect(app.read('x.properties')).toBe(whileFirstRuns);
  first.child.kill('SIGTERM');
  await first.done;
  expect(app.read('x.properties')).toBe('mine=1\n');
});

test('down stops an up that is in a slow extend, and all is undone', async () => {
  const app = appOf();
  const up = app.start(['up', 'a', '--augment', 'x.properties', '--extend', hang()]);
  const pid = await hangingProcess(app);
  expect((await app.cli(['down'])).code).toBe(0);
  expect(await up.done).toMatchObject({ code: 1, stderr: expect.stringContaining('torn down by another command') });
  expect([isAlive(pid), app.read('x.properties'), app.setUps()]).toEqual([false, 'mine=1\n', []]);
});

test('down stops a run, which is then red', async () => {
  const app = appOf();
  const run = app.start(['run', '--', 'sh', '-c', `trap "exit 0" TERM; (${hang()}) & wait`]);
  await hangingProcess(app);
  expect((await app.cli(['down'])).code).toBe(0);
  expect([(await run.done).code, (await app.cli(['report'])).code, app.setUps()]).toEqual([1, 1, []]);
});

test.for([[['down']], [['run', '--', 'true']]])(
  'after a run was killed, %j ends its tests, also those that left their process group',
  async ([next], context) => {
    need(context, 'setsid');
    const app = appOf();
    const run = app.start(['run', '--', 'sh', '-c', `setsid sh -c '${hang('daemon')}' & ${hang()}`]);
    const pids = [await hangingProcess(app), await hangingProcess(app, 'daemon')];
    await crash(run);
    expect(pids.map(isAlive)).toEqual([true, true]);
    expect((await app.cli(['report'])).code).toBe(1);
    expect((await app.cli(next)).code).toBe(0);
    expect([pids.map(isAlive), app.setUps()]).toEqual([[false, false], []]);
  },
);

test('a crashed set-up is cleared under a new host name', async (context) => {
  need(context, 'private engine');
  const app = appOf();
  const run = app.start(['run', '--augment', 'x.properties', '--', 'sh', '-c', hang()]);
  await hangingProcess(app);
  await crash(run);
  const renamed = ['--uts', 'sh', '-c', 'hostname elsewhere && exec "$@"', 'sh', ...run.child.spawnargs.slice(0, 2)];
  expect((await exec('unshare', [...renamed, 'down'], { cwd: app.root, env: app.env })).code).toBe(0);
  expect([app.read('x.properties'), app.setUps()]).toEqual(['mine=1\n', []]);
});

test('a command that a signal ends is red', async () => {
  const { code, json } = await appOf().cli(['run', '--json', '--only', 'a', '--', 'sh', '-c', 'kill -KILL $$']);
  expect([code, json().details.a.reasons]).toEqual([1, ['the command exited with code 137']]);
});

describe('a container runtime that never answers', () => {
  function appWithMuteRuntime() {
    const bin = scratch({ docker: `#!/bin/sh\n${hang()}` });
    chmodSync(path.join(bin, 'docker'), 0o755);
    return project(yamlProfiles({ db: POSTGRES }), { env: { PATH: `${bin}:${process.env.PATH}` } });
  }

  test('is given up at the timeout', async () => {
    const app = appWithMuteRuntime();
    const { code, stderr } = await app.cli(['up', 'db', '--timeout', '1', '--native', 'never']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('gave no answer within 5 s')]);
    expect([isAlive(Number(app.read('pid'))), app.setUps()]).toEqual([false, []]);
  });

  test('is given up at one signal', async () => {
    const app = appWithMuteRuntime();
    const up = app.start(['up', 'db']);
    const pid = await hangingProcess(app);
    up.child.kill('SIGTERM');
    expect([(await up.done).code, isAlive(pid), app.setUps()]).toEqual([143, false, []]);
  });
});

describe('with a container', () => {
  allNeed('engine');

  /** A project whose `docker` runs `script` before the real one. */
  async function appWithWrapper(profile, script) {
    const real = (await exec('sh', ['-c', 'command -v docker'])).stdout.trim();
    const bin = scratch();
    writeFileSync(path.join(bin, 'docker'), `#!/bin/sh\n${script}\nexec ${real} "$@"`, { mode: 0o755 });
    return { bin, app: databaseProject(profile, {}, { env: { PATH: `${bin}:${process.env.PATH}`, BIN: bin } }) };
  }

  test('a kill during "docker run" leaves nothing after down', async () => {
    const { app } = await appWithWrapper(POSTGRES, 'if [ $1 = run ]; then touch running; sleep 1; fi');
    const up = app.start(['up', app.name]);
    await until(() => app.has('running'));
    await crash(up);
    expect((await app.cli(['down'])).code).toBe(0);
    await up.done;
    expect([app.containers(), app.setUps()]).toEqual([[], []]);
  });

  test('no password is on a command line of the runtime', async () => {
    const { app, bin } = await appWithWrapper(`${POSTGRES}password: Hidden_pass1`, 'echo "$*" >> "$BIN/calls"');
    await app.up();
    const calls = readFileSync(path.join(bin, 'calls'), 'utf8');
    expect(calls).toContain('--env POSTGRES_PASSWORD ');
    expect(calls).not.toContain('Hidden_pass1');
  });

  test('down finds by its label a container whose state is gone', async () => {
    const app = databaseProject(POSTGRES);
    await app.up();
    rmSync(path.join(app.env.DB_MATRIX_HOME, 'state', 'set-ups'), { recursive: true });
    expect([(await app.cli(['down'])).code, app.containers()]).toEqual([0, []]);
  });

  test('two ups of one profile at once share one container', async () => {
    const app = databaseProject(POSTGRES);
    const [first, second] = await Promise.all([app.up(), app.up()]);
    expect([app.containers(), second['container-id']]).toEqual([[first['container-id']], first['container-id']]);
  });
});
