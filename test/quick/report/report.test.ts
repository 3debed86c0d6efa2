import { describe, expect, test } from 'vitest';
import { judgeResults } from '../../../src/verdict/matrix.ts';
import { scratch } from '../../support/files.ts';
import { junit, record } from '../../support/junit.ts';
import { quickProject } from '../../support/quick-project.ts';

const GREEN = junit({ a: 'pass' });
const MIXED = {
  'h2/a.xml': junit({ all: 'fail', one: 'pass', retried: 'flaky' }),
  'mysql/deep/er/a.xml': junit({ all: 'error', one: 'fail', retried: 'pass' }),
  'pg/a.xml': junit({ all: 'fail', one: 'skip' }),
  'pg/failsafe-summary.xml': '<failsafe-summary><errors>1</errors></failsafe-summary>',
  ...record('mysql', {
    exitCode: 1,
    engine: 'mysql',
    server: 'MySQL 8.4.1',
    setupMs: 4200,
    testMs: 75_000,
    repeat: 'db-matrix run --only mysql -- mvn test',
  }),
};

test('the JSON says which test fails where', async () => {
  const { code, json } = await quickProject(MIXED).cli(['report', '.', '--json']);
  expect(code).toBe(1);
  expect(json()).toMatchObject({ result: 'failure', flaky: [{ test: 'T.retried', retriedOn: ['h2'] }] });
  expect(json().profiles).toEqual({
    h2: { tests: 3, failures: 1, skipped: 0 },
    mysql: { tests: 3, failures: 2, skipped: 0 },
    pg: { tests: 2, failures: 1, skipped: 1 },
  });
  expect(json().failures).toEqual([
    { test: 'T.all', failedOn: ['h2', 'mysql', 'pg'], passedOn: [] },
    { test: 'T.one', failedOn: ['mysql'], passedOn: ['h2'] },
  ]);
});

describe('the gate', () => {
  test.for([
    ['a missing run', {}, /no results/],
    ['a cancelled run', { 'db/a.xml': GREEN, ...record('db', { exitCode: undefined }) }, /cancelled/],
    ['a cut file', { 'db/a.xml': GREEN, 'db/b.xml': GREEN.slice(0, -5) }, /b.xml is cut short/],
    ['an empty file', { 'db/a.xml': GREEN, 'db/b.xml': '' }, /b.xml is cut short/],
    [
      "another profile's XML",
      { 'db/a.xml': junit({ a: 'pass' }, '<properties><property name="db-matrix.profile" value="h2"/></properties>') },
      /left over from "h2"/,
    ],
    ["another profile's record", { 'db/a.xml': GREEN, ...record('db', { profile: 'h2' }) }, /those of "h2"/],
    ['only left-over reports', record('db', { leftOver: 2 }), /left over/],
    [
      'a failed command with passing XML',
      { 'db/a.xml': GREEN, ...record('db', { exitCode: 3 }) },
      /code 3, though no test failed/,
    ],
    ['a failed command with no XML', record('db', { exitCode: 3 }), /code 3/],
    ['a failing test with exit code 0', { 'db/a.xml': junit({ a: 'fail' }), ...record('db') }, /1 of 1 tests failed/],
    ['zero tests', { 'db/a.xml': junit({}), ...record('db') }, /no tests/],
    ['only skipped tests', { 'db/a.xml': junit({ a: 'skip' }) }, /every test was skipped/],
    [
      'failures that are only counted',
      { 'db/a.xml': GREEN.replace('<testsuite ', '<testsuite errors="1" ') },
      /does not list/,
    ],
    ['a failure outside any test', { 'db/a.xml': junit({ a: 'pass' }, '<error/>') }, /1 of 2/],
    ['a damaged record', { 'db/a.xml': GREEN, 'db/db-matrix.json': '{' }, /damaged/],
  ])('is red on %s, unless that profile may fail', async ([, files, reason]) => {
    const directory = scratch({ ...files, 'fine/a.xml': GREEN });
    const judged = (allowed) =>
      judgeResults(directory, [{ profile: 'db', 'allow-failure': allowed }, { profile: 'fine' }]);
    expect(await judged(false)).toMatchObject({
      result: 'failure',
      columns: [{ reasons: [expect.stringMatching(reason)] }, { status: 'passed' }],
    });
    expect(await judged(true)).toMatchObject({ result: 'success', columns: [{ status: 'allowed-failure' }, {}] });
  });

  test('judges a command with no XML by its exit code, and says so', async () => {
    expect(await judgeResults(scratch(record('db')))).toMatchObject({
      result: 'success',
      columns: [{ notes: ['no report, so judged by the exit code'] }],
    });
  });

  test('takes a repeated name for a retry only if the command passed', async () => {
    const xml = junit({ a: 'fail' }).replace('</testsuite>', '<testcase classname="T" name="a"/></testsuite>');
    expect(await judgeResults(scratch({ 'db/a.xml': xml, ...record('db') }))).toMatchObject({
      result: 'success',
      flaky: [{ test: 'T.a' }],
    });
    expect((await judgeResults(scratch({ 'db/a.xml': xml }))).result).toBe('failure');
  });

  test('is red on a failure in results that the matrix does not name', async () => {
    const directory = scratch({ 'db/a.xml': GREEN, 'stray/a.xml': junit({ a: 'fail' }) });
    expect((await judgeResults(directory, [{ profile: 'db' }])).result).toBe('failure');
  });
});

test.for(
  Object.entries({
    'a mark': (text) => `\ufeff${text}`,
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'a declared Latin-1': (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1'),
    'a line before the declaration': (text) => `\r\n<?xml version="1.0"?>${text}`,
  }),
)('XML with %s reads the same', async ([, save]) => {
  expect((await judgeResults(scratch({ 'db/a.xml': save(junit({ café: 'fail' })) }))).columns[0].reasons).toEqual([
    '1 of 1 tests failed',
  ]);
  expect((await judgeResults(scratch({ 'db/a.xml': save(junit({ café: 'fail' })) }))).failures[0].test).toBe('T.café');
});
