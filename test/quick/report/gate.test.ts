import { describe, expect, test } from 'vitest';
import { readGate } from '../../../src/verdict/gate.ts';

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
