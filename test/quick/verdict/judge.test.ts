import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PROOFS, USES } from '../../../src/shared/proof.ts';
import { judge } from '../../../src/verdict/judge/judge.ts';

const REPORT = { file: 'a.xml', format: 'junit', writer: 'pytest', timestamps: [], endsAtFailure: false };
const caseOf = (outcome, name) => ({ name, suites: '', outcome, detail: '' });
/** A test for each letter, named by its place: passed, failed or skipped. */
const tests = (letters) => ({
  cases: [...letters].map((letter, index) => caseOf({ p: 'passed', f: 'failed', s: 'skipped' }[letter], `t${index}`)),
});
const PASSED = { job: { profile: 'db' }, reports: [REPORT], faults: [], ...tests('ppp') };
const NO_REPORT = { reports: [], cases: [] };
const ran = (fields) => ({ record: { format: 1, profile: 'db', exitCode: 0, ...fields } });
const listing = (...names) => ({
  knownFailures: {
    file: 'list',
    entries: names.map((name, index) => ({ test: name.replace('?', ''), line: index + 1, mayPass: name[0] === '?' })),
  },
});
const NOT_FORGIVEN = 'only known failures are reported, but ';

test.for([
  [{}, [], []],
  [ran(), [], []],
  [tests('pss'), [], []],
  [tests('sss'), ['every test was skipped'], []],
  [tests(''), ['the reports show no tests'], []],
  [{ ...tests(''), faults: ['cut'] }, ['cut'], []],
  [{ ...tests('ppf'), faults: ['cut'], ...ran({ exitCode: 1 }) }, ['cut', '1 of 3 tests failed'], []],
  [NO_REPORT, ['no results: its job was cancelled, did not run, or saved none'], []],
  [ran({ exitCode: undefined }), ['cancelled before the command had ended'], []],
  [ran({ exitCode: 2 }), ['the command exited with code 2, though no test failed'], []],
  [{ ...NO_REPORT, ...ran({ exitCode: 2 }) }, ['the command exited with code 2'], []],
  [ran({ error: 'it died' }), ['it died'], []],
  [ran({ profile: 'h2' }), ['these results are those of "h2"'], []],
  [ran({ notes: ['withheld'] }), [], ['withheld']],
  [ran({ leftOver: 2 }), [], ['2 reports left over from an earlier run are not counted']],
  [{ ...NO_REPORT, ...ran() }, [], ['no report, so judged by the exit code']],
  [
    { ...NO_REPORT, ...ran({ leftOver: 2 }) },
    ['the command wrote no report, and the 2 found are left over from an earlier run'],
    [],
  ],
  [ran({ use: 'thin' }), [], ['thin']],
  [ran({ use: 'thin', proof: 'strict' }), ['thin'], []],
  [ran({ use: 'thin', proof: 'off' }), [], []],
  [ran({ minTests: 3 }), [], []],
  [{ ...tests('pps'), ...ran({ minTests: 3 }) }, ['min-tests is 3, but only 2 ran'], []],
  [
    { ...NO_REPORT, ...ran({ minTests: 1 }) },
    ['min-tests is 1, but no report shows that any test ran'],
    ['no report, so judged by the exit code'],
  ],
  [{ ...tests('fp'), ...ran({ exitCode: 1, ...listing('t0') }) }, [], []],
  [{ ...tests('fs'), ...ran({ exitCode: 1, ...listing('t0', 't1') }) }, [], []],
  [{ ...tests('pp'), ...ran(listing('?t0')) }, [], []],
  [{ ...tests('pp'), ...ran(listing('?t0', 't1')) }, ['list:2: delete this line, since the test passes now: t1'], []],
  [{ ...tests('p'), ...ran(listing('gone')) }, [], ['list:1: no report has this test: gone']],
  [{ ...tests('ff'), ...ran({ exitCode: 1, ...listing('t0') }) }, ['1 of 2 tests failed, besides 1 known failure'], []],
  [
    { ...tests('ff'), ...ran({ exitCode: 2, ...listing('t0', 't1') }) },
    [`${NOT_FORGIVEN}they do not explain the command's exit code 2`],
    [],
  ],
  [{ ...tests('f'), ...ran({ incomplete: 'it stopped', ...listing('t0') }) }, [`${NOT_FORGIVEN}it stopped`], []],
  [
    { cases: [{ ...caseOf('failed', 't0'), isCrash: true }], ...ran({ exitCode: 1, ...listing('t0') }) },
    ['1 of 1 tests failed'],
    [],
  ],
])('the verdict on %j', ([differences, reasons, notes]) => {
  expect(judge([{ ...PASSED, ...differences }])).toMatchObject({ reasons, notes });
});

