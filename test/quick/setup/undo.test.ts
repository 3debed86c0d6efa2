import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { overwrite } from '../../../src/handoff/files/overwrite.ts';
import { Slot } from '../../../src/setup/setup.ts';
import { isAbandoned, sweep, tearDown } from '../../../src/setup/teardown.ts';
import { leftBy } from '../../../src/setup/undo-steps.ts';
import { processIdOf } from '../../../src/shared/processes/process-id.ts';
import { profileOf, settingsFor } from '../../support/core.ts';
import { scratch } from '../../support/files.ts';

const DEAD = { ...processIdOf(), started: '1' };

async function setUpIn({ kept = true, env = {} } = {}) {
  const root = scratch({ a: 'mine', b: 'mine' });
  const settings = settingsFor(root, { home: path.join(root, 'store'), env: { PATH: process.env.PATH, ...env } });
  const setup = await Slot.unique(settings.home).create(profileOf(), settings, kept);
  const [warnings, masked] = [[], []];
  const log = { info() {}, mask: (secret) => masked.push(secret), problem: (problem) => warnings.push(problem) };
  const file = (name) => path.join(root, name);
  return {
    setup,
    warnings,
    masked,
    file,
    context: { settings, log },
    read: (name) => readFileSync(file(name), 'utf8'),
    write: (name, text) =>
      overwrite(file(name), Buffer.from(text), { undoLog: setup, directory: setup.directory, earlier: [], log }),
    hook: (script) => setup.record({ kind: 'hook', title: 'after', script, cwd: root, variables: {}, secrets: [] }),
  };
}

test('steps are undone newest first, a failed hook only warns, and the state goes', async () => {
  const { setup, context, write, hook, read, warnings, masked } = await setUpIn();
  await setup.write('request', { secrets: ['hush'] });
  await write('a', 'first');
  await hook('cat a > seen; exit 1');
  await write('a', 'second');
  expect(await tearDown(setup, context)).toEqual({ steps: [], left: [] });
  expect([read('seen'), read('a'), existsSync(setup.directory), masked]).toEqual(['first', 'mine', false, ['hush']]);
  expect(warnings).toMatchObject([{ severity: 'warning' }]);
});

test('a process is ended before any other step, even a newer one', async () => {
  const { setup, context, hook, read } = await setUpIn();
  const child = spawn('sleep', ['900'], { detached: true });
  const exited = once(child, 'exit');
  await setup.record({ kind: 'process', program: 'sleep', marker: 'no-such-marker', leader: processIdOf(child.pid) });
  await hook(`if kill -0 ${child.pid} 2>/dev/null; then echo alive; else echo ended; fi > seen`);
  await tearDown(setup, context);
  expect([(await exited)[1], read('seen')]).toEqual(['SIGTERM', 'ended\n']);
});

test('a step that fails stays, with the older ones of its file, while the others are undone', async () => {
  const { setup, context, write, read, file, warnings } = await setUpIn();
  await write('b', 'ours');
  await write('a', 'first');
  await write('a', 'second');
  rmSync(file('a'));
  mkdirSync(file('a'));
  const { steps, left } = await tearDown(setup, context);
  expect([steps.length, left, warnings.length, read('b')]).toEqual([2, [`the file ${file('a')}`], 1, 'mine']);
  expect([(await setup.steps()).length, await setup.phase(), await setup.read('stop')]).toEqual([2, 'stopping', true]);

  rmSync(file('a'), { recursive: true });
  writeFileSync(file('a'), 'second');
  expect([(await tearDown(setup, context)).left, read('a')]).toEqual([[], 'mine']);
});

test('a damaged undo log is named as left, and kept', async () => {
  const { setup, context, write, warnings } = await setUpIn();
  await write('a', 'ours');
  writeFileSync(path.join(setup.directory, 'undo', '1-1.json'), '{');
  expect(await tearDown(setup, context)).toEqual({ steps: [], left: [`its state in ${setup.directory}`] });
  expect([warnings[0].message, await setup.exists()]).toEqual(['This state file is damaged.', true]);
});

test.for([
  [{ kind: 'process', program: 'mvn' }, 'the process "mvn"'],
  [{ kind: 'container', owner: 'x' }, 'the container with the label db-matrix.id=x'],
  [{ kind: 'lease', uuid: 'u' }, "the allocator's lease u"],
  [{ kind: 'overlays' }, "the profile in Maven's built resources"],
  [{ kind: 'hook' }, 'the "after" hook, which has not run'],
])('what %j leaves is named', ([step, name]) => {
  expect(leftBy(step)).toBe(name);
});

test.for([
  [{ phase: 'up' }, false],
  [{ phase: 'up', stop: true }, true],
  [{ phase: 'preparing' }, true],
  [{ phase: 'stopping' }, true],
  [{ phase: 'starting' }, true],
  [{ phase: 'starting', worker: processIdOf() }, false],
  [{ phase: 'starting', worker: { pid: 1, space: 'another container' } }, false],
  [{ phase: 'starting', worker: DEAD }, true],
  [{ phase: 'starting', worker: DEAD, ready: {} }, false],
  [{ phase: 'starting', worker: DEAD, failed: [{}] }, false],
])('a set-up with %j that nobody holds is swept: %s', async ([records, isSwept]) => {
  const { setup, context } = await setUpIn();
  for (const [name, value] of Object.entries(records)) await setup.write(name, value);
  await sweep(context);
  expect(await setup.exists()).toBe(!isSwept);
});

test("a run's set-up is swept once its lock is free, and never before", async () => {
  const { setup, context } = await setUpIn({ kept: false });
  await setup.enter('up');
  const release = await setup.slot.lock.tryAcquire();
  await sweep(context);
  release();
  await sweep(context, [setup]);
  expect(await setup.exists()).toBe(true);
  await sweep(context);
  expect([await setup.exists(), setup.slot.lock.holder()]).toEqual([false, undefined]);
});

test('a directory that a kill left without its header is swept', async () => {
  const { setup, context } = await setUpIn();
  rmSync(path.join(setup.directory, 'header.json'));
  await sweep(context);
  expect(existsSync(setup.directory)).toBe(false);
});

test("a job's set-up is abandoned only for another job in the same workspace", async () => {
  const { setup, context } = await setUpIn({ env: { GITHUB_RUN_ID: '1' } });
  await setup.enter('up');
  const seenBy = (env, root = context.settings.root) => isAbandoned(setup, { env, root });
  const views = [seenBy({ GITHUB_RUN_ID: '1' }), seenBy({}), seenBy({ GITHUB_RUN_ID: '2' }, '/other')];
  expect(await Promise.all([...views, seenBy({ GITHUB_RUN_ID: '2' })])).toEqual([false, false, false, true]);
});

test('a sweep undoes what the abandoned set-up did, unless it is told to leave that one', async () => {
  const [{ setup, context, write, read }, other] = [await setUpIn(), await setUpIn()];
  await write('a', 'ours');
  await sweep(context, [other.setup]);
  expect([read('a'), await setup.exists()]).toEqual(['mine', false]);
});
