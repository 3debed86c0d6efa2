import { describe, expect, test } from 'vitest';
import { reportMarkdown, SUMMARY_LIMIT } from '../../src/report/markdown.ts';
import { judgeResults } from '../../src/verdict/matrix.ts';
import { errorsIn } from '../support/annotations.ts';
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

test('the summary and the terminal tell "everywhere" from "only on"', async () => {
  const app = project(MIXED);
  const { summary, outputs, code } = await app.action('report', { results: '.' });
  expect([code, outputs]).toEqual([1, { result: 'failure', summary }]);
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
  expect(stdout.match(/^\s*::\w+|##\[/gm)).toEqual(['::error', '::error']);
  expect(errorsIn(stdout).map(({ message }) => message)).toEqual([
    'a|b ::set-output name=x::y <img src=x> [l](http://x) `c` *d* ## [error]e fails on db.\n</pre>',
    'Failed on 1 of 1 databases: db',
  ]);
});

test("annotations and the headline are GitHub's ten errors, unless they are turned off", async () => {
  const names = [...'abcdefghijkl'];
  const places = [{ name: 'T.l', suites: 'T', file: 'a,b::%0A/T.java', line: 7 }];
  const app = project({
    'db/a.xml': junit(Object.fromEntries(names.map((name) => [name, 'fail']))),
    ...record('db', { places }),
  });
  const errorsWith = async (annotations) =>
    errorsIn((await app.action('report', { results: '.', annotations })).stdout);

  const errors = await errorsWith(undefined);
  expect(errors).toHaveLength(10);
  expect(errors[0]).toEqual({
    title: 'Fails on db',
    file: places[0].file,
    line: '7',
    message: 'T.l fails on db.\nboom',
  });
  expect(errors[9].message).toMatch(/^Failed on 1 of 1 databases: db\n.*: 3 more failing tests/);
  expect(await errorsWith('false')).toEqual([{ message: 'Failed on 1 of 1 databases: db' }]);
  expect(await errorsWith('no')).toEqual([{ message: expect.stringContaining('annotations: "no" is not true or') }]);
});

test('a summary over the limit is cut, with a count of what is left out', async () => {
  const tests = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`${'é'.repeat(40)}${index}`, 'fail']));
  const summary = reportMarkdown(await judgeResults(scratch({ 'db/a.xml': junit(tests) })));
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(SUMMARY_LIMIT);
  expect(summary.match(/^\| <code>/gm).length + Number(/(\d+) more failing tests/.exec(summary)[1])).toBe(20_000);
  expect(summary).toContain('Repeat on your machine');
});
