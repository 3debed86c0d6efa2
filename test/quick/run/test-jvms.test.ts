import { expect, test } from 'vitest';
import { weighEvidence } from '../../../src/verdict/use/weigh.ts';

test.for([
  ['postgresql', 'external', 'unknown', ['postgresql'], true, 'used'],
  ['postgresql', 'external', 'unknown', ['postgresql', 'h2'], true, 'mixed'],
  ['postgresql', 'external', 'unknown', ['h2'], true, 'unused'],
  ['postgresql', 'external', 'unknown', ['h2'], false, 'unknown'],
  ['postgresql', 'external', 'unknown', [], true, 'unknown'],
  ['oracle', 'external', 'unknown', ['h2'], true, 'unknown'],
  ['postgresql', 'container', 'unused', ['postgresql'], true, 'unused'],
  ['mariadb', 'container', 'used', ['mysql'], true, 'used'],
  ['cockroachdb', 'container', 'used', ['postgresql'], true, 'used'],
  ['generic', 'container', 'used', ['postgresql'], true, 'used'],
  ['postgresql', 'container', 'used', ['mysql'], true, 'mixed'],
  ['h2', 'embedded', 'unknown', [], true, 'unused'],
  ['h2', 'embedded', 'unknown', [], false, 'unknown'],
])(
  '%s (%s) that itself says %s, with JVMs that opened %j and ended: %s',
  ([engine, source, use, opened, isComplete, found]) => {
    expect(
      weighEvidence({ engine, source, profile: {} }, { use, why: '' }, { count: 1, isComplete, opened }, '').use,
    ).toBe(found);
  },
);

test("a companion's engine is no mixed use", () => {
  const plan = {
    engine: 'postgresql',
    source: 'native',
    profile: { companions: [{ engine: 'mariadb', properties: {} }] },
  };
  const useWith = (other) => weighEvidence(plan, { use: 'used' }, { opened: ['postgresql', other] }, '').use;
  expect([useWith('mariadb'), useWith('h2')]).toEqual(['used', 'mixed']);
});
