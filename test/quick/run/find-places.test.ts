// The traces have the shapes that the real runners write. test/verdict/real-tools.test.ts runs those.
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { findPlaces } from '../../../src/run/find-places.ts';
import { escapeXml } from '../../../src/shared/formats/escape-xml.ts';
import { scratch, writeTree } from '../../support/files.ts';

const failure = ([classname, name, trace]) =>
  `<testcase classname="${escapeXml(classname)}" name="${escapeXml(name)}"><failure>${escapeXml(trace)}</failure></testcase>`;

/** `ROOT` in a trace is the workspace. */
async function placesOf(files, failures, { report = 'junit.xml', cwd = '.', secrets = [], urls = [] } = {}) {
  const top = scratch({});
  const real = writeTree(path.join(top, 'real'), files);
  writeTree(real, { [report]: `<testsuite>${failures.map(failure).join('')}</testsuite>`.replaceAll('ROOT', real) });
  const root = path.join(top, 'link');
  symlinkSync(real, root);
  const search = { root, cwd: path.join(root, cwd), resultsDirectory: path.join(root, 'results') };
  return findPlaces([path.join(root, report)], search, { secrets, urls });
}

async function placeOf(files, one, options) {
  const [place] = await placesOf(files, [one], options);
  return place && [place.file, place.line].filter(Boolean).join(':');
}

const JAVA = `package shop;
class OrderTest extends Base {
  @BeforeEach void prepare() { orders.saves(); }
  @Test void saves() {
    inTransaction(() ->
      check());
  }
  void check() { fail(); }
}`;
const ORDER_TEST = 'src/test/java/shop/OrderTest.java';
const jvmTrace = (...frames) => ['Error', ...frames.map((frame) => `\tat ${frame}`)].join('\n');
const SAVES = ['shop.OrderTest', 'saves', jvmTrace('shop.OrderTest.saves(OrderTest.java:5)')];

describe('on the JVM', () => {
  const files = {
    [ORDER_TEST]: JAVA,
    'src/test/java/other/OrderTest.java': JAVA.replace('shop', 'other'),
    'src/test/java/shop/Base.java': 'package shop;\nclass Base {\n  @Test void loads() { fail(); }\n}',
    'src/main/java/shop/Orders.java': 'package shop;\nclass Orders { void saves() { fail(); } }',
    'src/test/kotlin/Carts.kt': 'package shop\r\nclass CartTest {\r\n  @Test fun `is empty`() { check() }\r\n}',
  };
  const inLambda = ['check(OrderTest.java:8)', 'lambda$saves$0(OrderTest.java:6)', 'saves(OrderTest.java:5)'].map(
    (frame) => `app//shop.OrderTest.${frame}`,
  );
  test.for([
    ['a lambda of the test', 'shop.OrderTest', 'saves(String)[1]', inLambda, `${ORDER_TEST}:6`],
    ['a display name', 'shop.OrderTest', 'Keeps an order', inLambda, `${ORDER_TEST}:5`],
    [
      'a set-up that calls a method of the same name',
      'shop.OrderTest',
      'saves',
      ['shop.Orders.saves(Orders.java:2)', 'shop.OrderTest.prepare(OrderTest.java:3)'],
      `${ORDER_TEST}:3`,
    ],
    [
      'an inherited test',
      'shop.OrderTest',
      'loads()',
      ['shop.Base.loads(Base.java:3)'],
      'src/test/java/shop/Base.java:3',
    ],
    ['no frame of the test', 'shop.OrderTest', 'saves', ['org.spring.Context.load(Context.java:2)'], `${ORDER_TEST}:4`],
    ['no frame, and no such method', 'shop.OrderTest$Inner', 'loads', [], ORDER_TEST],
    [
      "Kotlin's inlined lines",
      'shop.CartTest',
      'is empty()',
      ['shop.CartTest.is empty(Carts.kt:90)', 'shop.CartTest.is empty(Carts.kt:3)'],
      'src/test/kotlin/Carts.kt:3',
    ],
    ["a library's test", 'lib.OrderTest', 'saves', ['lib.OrderTest.saves(OrderTest.java:5)'], undefined],
  ])('%s', async ([, className, name, frames, place]) => {
    expect(await placeOf(files, [className, name, jvmTrace(...frames)])).toBe(place);
  });

  test.for([
    ['target/surefire-reports/a.xml', `${ORDER_TEST}:5`],
    ['api/build/test-results/test/a.xml', `api/${ORDER_TEST}:5`],
  ])('of two modules with one class, %s is of its own', async ([report, place]) => {
    expect(await placeOf({ [ORDER_TEST]: JAVA, [`api/${ORDER_TEST}`]: JAVA }, SAVES, { report })).toBe(place);
  });

  test('a report outside both modules is of neither', async () => {
    expect(await placeOf({ [`a/${ORDER_TEST}`]: JAVA, [`b/${ORDER_TEST}`]: JAVA }, SAVES)).toBeUndefined();
  });
});

