import { describe, expect, test } from 'vitest';
import { databaseProject, POSTGRES, sql } from '../support/engine.ts';
import { allNeed } from '../support/needs.ts';
import { hang, hangingProcess, isAlive } from '../support/processes.ts';
import { BARE, project, until, yamlProfiles } from '../support/project.ts';
import { freePort, serve } from '../support/servers.ts';

const INIT = { 'databases/far/a.sql': 'create table seeded (id int primary key)' };

describe('an external database', () => {
  allNeed('engine', 'artifacts');

  test.for(['postgresql', 'mariadb', 'firebird'])('on %s is changed only with the opt-in', async (engine) => {
    const server = await databaseProject(`engine: ${engine}`).up();
    const app = project(
      {
        ...yamlProfiles({ far: `url: ${server['jdbc-url']}\nusername: app\npassword: \${env.PW}\ninit: [a.sql]` }),
        ...INIT,
      },
      { env: { PW: 'app' } },
    );
    const up = (args, env) => app.cli(['up', 'far', '--containers', 'never', ...args], { env });

    expect(await up(['--timeout', '600'], { PW: 'wrong' })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('The log-in to the external database'),
    });
    expect(await up([])).toMatchObject({ code: 0, stderr: expect.stringContaining('"init" is not run') });
    await sql(
      server,
      'create table seeded (id int primary key)',
      'insert into seeded values (1)',
      'create table child (id int references seeded (id))',
      'create view v as select id from child',
      'create sequence s',
    );
    expect(await app.cli(['reset', 'far'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('modify-external'),
    });
    expect(await sql(server, 'select count(*) from seeded')).toEqual([['1']]);

    expect((await up(['--modify-external'])).stderr).toContain('a.sql:1: This statement failed');
    await up([]);
    expect(await app.cli(['reset', 'far', '--modify-external'])).toMatchObject({ code: 0 });
    expect(
      await sql(server, 'create table child (id int)', 'create sequence s', 'select count(*) from seeded'),
    ).toEqual([['0']]);
  });

  test('runs in a container under containers: always', async () => {
    const outputs = await databaseProject('dependencies: []\nurl: jdbc:postgresql://far.invalid/shop').up(
      '--containers',
      'always',
    );
    expect([outputs.host, await sql(outputs, 'select current_database()')]).toEqual(['127.0.0.1', [['shop']]]);
  });
});

test('an external database that does not answer gives the last error', async () => {
  const app = project(yamlProfiles({ far: `dependencies: []\nurl: jdbc:mysql://127.0.0.1:${await freePort()}/x` }));
  expect(await app.cli(['up', 'far', '--containers', 'never', '--timeout', '1'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/failed for 1 s: .*ECONNREFUSED/),
  });
});

describe('an embedded database in a file', () => {
  allNeed('artifacts');

  test.for(['h2:FILE', 'hsqldb:file:FILE;shutdown=true', 'derby:FILE;create=true', 'sqlite:FILE', 'duckdb:FILE'])(
    '%s is initialised and reset',
    async (form) => {
      const app = project(INIT);
      app.write(
        yamlProfiles({
          far: `url: jdbc:${form.replace('FILE', app.file('data'))}\nusername: SA\npassword: ""\ninit: [a.sql]`.replace(
            /(duckdb.*)\nusername.*\n.*/,
            '$1',
          ),
        }),
      );
      const outputs = (await app.cli(['up', 'far', '--json'])).json();
      expect(await sql(outputs, 'insert into seeded values (1)', 'select count(*) from seeded')).toEqual([['1']]);
      const { code, stderr } = await app.cli(['reset', 'far']);
      expect(code, stderr).toBe(0);
      expect(await sql(outputs, 'select count(*) from seeded')).toEqual([['0']]);
    },
  );
});