describe('shards', () => {
  const shard = (number, names, fields = {}) => ({
    ...PASSED,
    job: { profile: 'db', shard: number, shards: 2 },
    cases: [...names].map((name) => caseOf('passed', name)),
    ...ran({ use: 'used', proof: 'strict', ...fields }),
  });

  test.for(['unused', 'thin', 'unknown'])('under strict, one may be %s as long as another is used', (use) => {
    const statuses = [
      [shard(1, 'a', { use })],
      [shard(1, 'a', { use }), shard(2, 'b')],
      [shard(1, 'a', { use }), shard(2, 'b', { use })],
    ].map((shards) => judge(shards).reasons);
    expect(statuses).toEqual([[], [], [use]]);
  });

  test('min-tests is for all together, and a test that two have run counts once', () => {
    const minTests = 4;
    expect(judge([shard(1, 'ab', { minTests })]).reasons).toEqual([]);
    expect(judge([shard(1, 'ab', { minTests }), shard(2, 'cd', { minTests })])).toMatchObject({
      reasons: [],
      notes: [],
    });
    expect(judge([shard(1, 'ab', { minTests }), shard(2, 'bc', { minTests })])).toMatchObject({
      tests: 3,
      reasons: ['min-tests is 4, but only 3 ran'],
      notes: [expect.stringMatching(/^the shards overlap: 1 test ran in more than one \(b\)/)],
    });
  });
});

describe('more failure never turns red into green', () => {
  const NAMES = ['a', 'b', 'c', 'd'];
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const seldom = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 9 }, { arbitrary, weight: 1 });
  const anyShard = fc.record({
    cases: fc.array(
      fc
        .tuple(fc.constantFrom('passed', 'passed', 'failed', 'skipped', 'flaky'), fc.constantFrom(...NAMES))
        .map((pair) => caseOf(...pair)),
      { maxLength: 3 },
    ),
    report: fc.record({ writer: fc.constantFrom(undefined, 'pytest', 'mocha'), endsAtFailure: fc.boolean() }),
    record: fc.record({
      exitCode: fc.constantFrom(0, 0, 0, 1, 1, 2),
      use: fc.constantFrom(undefined, 'used', 'used', ...USES),
      incomplete: seldom(fc.constant('it stopped')),
    }),
  });
  const anyRun = fc
    .tuple(
      fc.array(anyShard, { minLength: 1, maxLength: 2 }),
      fc.constantFrom(...PROOFS),
      optional(fc.nat(2)),
      fc.subarray(['a', '?b', '?c']),
    )
    .map(([shards, proof, minTests, listed]) =>
      shards.map(({ cases, report, record }, index) => ({
        job: shards.length > 1 ? { profile: 'db', shard: index + 1, shards: shards.length } : { profile: 'db' },
        cases,
        faults: [],
        reports: [{ ...REPORT, ...report }],
        ...ran({ ...record, proof, minTests, ...listing(...listed) }),
      })),
    );
  const withRecord = (fields) => (shard) => ({ ...shard, record: { ...shard.record, ...fields } });
  const withCase = (added) => (shard) => ({ ...shard, cases: [...shard.cases, added] });
  const isRed = (shards, onlyElsewhere) => judge(shards, onlyElsewhere).status === 'failed';
  const changed = ([first, ...rest], change) => [change(first), ...rest];
  const RUNS = { numRuns: 2000 };

  test('the runs that are tried are of both kinds', () => {
    const green = fc.sample(anyRun, RUNS).filter((run) => !isRed(run));
    expect(green.length).toBeGreaterThan(100);
    expect(green.length).toBeLessThan(1900);
    expect(green.filter((run) => judge(run).knownFailures > 0).length).toBeGreaterThan(10);
  });

  test.for(
    Object.entries({
      'a new failure': withCase(caseOf('failed', 'd')),
      'a crash under a listed name': withCase({ ...caseOf('failed', 'a'), isCrash: true }),
      'a damaged report': (shard) => ({ ...shard, faults: ['cut'] }),
      'an error': withRecord({ error: 'it died' }),
      'a signal': withRecord({ exitCode: 137 }),
      'a cancellation': withRecord({ exitCode: undefined }),
      'lost results': ({ job }) => ({ job, faults: [], ...NO_REPORT }),
    }),
  )('%s is always red', ([, change]) => {
    fc.assert(
      fc.property(anyRun, (run) => isRed(changed(run, change))),
      RUNS,
    );
  });

  test.for(
    Object.entries({
      'a failing exit code': (run) =>
        changed(run, (shard) => withRecord({ exitCode: shard.record.exitCode || 1 })(shard)),
      'a sign that it stopped': (run) => changed(run, withRecord({ incomplete: 'it stopped' })),
      'no use': (run) => run.map(withRecord({ use: 'unused' })),
      'a stricter proof': (run) => run.map(withRecord({ proof: 'strict' })),
      'a higher min-tests': (run) =>
        run.map((shard) => withRecord({ minTests: (shard.record.minTests ?? 0) + 1 })(shard)),
    }),
  )('what was red stays so with %s', ([, change]) => {
    fc.assert(
      fc.property(anyRun, (run) => !isRed(run) || isRed(change(run))),
      RUNS,
    );
  });

  test('what was red stays so if other profiles have more tests', () => {
    fc.assert(
      fc.property(anyRun, (run) => !isRed(run) || isRed(run, 1)),
      RUNS,
    );
  });

  test('a shard that is red in its own job is red in the report, unless its test is listed and fails in another', () => {
    const isRedAlone = (shard) => judge([shard]).reasons.some((reason) => !reason.includes('delete this line'));
    fc.assert(
      fc.property(anyRun, (run) => !run.some(isRedAlone) || isRed(run)),
      RUNS,
    );
  });
});