describe('with pytest', () => {
  const source = `def helper():
    raise ValueError()
def test_saves(
    db,
):
    helper()
class TestCart:
    def test_saves(self):
        assert not self`;
  const files = { 'api/tests/test_a.py': source, '.venv/tests/test_a.py': source };
  test.for([
    [
      'a helper',
      'tests.test_a',
      'test_saves[a.b]',
      '>   helper()\n\ntest_a.py:6: \n    raise ValueError()\ntest_a.py:2: E',
      6,
    ],
    ['--tb=native', 'tests.test_a', 'test_saves', '  File "ROOT/api/tests/test_a.py", line 6, in x\n    helper()', 6],
    ['a fixture', 'tests.test_a', 'test_saves', 'tests/test_a.py:2: in helper\n    raise ValueError()', 3],
    ['a class, and no trace', 'tests.test_a.TestCart', 'test_saves', 'E   ValueError', 8],
    ["Windows' paths", 'tests.test_a.TestCart', 'test_saves', 'tests\\test_a.py:9: in x\n    assert not self', 9],
    ['a line that is not the one quoted', 'tests.test_a', 'test_saves', 'tests/test_a.py:6: in x\n    other()', 3],
  ])('%s', async ([, className, name, trace, line]) => {
    expect(await placeOf(files, [className, name, trace])).toBe(`api/tests/test_a.py:${line}`);
  });

  test.for([
    [{ report: 'web/junit.xml' }, 'web/tests/test_a.py:3'],
    [{ report: 'results/junit.xml', cwd: 'api' }, 'api/tests/test_a.py:3'],
    [{ report: 'junit.xml' }, undefined],
  ])('of two equal files, %j means %s', async ([options, place]) => {
    const both = { ...files, 'web/tests/test_a.py': source };
    expect(await placeOf(both, ['tests.test_a', 'test_saves', 'E'], options)).toBe(place);
  });
});

describe('with Jest and Vitest', () => {
  const source = `function helper() { throw new Error(); }
describe('orders', () => {
  it('all', () => {});
  it('saves all', async () => {
    helper();
  });
});`;
  const FILE = 'web/my tests/a.test.ts';
  const files = { [FILE]: source, 'web/db.ts': 'query();', 'web/node_modules/x/a.test.ts': source };
  const JEST = ['orders saves all', 'orders saves all'];
  const VITEST = ['my tests/a.test.ts', 'orders > saves all'];
  test.for([
    ['a helper', JEST, `at q (ROOT/web/db.ts:1:1)\nat helper (ROOT/${FILE}:1:2)\nat Object.x (ROOT/${FILE}:5:1)`, 5],
    ['a time-out', JEST, `at it (ROOT/${FILE}:4:1)\nat d (/lib/jest.js:1:1)\nat describe (ROOT/${FILE}:2:1)`, 4],
    ["a driver's error", JEST, 'at Parser.parse (ROOT/web/node_modules/pg/parser.js:2:1)', 4],
    ["Vitest's frames", VITEST, ' ❯ helper my tests/a.test.ts:1:26\n ❯ my tests/a.test.ts:5:3', 5],
    ["a driver's error in Vitest", VITEST, ' ❯ q db.ts:1:1', 4],
  ])('%s', async ([, names, trace, line]) => {
    expect(await placeOf(files, [...names, trace])).toBe(`${FILE}:${line}`);
  });

  test('a title that two files have is no place', async () => {
    expect(await placeOf({ ...files, 'b.test.js': source }, [...JEST, 'Error'])).toBeUndefined();
  });

  test('nor are failures of one name in two files', async () => {
    const failures = [FILE, 'b.test.js'].map((file) => [...JEST, `at ROOT/${file}:5:1`]);
    expect(await placesOf({ ...files, 'b.test.js': source }, failures)).toEqual([]);
  });
});

describe('in Go', () => {
  const source = `package store
func TestSaves(t *testing.T) {
	t.Log("hello")
	t.Fatal("why")
}
func (s *Suite) TestLoads() {
	s.Fail("why")
}
func TestSuite(t *testing.T) { suite.Run(t, new(Suite)) }`;
  const files = {
    'go.mod': 'module example.com/shop\n',
    'store/a_test.go': source,
    'v2/go.mod': '// The next one.\nmodule example.com/shop/v2\n',
    'v2/store/a_test.go': source,
  };
  test.for([
    ['a log ahead of the error', 'TestSaves/sub', '    a_test.go:3: hello\n    a_test.go:4: why', 4],
    ['a panic', 'TestSaves', 'panic: x\n\t/go/src/testing/testing.go:4 +0x1\n\tROOT/v2/store/a_test.go:4 +0x25', 4],
    ['a helper in another file', 'TestSaves', '    helper_test.go:4: why', 2],
    [
      "testify's suite",
      'TestSuite/TestLoads',
      '    a_test.go:7: \n        \tError Trace:\tROOT/v2/store/a_test.go:7',
      7,
    ],
  ])('%s', async ([, name, trace, line]) => {
    expect(await placeOf(files, ['example.com/shop/v2/store', name, trace])).toBe(`v2/store/a_test.go:${line}`);
  });
});

test("paths are from the repository's root, if that is below the workspace", async () => {
  const files = { 'main/.git/HEAD': '', 'main/lib/.git': '', [`main/lib/${ORDER_TEST}`]: JAVA };
  expect(await placeOf(files, SAVES, { cwd: 'main/lib' })).toBe(`lib/${ORDER_TEST}:5`);
});

test('a name is as in our copy of the report, and a path with a secret is left out', async () => {
  const named = ['shop.OrderTest', 'saves[hush, pg://x]', SAVES[2]];
  const files = { [ORDER_TEST]: JAVA };
  expect(await placesOf(files, [named], { secrets: ['hush'], urls: ['pg://x'] })).toEqual([
    { name: 'shop.OrderTest.saves[***, <url>]', suites: '', file: ORDER_TEST, line: 5 },
  ]);
  expect(await placesOf(files, [named], { secrets: ['shop'] })).toEqual([]);
});
