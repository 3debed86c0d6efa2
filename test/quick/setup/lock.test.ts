import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Lock } from '../../../src/shared/files/lock.ts';
import { processIdOf } from '../../../src/shared/processes/process-id.ts';
import { scratch } from '../../support/files.ts';

function claim(home, { pid, started, space }, ageInSeconds = 0) {
  const file = path.join(home, 'state', 'locks', ['x', pid, started, space, 'abcd'].join('~'));
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, '');
  const time = new Date(Date.now() - ageInSeconds * 1000);
  utimesSync(file, time, time);
}

test('of many that come at once, one gets the lock, and another after its release', async () => {
  const home = scratch();
  const winners = (await Promise.all(Array.from({ length: 8 }, () => new Lock(home, 'x').tryAcquire()))).filter(
    Boolean,
  );
  expect(winners).toHaveLength(1);
  expect([new Lock(home, 'x').holder().pid, new Lock(home, 'other').holder()]).toEqual([process.pid, undefined]);
  winners[0]();
  expect(new Lock(home, 'x').holder()).toBeUndefined();
});

test.for([
  ['a living process, however long it has been suspended', {}, 3600, true],
  ['a process whose id another has got', { started: '1' }, 0, false],
  ['a process in another container that still beats', { space: 'elsewhere' }, 0, true],
  ['a process in another container that has stopped beating', { space: 'elsewhere' }, 3600, false],
])('the claim of %s', ([, differences, age, holds]) => {
  const home = scratch();
  claim(home, { ...processIdOf(), ...differences }, age);
  expect(!!new Lock(home, 'x').holder()).toBe(holds);
});
