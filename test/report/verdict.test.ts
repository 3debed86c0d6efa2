import { describe, expect, test } from 'vitest';
import { readGate } from '../../src/report/gate.ts';
import { judge } from '../../src/report/verdict.ts';

const PASSED = { name: 'db', files: 1, faults: [], tests: 3, failures: 0, skipped: 0 };
const NO_REPORT = { files: 0, tests: 0 };
const ran = (fields) => ({ record: { format: 1, profile: 'db', exitCode: 0, ...fields } });

test.for([
  [{}, [], []],
  [ran(), [], []],
  [{ skipped: 2 }, [], []],
  [{ skipped: 3 }, ['every test was skipped'], []],
  [{ tests: 0 }, ['the reports show no tests'], []],
  [{ tests: 0, faults: ['cut'] }, ['cut'], []],
  [{ failures: 1, faults: ['cut'], ...ran({ exitCode: 1 }) }, ['cut', '1 of 3 tests failed'], []],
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
])('the verdict on %j', ([differences, reasons, notes]) => {
  expect(judge({ ...PASSED, ...differences })).toMatchObject({ reasons, notes });
});

describe('the gate', () => {
  const ONE = '{"include":[{"profile":"db"}]}';
  const needs = (results) =>
    JSON.stringify(Object.fromEntries(Object.entries(results).map(([job, result]) => [job, { result }])));
  const lostMatrix = expect.stringMatching(/^The scan's matrix did not reach.*drops an output.*Skip output/);

  test.for([
    [ONE, { scan: 'success', test: 'success', unit: 'skipped' }, []],
    ['{"include":[]}', { scan: 'success', test: 'skipped' }, []],
    [ONE, { test: 'skipped' }, [expect.stringContaining('The job "test" did not run')]],
    [ONE, { test: 'cancelled', unit: 'failure' }, ['The job "test" was cancelled.', 'The job "unit" failed.']],
    [ONE, { test: 'anything new' }, ['The job "test" failed.']],
    ['', { scan: 'success', test: 'skipped' }, [lostMatrix]],
    ['', { test: 'skipped' }, [lostMatrix]],
    ['', { scan: 'skipped', test: 'skipped' }, ['The job "scan" did not run.']],
    ['', { scan: 'failure', test: 'skipped' }, ['The job "scan" failed.']],
  ])('with the matrix %j and the jobs %j', ([matrix, results, errors]) => {
    expect(readGate(matrix, needs(results))).toEqual({ errors, expected: matrix === ONE ? [{ profile: 'db' }] : [] });
  });

  test('with no needs, expects the matrix if there is one', () => {
    expect([readGate(ONE), readGate()]).toEqual([{ expected: [{ profile: 'db' }], errors: [] }, { errors: [] }]);
  });

  test('takes a job with no result for failed, and refuses what is not JSON', () => {
    expect(readGate(ONE, '{"test":null}').errors).toEqual(['The job "test" failed.']);
    expect(() => readGate(ONE, 'Object')).toThrow('needs: this is not JSON');
  });
});
