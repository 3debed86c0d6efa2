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
    expect(weighEvidence({ engine, source }, { use, why: '' }, { count: 1, isComplete, opened }, '').use).toBe(found);
  },
);
