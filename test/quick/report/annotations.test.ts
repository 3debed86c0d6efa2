import { expect, test } from 'vitest';
import { annotationsOf } from '../../../src/report/annotations.ts';
import { judgeResults } from '../../../src/verdict/matrix.ts';
import { scratch } from '../../support/files.ts';
import { record } from '../../support/junit.ts';

/** A profile's results, from `{ name: the message of its failure, or null if it passes }`. */
function results(profile, messages, fields = {}) {
  const cases = Object.entries(messages).map(([name, message]) => {
    const failure = message === null ? '' : `<failure>${message}</failure>`;
    return `<testcase name="${name}">${failure}</testcase>`;
  });
  return { [`${profile}/a.xml`]: `<testsuite>${cases.join('')}</testsuite>`, ...record(profile, fields) };
}

const at = (name, line, file = 'T.java') => ({ name, suites: '', file, line });
const annotate = async (files, most = 9) => annotationsOf(await judgeResults(scratch(files)), most);
const namesIn = ({ shown }) => shown.map(({ message }) => message.split(' ')[0]);

test('a test is marked once, with each cause and its databases', async () => {
  const { shown } = await annotate({
    ...results('h2', { saves: null }),
    ...results('maria', { saves: 'too long' }, { places: [at('saves', 3)] }),
    ...results('mysql', { saves: 'too long' }),
    ...results('pg', { saves: 'no such type' }, { places: [at('saves', 8)] }),
  });
  expect(shown).toEqual([
    {
      title: 'Fails on maria, mysql, pg',
      place: { file: 'T.java', line: 3 },
      message:
        'saves fails on maria, mysql, pg, and passes on h2.\nOn maria, mysql: too long\nOn pg, at T.java:8: no such type',
    },
  ]);
});

test('known failures and those of a profile that may fail are neither marked nor counted', async () => {
  const knownFailures = { file: 'list', entries: [{ test: 'known', line: 1, mayPass: false }] };
  const found = await annotate({
    ...results('beta', { known: 'x', fresh: 'y', own: 'z' }, { allowFailure: true, places: [at('fresh', 1)] }),
    ...results('pg', { known: 'x', fresh: 'why', own: null }, { knownFailures }),
  });
  expect(found).toEqual({ shown: [{ title: 'Fails on pg', message: 'fresh fails on pg.\nwhy' }], leftOut: 0 });
});

test('each cause has a mark before any has two, and a test with a place stands for its cause', async () => {
  const messages = { a0: '', a1: 'one', a2: 'one', a3: 'one', b1: 'two', b2: 'two', c1: 'three' };
  const files = results('pg', messages, { places: [at('a3', 1)] });
  expect(namesIn(await annotate(files, 3))).toEqual(['a3', 'b1', 'c1']);
  const six = await annotate(files, 6);
  expect([namesIn(six), six.leftOut]).toEqual([['a3', 'b1', 'c1', 'a0', 'a1', 'b2'], 1]);
});

test('a test whose name differs by profile keeps its place', async () => {
  const { shown } = await annotate({
    ...results('one', { 'saves[one]': null }),
    ...results('two', { 'saves[two]': 'why' }, { places: [at('saves[two]', 4)] }),
  });
  expect(shown).toMatchObject([{ place: { line: 4 }, message: expect.stringContaining('saves[<profile>] fails') }]);
});

test("another profile's path does not show what a mask hides", async () => {
  const { shown } = await annotate({
    ...results('one', { 'hush.saves': 'why' }, { places: [at('hush.saves', 4, 'hush/T.java')] }),
    ...results('two', { '***.saves': 'why' }),
  });
  expect([shown.length, JSON.stringify(shown)]).toEqual([1, expect.not.stringContaining('hush')]);
});
