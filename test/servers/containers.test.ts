import { once } from 'node:events';
import { readFileSync, realpathSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CACHE, tool } from '../rig/places.mjs';
import { containersOf, databaseProject, docker, POSTGRES, sql } from '../support/engine.ts';
import { repository, scratch, writeTree } from '../support/files.ts';
import { allNeed, need } from '../support/needs.ts';
import { CLI, exec, until, yamlProfiles } from '../support/project.ts';
import { freePort, serve } from '../support/servers.ts';

allNeed('private engine');

/** A container that runs, and never listens. */
const NEVER_READY = `${POSTGRES}container: { args: [sh, -c, "echo still thinking; sleep 600"] }`;

describe('accounts', () => {
  test.for([
    ['postgresql', 'odd "user"', 'two\nlines é日', 'odd db'],
    ['postgresql', 'nobody_home', '', 'app'],
    ['mysql', 'root', "it's", 'odd`db'],
    ['mysql', 'root', 'plain', 'app'],
    ['mariadb', "o'neil", '', 'a_b'],
  ])('%s takes the user %j with the password %j', async ([engine, username, password, database]) => {
    const outputs = await databaseProject(
      JSON.stringify({ engine, username, password, database, dependencies: [] }),
    ).up();
    expect(outputs).toMatchObject({ username, password, database });
    expect(
      await sql(
        outputs,
        'create table t (i int)',
        `select ${engine === 'postgresql' ? 'current_database()' : 'database()'}`,
      ),
    ).toEqual([[database]]);
  });

  test('a generic image is ready by JDBC, or by its own command', async (context) => {
    need(context, 'artifacts');
    const image =
      'engine: generic\nimage: postgres:18\npassword: it\'s\ncontainer:\n  env: { POSTGRES_USER: "${db.username}", POSTGRES_PASSWORD: "${db.password}" }\n  port: 5432\n';
    for (const rest of ['url: jdbc:postgresql://localhost:15432/app', '  ready: pg_isready -h 127.0.0.1']) {
      expect(await sql({ ...(await databaseProject(image + rest).up()), engine: 'postgresql' }, 'select 1')).toEqual([
        ['1'],
      ]);
    }
  });
});

test.for([
  ['17', '/var/lib/postgresql/data'],
  ['18', '/var/lib/postgresql'],
])('tune keeps PostgreSQL %s in memory at %s, with durability off', async ([version, mount]) => {
  const outputs = await databaseProject(
    `${POSTGRES}version: ${version}\ncontainer: { args: [-c, max_connections=7] }`,
  ).up();
  expect(Object.keys(JSON.parse(docker('inspect', outputs['container-id']))[0].HostConfig.Tmpfs)).toEqual([mount]);
  expect(await sql(outputs, "select current_setting('fsync'), current_setting('max_connections')")).toEqual([
    ['off', '7'],
  ]);
});

describe('reuse-init', () => {
  const seeds = () => docker('images', '--quiet', '--filter', 'label=db-matrix.seed').split('\n').filter(Boolean);

  test.for(['postgresql', 'mariadb'])('on %s skips the initialisation, and carries no data over', async (engine) => {
    const app = databaseProject(`engine: ${engine}\ndependencies: []\ninit: [a.sql]`, {
      'a.sql': 'create table seeded (i int)',
    });
    onTestFinished(() => docker('rmi', '--force', ...seeds()));
    for (const flags of [[], [], ['--properties', 'hibernate.connection.password=other']]) {
      const outputs = await app.up('--reuse-init', ...flags);
      expect(
        await sql(
          outputs,
          'create table later (i int)',
          'insert into seeded values (1)',
          'select count(*) from seeded',
        ),
      ).toEqual([['1']]);
      expect(
        (await exec('docker', ['logs', outputs['container-id']])).all.match(/ready (for|to accept) connections/g),
      ).toHaveLength(1);
      expect([seeds().length, app.containers().length]).toEqual([flags.length > 0 ? 2 : 1, 1]);
      await app.cli(['down']);
    }
  });

  test('keeps no secret in an image', async () => {
    await databaseProject(`${POSTGRES}password: \${env.PW}`, {}, { env: { PW: 'secret' } }).up('--reuse-init');
    expect(seeds()).toEqual([]);
  });
});