describe('the allocator', () => {
  const PASSWORD = 'le@sed pass/1';
  const queries = ({ requests }) =>
    requests.map(({ url }) => Object.fromEntries(new URL(url, 'http://x').searchParams));
  const operations = (allocator) => queries(allocator).map(({ operation }) => operation);

  describe('that hands out real PostgreSQL databases', () => {
    allNeed('engine');

    async function startAllocator() {
      const server = await databaseProject(POSTGRES).up();
      await sql(server, `create role lessee login password '${PASSWORD}'`);
      let asked = 0;
      const allocator = await serve(async (request, response) => {
        const operation = new URL(request.url, 'http://x').searchParams.get('operation');
        if (operation === 'alloc' && asked++ < 2) return response.writeHead(asked === 1 ? 503 : 200).end();
        if (operation !== 'alloc') await sql(server, 'drop database if exists leased with (force)');
        if (operation === 'erase') await sql(server, 'create database leased owner lessee');
        const answer = `db.jdbc_class=org.postgresql.Driver\ndb.jdbc_url=jdbc\\:postgresql\\://127.0.0.1\\:${server.port}/leased\ndb.username=lessee\ndb.password=${PASSWORD}\nuuid=u&1\n`;
        return response.end(operation === 'alloc' ? answer : '');
      });
      return allocator;
    }
    const appOf = () => project({ ...yamlProfiles({ far: `${POSTGRES}init: [a.sql]`, farther: BARE }), ...INIT });

    test('is retried, asked in its protocol, and given the database back', async () => {
      const [allocator, app] = [await startAllocator(), appOf()];
      const inputs = {
        allocate: 'far',
        'allocator-url': `${allocator.url}/?site=a`,
        'allocator-requestee': 'me & you',
        'allocator-url-postfix': 'FAR=?ApplicationName=x',
      };
      expect((await app.action('setup', { ...inputs, profile: 'farther' })).outputs.engine).toBe('h2');
      const step = await app.action('setup', { ...inputs, profile: 'far' });
      expect(step.outputs).toMatchObject({
        'jdbc-url': expect.stringMatching(/leased\?ApplicationName=x$/),
        password: PASSWORD,
        'container-id': '',
      });
      expect(await sql(step.outputs, 'select count(*) from seeded')).toEqual([['0']]);
      for (const form of [PASSWORD, encodeURIComponent(PASSWORD)])
        expect(step.stdout).toContain(`::add-mask::${form.replaceAll('%', '%25')}\n`);
      await step.post();
      expect(queries(allocator).slice(2)).toEqual([
        { site: 'a', operation: 'alloc', label: 'far', requestee: 'me & you', expiry: '300' },
        { site: 'a', operation: 'erase', uuid: 'u&1' },
        { site: 'a', operation: 'dealloc', uuid: 'u&1' },
      ]);
    });

    test.for(['SIGTERM', 'SIGKILL'])('gets it back after %s', async (signal) => {
      const [allocator, app] = [await startAllocator(), appOf()];
      const { child, output } = app.start([
        'run',
        '--only',
        'far',
        '--allocate',
        'all',
        '--allocator-url',
        allocator.url,
        '--',
        'sh',
        '-c',
        `echo "$DATABASE_URL"; ${hang()}`,
      ]);
      const pid = await hangingProcess(app);
      await until(() => output.stdout);
      child.kill(signal);
      await until(() => child.exitCode !== null || child.signalCode);
      if (signal === 'SIGKILL') await app.cli(['down']);
      expect(operations(allocator).slice(2)).toEqual(['alloc', 'erase', 'dealloc']);
      expect(output.stdout).toContain('lessee:***@');
      expect(isAlive(pid)).toBe(false);
    });
  });

  test('an answer that lacks a part is refused, and its lease released', async () => {
    const allocator = await serve((_, response) =>
      response.end('uuid=1\ndb.jdbc_url=nonsense\ndb.username=u\ndb.password=p'),
    );
    const { code, stderr } = await project(yamlProfiles({ far: POSTGRES })).cli([
      'up',
      'far',
      '--allocate',
      'all',
      '--allocator-url',
      allocator.url,
    ]);
    expect([code, operations(allocator)]).toEqual([1, ['alloc', 'dealloc']]);
    expect(stderr).toContain('lacks a valid db.jdbc_url');
  });

  test('the tries end with the timeout', async () => {
    const allocator = await serve((_, response) => response.end());
    const { stderr } = await project(yamlProfiles({ far: POSTGRES })).cli([
      'up',
      'far',
      '--allocate',
      'far',
      '--allocator-url',
      allocator.url,
      '--timeout',
      '1',
    ]);
    expect(stderr).toContain('within 1 s: an empty answer');
  });
});
