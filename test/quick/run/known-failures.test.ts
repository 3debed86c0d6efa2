import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatKnownFailure, readKnownFailures } from '../../../src/profiles/known-failures.ts';
import { scratch, writeTree } from '../../support/files.ts';
import { junit } from '../../support/junit.ts';
import { BARE, yamlProfiles } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

const LIST = 'databases/db/known-failures.txt';
const appOf = (files, profile = '') =>
  quickProject({ ...yamlProfiles({ db: `${BARE}proof: off\n${profile}` }), ...files });
async function run(app, script, env = {}) {
  const { code, json, all } = await app.cli(['run', '--json', '--', 'sh', '-c', script], { env });
  return { code, all, ...json(), ...Object.values(json().details)[0] };
}
const refused = (why) => ({ code: 1, reasons: [expect.stringMatching(why)] });

describe('the file', () => {
  const read = (text) => readKnownFailures(path.join(scratch({ 'list.txt': text }), 'list.txt'));

  test('has comments, marks and quoted names', () => {
    expect(read('# why\n\n  Order#save  # reason\n? a b\n"# odd" # reason\n')).toEqual([
      { test: 'Order#save', line: 3, mayPass: false },
      { test: 'a b', line: 4, mayPass: true },
      { test: '# odd', line: 5, mayPass: false },
    ]);
  });

  test('gives back any name that is written to it', () => {
    const anyName = fc
      .string({ unit: fc.constantFrom(...'a #?"\\\n\r\té=<'), minLength: 1 })
      .map((name) => name.trim());
    const directory = scratch();
    const comesBack = (name, mayPass) => {
      writeTree(directory, { 'list.txt': formatKnownFailure({ test: name, mayPass }) });
      expect(readKnownFailures(path.join(directory, 'list.txt'))).toEqual([{ test: name, mayPass, line: 1 }]);
    };
    fc.assert(fc.property(anyName.filter(Boolean), fc.boolean(), comesBack), { numRuns: 500 });
  });

  test.for([
    ['a\n?\n', /:2: This line names no test/],
    ['a\nb\na # again\n', /:3: This test is already listed on line 1/],
    ['"a\n', /:1: This name begins with a quote/],
    ['a\n<<<<<<< HEAD\n', /:2: This line is left from a merge conflict/],
  ])('%j is refused with its line, before anything starts', async ([text, message]) => {
    const app = appOf({ [LIST]: text });
    for (const args of [['check'], ['run', '--', 'touch', 'ran']]) {
      expect(await app.cli(args)).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(`known-failures.txt${message.source}`),
      });
    }
    expect(app.has('ran')).toBe(false);
  });
});

describe('accept', () => {
  const report = (tests) => ({ 'run.txt': junit(tests) });
  const FAILS = 'cp run.txt junit.xml; exit 1';

  test('adds, removes and keeps, with the comments and line ends as they were', async () => {
    const app = appOf({
      ...report({ still: 'fail', mended: 'pass', added: 'fail', maybe: 'pass', skipped: 'skip', fine: 'pass' }),
      [LIST]:
        '# no arrays\r\nT.still # see the manual\r\nT.mended # was slow\r\n? T.maybe\r\nT.skipped\r\nT.elsewhere\r\n',
    });
    await run(app, FAILS);
    expect(await app.cli(['accept'])).toMatchObject({ code: 0, stderr: `${LIST}: 1 test added, 1 removed\n` });
    const accepted =
      '# no arrays\r\nT.still # see the manual\r\n# was slow\r\n? T.maybe\r\nT.skipped\r\nT.elsewhere\r\n\r\nT.added\r\n';
    expect(app.read(LIST)).toBe(accepted);
    expect(await run(app, FAILS)).toMatchObject({ code: 0, knownFailures: 2 });
    await app.cli(['accept', 'db']);
    expect(app.read(LIST)).toBe(accepted);
  });

  test('marks a test that fails on only some versions of a profile', async () => {
    const app = appOf(
      { 'db-1.txt': junit({ both: 'fail', one: 'fail' }), 'db-2.txt': junit({ both: 'fail', one: 'pass' }) },
      'versions: [1, 2]',
    );
    const script = 'cp $DB_PROFILE.txt junit.xml; exit 1';
    await run(app, script);
    await app.cli(['accept', 'db-1']);
    expect(app.read(LIST)).toMatch(/\n\nT\.both\n\? T\.one\n$/);
    expect((await run(app, script)).code).toBe(0);
  });

  test('lists a test whose name holds a secret without it', async () => {
    const app = appOf(report({ 'of hush': 'fail', fine: 'pass' }), 'password: ${env.PW}');
    await run(app, FAILS, { PW: 'hush' });
    await app.cli(['accept']);
    expect([app.read(LIST).split('\n').at(-2), (await run(app, FAILS, { PW: 'hush' })).code]).toEqual(['T.of ***', 0]);
  });

  test('changes nothing without results, or with those of a run that went wrong', async () => {
    const app = appOf({ [LIST]: 'T.a\n' });
    expect(await app.cli(['accept'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('There are no results'),
    });
    expect((await app.cli(['accept', 'dc'])).stderr).toContain('There is no profile "dc"');
    await run(app, 'exit 1');
    expect(await app.cli(['accept'])).toMatchObject({ code: 1, stderr: expect.stringContaining('it left no report') });
    expect(app.read(LIST)).toBe('T.a\n');
  });
});

test('a runner that we do not know has stopped, if it ends at a known failure and lacks tests of another profile', async () => {
  const app = appOf({ 'db.txt': junit({ a: 'fail' }), 'other.txt': junit({ a: 'pass', b: 'pass' }), [LIST]: 'T.a\n' });
  app.write(yamlProfiles({ other: BARE }));
  expect(await run(app, 'cp $DB_PROFILE.txt junit.xml; test $DB_PROFILE = other')).toMatchObject(
    refused(/may have stopped at one/),
  );
});