describe('ports', () => {
  const at = (port) =>
    `dependencies: []\nurl: jdbc:postgresql://localhost:${port}/app\nproperties: { flyway.url: "jdbc:postgresql://localhost:${port}/app" }\n`;

  test("the URL's port is used if it is free", async () => {
    const port = await freePort();
    expect((await databaseProject(at(port)).up()).port).toBe(String(port));
  });

  test('otherwise another is, and every URL follows', async () => {
    const { port } = await serve(() => {});
    const outputs = await databaseProject(at(port)).up();
    expect(outputs.port).not.toBe(String(port));
    expect(readFileSync(outputs['properties-file'], 'utf8').match(/jdbc:.*/g)).toEqual(
      Array(2).fill(`jdbc:postgresql://127.0.0.1:${outputs.port}/app`),
    );
  });

  test('several profiles are up in one job, and each post step removes its own', async () => {
    const app = databaseProject(`${POSTGRES}env: { FIRST_ONLY: "\${db.port}" }`);
    app.write(yamlProfiles({ second: POSTGRES }));
    const first = await app.action('setup', { profile: app.name });
    const second = await app.action('setup', { profile: 'second' }, { env: first.exported });
    expect([first.exported.FIRST_ONLY, second.exported.FIRST_ONLY]).toEqual([first.outputs.port, '']);
    expect(second.outputs.port).not.toBe(first.outputs.port);
    await second.post();
    expect(containersOf('second')).toEqual([]);
    expect(await sql(first.outputs, 'select 1')).toEqual([['1']]);
    await first.post();
    expect([app.containers(), app.setUps()]).toEqual([[], []]);
  });
});

describe('setting up again', () => {
  test('two at once start one database; a changed profile starts anew', async () => {
    const app = databaseProject(POSTGRES);
    const ids = (await Promise.all([app.up(), app.up()])).map((outputs) => outputs['container-id']);
    expect([...app.containers(), ...app.containers()]).toEqual(ids);
    app.write(yamlProfiles({ [app.name]: `${POSTGRES}password: changed` }));
    expect(await sql(await app.up(), 'select 1')).toEqual([['1']]);
    expect(app.containers()).toEqual([expect.not.stringMatching(ids[0])]);
  });

  test('wait: false returns first, and the second set-up waits and runs the hook', async () => {
    const held =
      'container: { args: [sh, -c, "until [ -e /go ]; do sleep 0.1; done; exec /entry-points/postgres postgres"] }';
    const app = databaseProject(`${POSTGRES}${held}\ninit: [a.sql]\nhooks: { before: "echo once >> hook.log" }`, {
      'a.sql': 'create table t (i int)',
    });
    const early = await app.action('setup', { profile: app.name, wait: 'false' });
    const [id] = await until(() => docker('ps').includes(app.name) && app.containers());
    await expect(sql(early.outputs)).rejects.toThrow();
    docker('exec', early.outputs['container-id'], 'touch', '/go');
    const late = await app.action('setup', { profile: app.name }, { env: early.exported });
    expect(late.outputs).toEqual({ ...early.outputs, 'container-id': id });
    expect(late.exported).toEqual(early.exported);
    expect(await sql(early.outputs, 'select count(*) from t')).toEqual([['0']]);
    await app.action('setup', { profile: app.name });
    expect(app.read('hook.log')).toBe('once\n');
  });

  test('the run action waits too, and runs the hook first', async () => {
    const app = databaseProject(`${POSTGRES}hooks: { before: touch hooked }`);
    await app.action('setup', { profile: app.name, wait: 'false' });
    expect((await app.action('run', { profile: app.name, command: 'test -e hooked' })).code).toBe(0);
  });

  test('a start in the background is stopped by tear-down, and its failure is told', async () => {
    const slow = databaseProject(NEVER_READY);
    await (await slow.action('setup', { profile: slow.name, wait: 'false' })).post();
    expect([slow.containers(), slow.setUps()]).toEqual([[], []]);

    const broken = databaseProject(`${POSTGRES}container: { args: [sh, -c, "echo no good; exit 3"] }`);
    await broken.up('--no-wait');
    expect(await broken.cli(['up', broken.name])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/exited with code 3.*no good/s),
    });
    expect([broken.containers(), broken.setUps()]).toEqual([[], []]);
  });
});

