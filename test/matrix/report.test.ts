import { describe, expect, test } from 'vitest';
import { junit } from '../support/junit.ts';
import { BARE, project, yamlProfiles } from '../support/project.ts';

const resultOf = (job, tests, directory = job.id) => ({
  [`results/${directory}/a.xml`]: junit(tests),
  [`results/${directory}/db-matrix.json`]: JSON.stringify({ format: 1, profile: job.profile, job, exitCode: 0 }),
});

/** A project with the jobs that the scan makes for these profiles and inputs. */
async function scanned(names, inputs) {
  const app = project(yamlProfiles(Object.fromEntries(names.map((name) => [name, BARE]))));
  const { matrix } = (await app.action('.', inputs)).outputs;
  const report = () => app.action('report', { results: 'results', matrix });
  return { ...app, jobs: JSON.parse(matrix).include, report };
}

test('the report says what the failing jobs have in common', async () => {
  const app = await scanned(['h2', 'mysql', 'pg'], { axes: 'java: [21, 25]\nnode: [22, 24]' });
  const CASES = {
    'fails only on mysql, with every java and every node': ({ profile }) => profile === 'mysql',
    'fails only with java 25': ({ java }) => java === '25',
    'fails only with java 25 and node 22': ({ java, node }) => java === '25' && node === '22',
    'fails only on h2, pg, with node 24 and every java': ({ profile, node }) => profile !== 'mysql' && node === '24',
    'fails only on pg, with java 21 and node 24': ({ id }) => id === 'pg_java-21_node-24',
    'fails only on h2 (java 21, node 22), pg (java 25, node 24)': ({ id }) => /h2.*21.*22|pg.*25.*24/.test(id),
    'fails everywhere': () => true,
  };
  for (const job of app.jobs) {
    const outcomes = Object.values(CASES).map((fails, index) => [`t${index}`, fails(job) ? 'fail' : 'pass']);
    app.write(resultOf(job, Object.fromEntries(outcomes)));
  }
  const { stdout } = await app.cli(['report', 'results']);
  const said = Object.keys(CASES).map((_, index) => new RegExp(`T.t${index}: (.*)`).exec(stdout)?.[1]);
  expect(said).toEqual(Object.keys(CASES));
});

test('at 12 databases and 3 versions, the grid has a column for each database', async () => {
  const names = [...'abcdefghijkl'];
  const app = await scanned(names, { axes: 'node: [20, 22, 24]', exclude: '- { profile: c, node: 20 }' });
  for (const job of app.jobs)
    app.write(resultOf(job, { t: job.profile === 'a' || /[bc]_node-24/.test(job.id) ? 'fail' : 'pass' }));
  const { summary } = await app.report();
  expect(summary).toContain(`| Test | Where | ${names.join(' | ')} |`);
  expect(summary).toContain(`| ❌ | ✅✅❌ | ▫️✅❌ |${' ✅ |'.repeat(9)}\n`);
  expect(summary).toContain('Several marks in a cell stand for: node 20 · node 22 · node 24');
});

describe('shards', () => {
  test('share a row, and one that is missing is red, with or without the matrix', async () => {
    const app = await scanned(['db'], { shards: '3' });
    for (const job of app.jobs.slice(0, 2)) app.write(resultOf(job, { [`t${job.shard}`]: 'pass' }));
    expect((await app.report()).outputs.result).toBe('failure');
    expect((await app.cli(['report', 'results', '--json'])).json()).toMatchObject({
      result: 'failure',
      details: { db: { reasons: [expect.stringMatching(/^shard 3: no results/)] } },
    });
    app.write(resultOf(app.jobs[2], { t3: 'pass' }));
    const { result, profiles } = (await app.cli(['report', 'results', '--json'])).json();
    expect([result, profiles]).toEqual(['success', { db: { tests: 3, failures: 0, skipped: 0 } }]);
  });

  test("one shard's results cannot stand in for another's", async () => {
    const app = await scanned(['db'], { shards: '2' });
    for (const { id } of app.jobs) app.write(resultOf(app.jobs[0], { t: 'pass' }, id));
    expect((await app.report()).outputs.result).toBe('failure');
  });
});

test('of several attempts the latest counts, and a job that was not run again keeps its first', async () => {
  const app = await scanned(['a', 'b'], {});
  const [a, b] = app.jobs;
  app.write({
    ...resultOf(a, { t: 'pass' }),
    ...resultOf(b, { t: 'fail' }),
    ...resultOf(b, { t: 'pass' }, 'attempt~2/b'),
  });
  expect((await app.report()).outputs.result).toBe('success');
  app.write(resultOf(b, { t: 'fail' }, 'attempt~10/b'));
  expect((await app.report()).outputs.result).toBe('failure');
});
