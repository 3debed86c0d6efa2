import { describe, expect, test } from 'vitest';
import { reportMarkdown, SUMMARY_LIMIT } from '../../src/report/markdown.ts';
import { judgeResults } from '../../src/verdict/matrix.ts';
import { scratch } from '../support/files.ts';
import { junit, record } from '../support/junit.ts';
import { project } from '../support/project.ts';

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
  const { code, json } = await project(MIXED).cli(['report', '.', '--json']);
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

test('the summary and the terminal tell "everywhere" from "only on"', async () => {
  const app = project(MIXED);
  const { summary, outputs, code } = await app.action('report', { results: '.' });
  expect([code, outputs]).toEqual([1, { result: 'failure' }]);
  expect(summary).toContain('| mysql | ❌ failed | mysql | MySQL 8.4.1 | 4.2 s | 1 min 15 s | 3 | 2 | 0 |');
  expect(summary).toContain(
    '| <code>T.one</code> | fails only on mysql | ✅ | ❌ | ➖ |\n| <code>T.all</code> | fails everywhere | ❌ | ❌ | ❌ |',
  );
  expect(summary).toMatch(
    /<details><summary><code>T.one<.*boom.*retry\n\n- <code>T.retried<\/code> on h2.*<pre>db-matrix run --only mysql -- mvn test/s,
  );
  expect((await app.cli(['report', '.'])).stdout).toMatch(
    /T.one: fails only on mysql.*T.all: fails everywhere.*Failed on 3 of 3/s,
  );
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

  const ONE = '{"include":[{"profile":"db"}]}';
  test.for([
    [ONE, {}, 'success', 'Passed on 1 of 1'],
    ['{"include":[]}', { test: 'skipped' }, 'success', 'Skipped: no profile is selected'],
    ['', { test: 'skipped' }, 'failure', "a secret's value occurs"],
    [ONE, { test: 'skipped' }, 'failure', "a secret's value occurs"],
    ['', { scan: 'failure', test: 'skipped' }, 'failure', 'The job &#34;scan&#34; failed'],
    ['', { scan: 'skipped', test: 'skipped' }, 'failure', 'The job &#34;scan&#34; did not run'],
    [ONE, { unit: 'failure' }, 'failure', 'unit'],
    // The first attempt's results are still there, and a re-run was cancelled before it replaced them.
    [ONE, { test: 'cancelled' }, 'failure', 'was cancelled'],
  ])('with the matrix %j and the jobs %j gives %s', async ([matrix, jobs, result, said]) => {
    const results = Object.entries({ scan: 'success', unit: 'skipped', test: 'success', ...jobs });
    const needs = JSON.stringify(Object.fromEntries(results.map(([job, each]) => [job, { result: each }])));
    const step = await project(matrix === ONE ? { 'r/db/a.xml': GREEN } : {}).action('report', {
      results: 'r',
      matrix,
      needs,
    });
    expect([step.outputs.result, step.code, step.summary]).toEqual([
      result,
      result === 'success' ? 0 : 1,
      expect.stringContaining(said),
    ]);
  });

  test('is red on a failure in results that the matrix does not name', async () => {
    const directory = scratch({ 'db/a.xml': GREEN, 'stray/a.xml': junit({ a: 'fail' }) });
    expect((await judgeResults(directory, [{ profile: 'db' }])).result).toBe('failure');
  });

  test('is red with no results at all', async () => {
    expect((await project().action('report', { results: 'nowhere' })).outputs.result).toBe('failure');
  });
});

test('names and messages stay text, in Markdown and in the log', async () => {
  const name = 'a|b&#10;::set-output name=x::y &lt;img src=x&gt; [l](http://x) `c` *d* ##[error]e';
  const xml = `<testsuite><testcase name="${name}"><failure>\x1b[31m&lt;/pre&gt;\n\n::error::f</failure></testcase></testsuite>`;
  const { summary, stdout } = await project({ 'r/db/a.xml': xml }).action('report', { results: 'r' });
  expect(summary.match(/^\| <code>.*/m)[0].split('|')).toHaveLength(5);
  expect(summary).not.toMatch(/<img|\[l\]|`|\*d\*|http:\/\/|<\/pre>.*<\/pre><\/details>/);
  expect(stdout.match(/^\s*::.*|##\[/gm)).toEqual(['::error::Failed on 1 of 1 databases: db']);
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

test('a summary over the limit is cut, with a count of what is left out', async () => {
  const tests = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`${'é'.repeat(40)}${index}`, 'fail']));
  const summary = reportMarkdown(await judgeResults(scratch({ 'db/a.xml': junit(tests) })));
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(SUMMARY_LIMIT);
  expect(summary.match(/^\| <code>/gm).length + Number(/(\d+) more failing tests/.exec(summary)[1])).toBe(20_000);
  expect(summary).toContain('Repeat on your machine');
});
