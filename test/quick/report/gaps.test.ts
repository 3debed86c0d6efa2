import { expect, test } from 'vitest';
import { junit } from '../../support/junit.ts';
import { BARE, yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

/** `count` tests, of which those from `firstSkipped` on are skipped. */
function suite(count, firstSkipped = count, reasonOf = () => '') {
  const testOf = (_, n) =>
    `<testcase name="t${n}">${n < firstSkipped ? '' : `<skipped message="${reasonOf(n)}"/>`}</testcase>`;
  return `<testsuite>${Array.from({ length: count }, testOf).join('')}</testsuite>`;
}

async function reportOf(files) {
  const app = quickProject(files);
  const json = await app.cli(['report', '.', '--json']);
  const text = await app.cli(['report', '.']);
  const markdown = await app.cli(['report', '.', '--markdown']);
  return {
    ...json.json(),
    headline: text.stdout.trim().split('\n').at(-1),
    text: text.stdout,
    markdown: markdown.stdout,
  };
}

test('a profile that skips most tests is in the headline, with the commonest reason', async () => {
  const { result, headline, markdown, details } = await reportOf({
    'pg/a.xml': suite(100),
    'maria/a.xml': suite(100, 1, (n) => (n < 10 ? 'slow' : 'needs *arrays*')),
  });
  expect([result, headline]).toEqual([
    'success',
    'Passed on 2 of 2 databases, but maria did not run 99 of 100 tests (90 skipped: needs *arrays*)',
  ]);
  expect(markdown).toMatch(/^## ⚠️ Passed on 2 of 2 databases, but maria did not run 99 .*needs &#42;arrays/);
  expect([details.maria.notRun.length, details.maria.notes[0], details.pg.notRun]).toEqual([
    99,
    expect.stringMatching(/^did not run 99 of 100 tests/),
    [],
  ]);
});

test('so is one that has few of the tests', async () => {
  expect((await reportOf({ 'pg/a.xml': suite(100), 'maria/a.xml': suite(2) })).headline).toBe(
    'Passed on 2 of 2 databases, but maria did not run 98 of 100 tests (not in its reports)',
  );
});

test('a small gap is only a remark, and what no profile ran is listed apart', async () => {
  const report = await reportOf({ 'pg/a.xml': suite(100, 99), 'maria/a.xml': suite(100, 98) });
  expect(report).toMatchObject({
    headline: 'Passed on 2 of 2 databases',
    neverRun: ['t99'],
    details: { maria: { notRun: ['t98'] }, pg: { notRun: [], notes: [] } },
    text: expect.stringMatching(/Skipped on every profile\n {2}t99\n.*maria: did not run 1 of 99 tests/s),
    markdown: expect.stringContaining('Skipped on every profile: 1</summary>\n\n- <code>t99</code>'),
  });
});

test.for([
  ['JUnit', '<testsuite><testcase name="a"><skipped>why</skipped></testcase></testsuite>'],
  [
    'Go',
    '<testsuite><testcase name="a"><skipped message="=== RUN a&#xA;  a_test.go:3: why&#xA;--- SKIP: a"/></testcase></testsuite>',
  ],
  [
    'TRX',
    '<TestRun id="1"><UnitTestResult testName="a" outcome="NotExecuted"><Message>why</Message></UnitTestResult></TestRun>',
  ],
  [
    'NUnit',
    '<test-run total="1"><test-case name="a" result="Skipped"><reason><message>why</message></reason></test-case></test-run>',
  ],
  ['xUnit', '<assembly total="1"><test name="a" result="Skip"><reason><![CDATA[why]]></reason></test></assembly>'],
])('the reason for a skip is read from %s', async ([, xml]) => {
  const { headline } = await reportOf({
    'pg/a.xml': '<testsuite><testcase name="a"/></testsuite>',
    'maria/a.xml': xml,
  });
  expect(headline).toContain('did not run 1 of 1 tests (1 skipped: why)');
});

test("min-tests is an input, and a profile's own wins with a warning that names its line", async () => {
  const app = quickProject({
    ...yamlProfiles({ a: BARE, b: `${BARE}min-tests: 1` }),
    'run.txt': junit({ a: 'pass', b: 'skip' }),
  });
  const { json, stderr } = await app.cli(['run', '--json', '--min-tests', '2', '--', 'cp', 'run.txt', 'junit.xml']);
  expect(json().details).toMatchObject({ a: { reasons: ['min-tests is 2, but only 1 ran'] }, b: { reasons: [] } });
  expect(stderr).toMatch(/databases\/b\/profile.yml:3.*"min-tests: 1" wins/);
});
