import fc from 'fast-check';
import { expect, test } from 'vitest';
import { testPeriod } from '../../../src/verdict/use/test-period.ts';

const BEGIN = Date.parse('2026-03-01T12:00:00Z');
const COMMAND = { from: BEGIN, to: BEGIN + 60_000 };
const at = (seconds) => BEGIN + seconds * 1000 + 1;
const startOf = (timestamps, more = {}) => {
  const period = testPeriod({ timestamps, created: at(40), written: at(40), ...more }, COMMAND);
  return period && Math.round((period.from - BEGIN) / 1000);
};
const stamp = (text, seconds = 10, isStart = false) => ({ text, seconds, isStart });

test.for([
  ['a start', [stamp('2026-03-01T12:00:30Z', 10, true)], {}, 30],
  ["pytest's, in Nepal and with no zone", [stamp('2026-03-01T17:45:30.000001')], { writer: 'pytest' }, 30],
  ['what may be the end of a suite', [stamp('2026-03-01T12:00:30')], {}, 20],
  ['the moment of writing, for one suite', [stamp('Sun, 01 Mar 2026 12:00:40 GMT', 10.4)], {}, 29],
  ['the moment of writing, for several', [stamp('2026-03-01T12:00:40'), stamp('2026-03-01T12:00:40')], {}, undefined],
  ['a faked clock', [stamp('2020-03-01T12:00:30Z', 10, true)], {}, undefined],
  ['a time after the file was written', [stamp('2026-03-01T12:00:50Z', 1, true)], {}, undefined],
  ['a time that cannot be read', [stamp('2026-03-01T12:00:30Z', 1, true), stamp('1/3/26')], {}, undefined],
  ['no time', [], {}, undefined],
  ["Vitest's new file", [], { writer: 'vitest', created: at(25) }, 25],
  ["a copy of Vitest's file", [], { writer: 'vitest' }, undefined],
  ["Vitest's file of an earlier run", [], { writer: 'vitest', created: at(-5) }, undefined],
])('the tests began, by %s', ([, timestamps, more, seconds]) => {
  expect(startOf(timestamps, more)).toBe(seconds);
});

test("a period holds its suite's whole run, in any zone, to the second or not, stamped at either end", () => {
  const anyRun = fc.record({
    before: fc.nat(3 * 3_600_000),
    lasts: fc.nat(3_600_000),
    untilWritten: fc.nat(400),
    quarters: fc.integer({ min: -48, max: 56 }),
    digits: fc.constantFrom(19, 23),
    stampedAt: fc.constantFrom('start', 'end', 'written'),
  });
  const holdsRun = ({ before, lasts, untilWritten, quarters, digits, stampedAt }) => {
    const moments = {
      start: BEGIN + before,
      end: BEGIN + before + lasts,
      written: BEGIN + before + lasts + untilWritten,
    };
    const text = new Date(moments[stampedAt] + quarters * 900_000).toISOString().slice(0, digits);
    const times = { timestamps: [stamp(text, lasts / 1000)], created: moments.written, written: moments.written };
    const { from, to } = testPeriod(times, { from: BEGIN, to: moments.written });
    return from <= moments.start && to >= moments.end;
  };
  fc.assert(fc.property(anyRun, holdsRun), { numRuns: 2000 });
});