describe('failure leaves nothing', () => {
  test.for([
    [`${POSTGRES}container: { args: [-c, nonsense=1] }`, [], /exited with code 1 before it was ready.*\| .*nonsense/s],
    [NEVER_READY, ['--timeout', '2'], /not ready within 2 s\. The last error: .+\| still thinking/s],
    [`${POSTGRES}init: [bad.sql]`, [], /bad.sql:3: This statement failed: .*"nowhere"/],
    [`${POSTGRES}container: { options: [--nonsense] }`, [], /could not be started: .*nonsense/],
    ['engine: postgresql\ndependencies: [no.such:driver:1]', [], /no.such:driver:1 could not be fetched/],
    [`${POSTGRES}hooks: { before: exit 4 }`, [], /"before" hook .* exited with code 4/],
  ])('case %#', async ([profile, args, cause]) => {
    const app = databaseProject(profile, { 'bad.sql': 'select 1;\n\nselect * from nowhere;' });
    const { code, stderr } = await app.cli(['up', app.name, ...args]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(cause)]);
    expect([app.containers(), app.setUps()]).toEqual([[], []]);
  });

  test.for([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('%s, while starting and while testing', async ([signal, code]) => {
    for (const [profile, reached] of [
      [NEVER_READY, (app) => app.containers().length > 0],
      [POSTGRES, (app) => app.has('started')],
    ]) {
      const app = databaseProject(profile);
      const { child, done } = app.start(['run', '--', 'sh', '-c', 'touch started; sleep 600']);
      await until(() => reached(app));
      child.kill(signal);
      expect((await done).code).toBe(code);
      expect([app.containers(), app.setUps()]).toEqual([[], []]);
    }
  });

  test.for([[['down']], [['run', '--ignore', 'all', '--', 'true']]])(
    'after SIGKILL, %j clears ours and no other',
    async ([args]) => {
      const app = databaseProject(NEVER_READY);
      const foreign = docker(
        'run',
        '--detach',
        '--label',
        `db-matrix.profile=${app.name}`,
        'postgres:18',
        'sleep',
        '600',
      );
      onTestFinished(() => docker('rm', '--force', '--volumes', foreign));
      const { child, done } = app.start(['up', app.name]);
      await until(() => app.containers().length === 2);
      child.kill('SIGKILL');
      await done;
      await app.cli(args);
      expect([app.containers(), app.setUps()]).toEqual([[foreign], []]);
    },
  );

  test('the post step says that the database died, and so does the report', async () => {
    const app = databaseProject(POSTGRES);
    const step = await app.action('setup', { profile: app.name });
    docker('kill', step.outputs['container-id']);
    expect((await step.post()).stdout).toMatch(/::warning::.*exited with code 137 while it was in use/);
    const run = await app.cli([
      'run',
      '--',
      'sh',
      '-c',
      `docker kill $(docker ps -q -f label=db-matrix.profile=${app.name})`,
    ]);
    expect([run.code, run.stdout]).toEqual([1, expect.stringContaining('while it was in use')]);
    expect(app.read(`.db-matrix/${app.name}/database.log`)).toContain('ready to accept connections');
  });
});

describe('where the tests run', () => {
  test.for(['a named network', 'the default network'])('in a container job on %s', async (kind) => {
    // Its certificate must name the address too.
    const app = databaseProject(`${POSTGRES}tls: true`);
    const network = kind.includes('named') ? docker('network', 'create', app.name) : 'bridge';
    onTestFinished(() => network !== 'bridge' && docker('network', 'rm', network));
    const socket = process.env.DOCKER_HOST.replace('unix://', '');
    const mounts = [
      [socket, '/var/run/docker.sock'],
      [realpathSync(tool('docker')), '/usr/bin/docker'],
      [tool('node24') ?? process.execPath, '/usr/bin/node'],
      [repository, `${repository}:ro`],
      [app.root, '/project'],
    ];
    const { code, stdout, all } = await exec('docker', [
      'run',
      '--rm',
      '--network',
      network,
      '--workdir',
      '/project',
      ...mounts.flatMap((pair) => ['--volume', pair.join(':')]),
      'postgres:18',
      'node',
      CLI,
      'run',
      '--',
      'sh',
      '-c',
      'echo "$DB_HOST:$DB_PORT $(psql -At "$DATABASE_URL" -c "select 6 * 7")"',
    ]);
    expect(code, all).toBe(0);
    expect(stdout).toMatch(kind.includes('named') ? /^db-matrix-.*:5432 42/ : /^172\.[\d.]+:5432 42/);
    expect(app.containers()).toEqual([]);
  });

  test('beside Podman', async (context) => {
    need(context, 'podman');
    const [directory, storage] = [scratch(), path.join(CACHE, 'podman')];
    writeTree(directory, {
      'containers.conf':
        '[containers]\ndefault_ulimits = ["nofile=1024:1024", "nproc=1024:1024"]\n[engine]\nruntime = "runc"\ncgroup_manager = "cgroupfs"\nevents_logger = "file"',
      'storage.conf': `[storage]\ndriver = "overlay"\ngraphroot = "${storage}/root"\nrunroot = "${storage}/run"`,
    });
    // Docker's command is there, and its engine is not.
    const env = {
      CONTAINERS_CONF: `${directory}/containers.conf`,
      CONTAINERS_STORAGE_CONF: `${directory}/storage.conf`,
      DOCKER_HOST: `unix://${directory}/none.sock`,
      DB_MATRIX_ENGINE: undefined,
    };
    const app = databaseProject(POSTGRES, {}, { env });
    const shell = (script) =>
      exec('sh', ['-ec', script], { env: { ...app.env, DOCKER_HOST: process.env.DOCKER_HOST } });
    const id = docker('image', 'inspect', '--format', '{{.Id}}', 'postgres:18');
    expect(await shell(`podman image exists ${id} || docker save postgres:18 | podman load`)).toMatchObject({
      code: 0,
    });
    expect([await sql(await app.up(), 'select 1'), app.containers()]).toEqual([[['1']], []]);
    await app.cli(['down']);
    expect((await shell('podman ps --all --quiet; podman volume ls --quiet')).stdout).toBe('');
  });

  test('beside a remote engine', async () => {
    // The private engine's own bridge stands for the other machine.
    const [{ IPAM }] = JSON.parse(docker('network', 'inspect', 'bridge'));
    const host = IPAM.Config[0].Subnet.replace(/0\/\d+$/, '1');
    const relay = createServer({ allowHalfOpen: true }, (client) =>
      client
        .on('error', () => {})
        .pipe(connect(process.env.DOCKER_HOST.replace('unix://', '')))
        .pipe(client),
    );
    await once(relay.listen(0, host), 'listening');
    const app = databaseProject(
      `${POSTGRES}tls: true`,
      {},
      { env: { DOCKER_HOST: `tcp://${host}:${relay.address().port}` } },
    );
    const outputs = await app.up();
    expect([outputs.host, await sql(outputs, 'select 1')]).toEqual([host, [['1']]]);
    await app.cli(['down']);
    relay.close();
    expect(app.containers()).toEqual([]);
  });
});
