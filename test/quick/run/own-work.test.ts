import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutOwnWork } from '../../../src/shared/work.ts';

const total = (work) => work.reduce((sum, { count }) => sum + count, 0);

test("however our work and the tests' fall between the readings, just the tests' is left", () => {
  const moment = fc.integer({ min: 0, max: 999 });
  const jobs = fc.array(fc.array(moment, { minLength: 1, maxLength: 5 }), { maxLength: 12 });
  fc.assert(
    fc.property(jobs, fc.array(moment, { maxLength: 8 }), (ours, theirs) => {
      const statements = [...ours.flat(), ...theirs];
      const readings = Array.from({ length: 20 }, (_, index) => {
        const count = statements.filter((at) => Math.floor(at / 50) === index).length;
        return { from: index * 50, to: index * 50 + 50, count, hasTables: true };
      }).filter(({ count }) => count > 0);
      const ownWork = ours.map((job) => ({ from: Math.min(...job), to: Math.max(...job), count: job.length }));
      const rest = withoutOwnWork(readings, ownWork);
      expect([total(rest), rest.length > 0]).toEqual([theirs.length, theirs.length > 0]);
    }),
  );
});
