import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, test } from 'vitest';
import { tool } from '../rig/places.mjs';
import { databaseProject, sql } from '../support/engine.ts';
import { repository } from '../support/files.ts';
import { freshUrlOf, lease, nativeProject, release, succeeds } from '../support/fresh.ts';
import { allNeed, need } from '../support/needs.ts';
import { crash, hang, hangingProcess } from '../support/processes.ts';
import { until } from '../support/project.ts';

const FRESH = 'fresh: true\ninit: a.sql\nproof: strict';
const SEED = { 'a.sql': 'create table note (id int primary key); insert into note values (1);' };
const WRITE = 'insert into note values (2)';
const isGone = (url) =>
  fetch(url).then(
    () => false,
    () => true,
  );

async function ownDatabases(outputs) {
  const list = outputs.engine === 'postgresql' ? 'select datname from pg_database' : 'show databases';
  return (await sql(outputs, list)).flat().filter((name) => name.startsWith('db_matrix_'));
}

async function useOf(app, statements, node = process.execPath) {
  const { json, all } = await app.cli(['run', '--json', '--', node, 'statements.cjs', '--fresh', ...statements], {
    node,
  });
  expect(json().details[app.name], all).toBeDefined();
  return json().details[app.name].use;
}

describe.for(['postgresql', 'mariadb', 'mysql'])('a native %s', (engine) => {
  allNeed('server builds', 'MySQL');

  test('lends each test its own copy, drops what comes back, and takes all back at a reset', async () => {
    const app = nativeProject(engine, FRESH, SEED);
    const [outputs, url] = [await app.up(), await freshUrlOf(app)];
    await sql(outputs, 'drop table note');
    const leases = await Promise.all(Array.from({ length: 12 }, () => lease(url)));
    for (const { name } of leases) await sql({ ...outputs, database: name }, WRITE);
    const [first, kept] = leases;
    expect([first.url, first.jdbcUrl]).toEqual(
      [outputs.url, outputs['jdbc-url']].map((each) => each.replace(/\/app(?=$|\?)/, `/${first.name}`)),
    );
    expect([await release(first), await release(first)]).toEqual([204, 404]);
    await until(async () => !(await ownDatabases(outputs)).includes(first.name));

    await succeeds(app, 'reset', app.name);
    expect(await ownDatabases(outputs)).not.toContain(kept.name);
    const { name } = (await succeeds(app, 'fresh', app.name, '--json')).json();
    expect(await sql({ ...outputs, database: name }, 'select id from note')).toEqual([['1']]);
    await succeeds(app, 'down');
    expect(await isGone(url)).toBe(true);
  });

  test('work in a copy is use, and making it is not', async () => {
    const app = nativeProject(engine, FRESH, SEED);
    const leasesAlone = Array.from({ length: 15 }, () => '-');
    expect(await useOf(app, leasesAlone)).toBe('unused');
    expect(await useOf(app, ['select * from note', ...leasesAlone])).toBe('used');
  });
});

describe.for(['postgresql', 'mariadb'])('%s', (engine) => {
  test('in a container with a health check, work in a copy is use, and making it is not', async (context) => {
    need(context, 'engine');
    const check = engine === 'postgresql' ? 'psql -U app -c "select 1"' : 'mariadb -uapp -papp -e "select 1"';
    const container = `container: { options: ['--health-cmd=${check}', --health-interval=200ms] }`;
    const env = { NODE_PATH: `${repository}/node_modules` };
    const app = databaseProject(`engine: ${engine}\ndependencies: []\n${FRESH}\n${container}`, SEED, { env });
    app.copy('test/fixtures/clients/node/statements.cjs', 'statements.cjs');
    expect([await useOf(app, ['-', '-']), await useOf(app, [WRITE, WRITE])]).toEqual(['unused', 'used']);
  });

  test("on somebody else's server, all that was made is removed, even after a kill", async (context) => {
    need(context, 'server builds');
    const server = await nativeProject(engine, '').up();
    const app = databaseProject(
      `url: ${server['jdbc-url']}\nusername: app\npassword: app\ndependencies: []\nfresh: true`,
    );
    const command = `echo "$DB_FRESH_URL" > url; ${hang()}`;
    const run = app.start(['run', '--containers', 'never', '--modify-external', '--', 'sh', '-c', command]);
    await hangingProcess(app);
    const url = app.read('url').trim();
    const [{ name }] = [await lease(url), await release(await lease(url))];
    expect(await ownDatabases(server)).toContain(name);
    await crash(run);
    await until(() => isGone(url));
    await succeeds(app, 'down');
    expect(await ownDatabases(server)).toEqual([]);
  });
});

test('the pool outlives a suite that ends every session', async (context) => {
  need(context, 'server builds');
  const app = nativeProject('postgresql', FRESH, SEED);
  const [outputs, url] = [await app.up(), await freshUrlOf(app)];
  await sql(
    outputs,
    'select pg_terminate_backend(pid) from pg_stat_activity where client_port > 0 and pid <> pg_backend_pid()',
  );
  const leases = await Promise.all(Array.from({ length: 8 }, () => lease(url)));
  expect(new Set(leases.map(({ name }) => name)).size).toBe(8);
});

describe('the endpoint', () => {
  const sqlite = (more = '') => databaseProject(`engine: sqlite\ndependencies: []\nfresh: true\n${more}`, SEED);

  test('refuses a browser, a guess, and one database more than its limit', async () => {
    const app = sqlite();
    const url = await freshUrlOf(app);
    const statusOf = async (address, headers, method = 'POST') =>
      (await once(request(address, { method, headers }).end(), 'response'))[0].resume().statusCode;
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}$/);
    expect([
      await statusOf(url, { origin: 'https://example.invalid' }),
      await statusOf(url, { 'sec-fetch-site': 'cross-site' }),
      await statusOf(url, { host: 'example.invalid' }),
      await statusOf(url.replace(/.$/, 'x')),
      await statusOf(url, {}, 'GET'),
    ]).toEqual([403, 403, 403, 404, 405]);

    const leases = await Promise.all(Array.from({ length: 64 }, () => lease(url)));
    expect(await app.cli(['fresh', app.name])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('64 fresh databases are in use, which is the limit. Send DELETE'),
    });
    await release(leases[0]);
    expect((await succeeds(app, 'fresh', app.name)).stdout).toMatch(/^sqlite:\/\/\/.*\.sqlite3\n$/);
  });

  test('has its path masked, under run and in a job', async () => {
    const app = sqlite();
    const { all } = await app.cli(['run', '--', 'sh', '-c', 'echo "$DB_FRESH_URL"']);
    expect(all).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\*\*\*$/m);
    const { exported, stdout, post } = await app.action('setup', { profile: app.name });
    expect(stdout).toContain(`::add-mask::${exported.DB_FRESH_URL.split('/').at(-1)}`);
    await lease(exported.DB_FRESH_URL);
    await post();
    expect(await isGone(exported.DB_FRESH_URL)).toBe(true);
  });

  test('SQLite: a read in a copy is use, and making it is not', async (context) => {
    need(context, 'node24');
    const app = sqlite('init: a.sql');
    app.copy('test/fixtures/clients/node/statements.cjs', 'statements.cjs');
    const uses = [await useOf(app, ['-'], tool('node24')), await useOf(app, ['select * from note'], tool('node24'))];
    expect(uses).toEqual(['unknown', 'used']);
  });
});
