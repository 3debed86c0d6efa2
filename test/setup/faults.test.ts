import { expect, test } from 'vitest';
import { faultedRound } from '../rig/faults.mjs';
import { allNeed } from '../support/needs.ts';

allNeed('private engine', 'server builds');

test('the first twelve rounds of the soak bring set-ups up, and leave nothing and no false green', async () => {
  const rounds = [];
  for (let seed = 1; seed <= 12; seed++) rounds.push(await faultedRound(seed));
  expect(rounds.flatMap(({ problems }) => problems)).toEqual([]);
  expect(rounds.some(({ cameUp }) => cameUp > 0)).toBe(true);
});
