import { expect, test } from 'vitest';
import { faultedRound } from '../rig/faults.mjs';
import { allNeed, need } from '../support/needs.ts';

allNeed('private engine');

test.for([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('round %i of the soak leaves nothing, and no false green', async (seed) => {
  expect((await faultedRound(seed)).problems).toEqual([]);
});

test.for([1, 2, 3, 4])('so does round %i on a native server', async (seed, context) => {
  need(context, 'server builds');
  expect((await faultedRound(seed, { isNative: true })).problems).toEqual([]);
});
