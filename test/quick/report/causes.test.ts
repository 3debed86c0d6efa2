import { expect, test } from 'vitest';
import { junit } from '../../support/junit.ts';
import { quickProject } from '../../support/quick-project.ts';

/** From `{ name: the trace of its failure }`. */
const failing = (traces) =>
  `<testsuite>${Object.entries(traces)
    .map(([name, trace]) => `<testcase name="${name}"><failure>${trace}</failure></testcase>`)
    .join('')}</testsuite>`;
const reportOf = async (files, ...flags) => (await quickProject(files).cli(['report', '.', ...flags])).stdout;

test('each cause is shown once, with its databases and its count', async () => {
  const files = {
    'maria/a.xml': failing({ a: '(conn=3) no such function', b: '(conn=4) no such function', c: 'too long' }),
    'pg/a.xml': failing({ a: 'no such type', c: 'too long' }),
    'h2/a.xml': junit({}),
  };
  expect(await reportOf(files)).toContain(`Failing tests
  a: fails wherever it ran: maria, pg
  b: fails wherever it ran: maria
      (conn=3) no such function
      (2 tests on maria)
  a: fails wherever it ran: maria, pg
      no such type
      (1 test on pg)
  c: fails wherever it ran: maria, pg
      too long

`);
  expect(await reportOf(files, '--markdown')).toMatch(/### Causes\n.*\| 2 \| maria \| <code>.*no such function/s);
});

const FRAMES = '\n\tat org.springframework.A.a(A.java:1)';
const contextFailure = (frames) =>
  `java.lang.IllegalStateException: Failed to load ApplicationContext for [${'x'.repeat(5000)}]${FRAMES}\nCaused by: x.Outer: bean${FRAMES.repeat(frames)}\nCaused by: java.sql.SQLException: bad syntax${FRAMES}`;

test.for([1, 10_000])('the last cause is shown after a long message and %i frames', async (frames) => {
  for (const flags of [[], ['--markdown']]) {
    expect(await reportOf({ 'db/a.xml': failing({ a: contextFailure(frames) }) }, ...flags)).toContain('bad syntax');
  }
});

test('tests whose context has failed before share its cause', async () => {
  const repeated = 'java.lang.IllegalStateException: ApplicationContext failure threshold (1) exceeded: skipping';
  expect(await reportOf({ 'db/a.xml': failing({ a: repeated, b: contextFailure(1), c: repeated }) })).toMatch(
    /bad syntax\n +\(3 tests on db\).*db: all 3 tests fail alike/s,
  );
});

test("a test that is named after its engine, in the project's own word, is one test", async () => {
  const files = {
    'postgresql/a.xml': junit({ 'pg saves': 'fail' }),
    'mariadb/a.xml': junit({ 'mysql8 saves': 'pass' }),
  };
  expect(JSON.parse(await reportOf(files, '--json'))).toMatchObject({
    failures: [{ test: 'T.<engine> saves', failedOn: ['postgresql'], passedOn: ['mariadb'] }],
    details: { mariadb: { notRun: [] } },
  });
});

test('an assertion of several lines is shown with what was found', async () => {
  const trace = `AssertionFailedError:\nexpected: 200\n but was: 500${FRAMES}`;
  expect(await reportOf({ 'db/a.xml': failing({ a: trace, b: trace }) })).toContain('expected: 200 but was: 500');
});

test("testify's message is shown, and not its trace", async () => {
  const trace =
    '=== RUN   TestA\n    a_test.go:9: \n        Error Trace:\t/p/a_test.go:9\n        Error:\tReceived unexpected error:\n        no such table\n        Test:\tTestA';
  expect(await reportOf({ 'db/a.xml': failing({ a: trace }) })).toContain('Received unexpected error: no such table');
});
