import { execFileSync } from 'node:child_process';
import { realpathSync, rmSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { tool } from '../rig/places.mjs';
import { APP_ACCOUNT, composeProject } from '../support/compose.ts';
import { docker, sql } from '../support/engine.ts';
import { repository, scratch } from '../support/files.ts';
import { lease, succeeds } from '../support/fresh.ts';
import { junit } from '../support/junit.ts';
import { allNeed } from '../support/needs.ts';
import { crash } from '../support/processes.ts';
import { CLI, exec, until } from '../support/project.ts';

allNeed('private engine', 'docker-compose');

const DB = `db: { image: "postgres:17", environment: { ${APP_ACCOUNT} } }`;
const at = (outputs, url) => ({ ...outputs, port: new URL(url).port, database: new URL(url).pathname.slice(1) });

/** What `run` makes of a command's use. */
async function useBy(app, command) {
  app.write({ 'report.txt': junit({ 'a.works': 'passed' }) });
  const { json, all } = await app.cli(['run', '--json', '--', 'sh', '-ec', `${command}; cp report.txt junit.xml`]);
  return { ...json().details[app.name], all };
}

describe("beside the developer's own stack", () => {
  test('a set-up shares no name, port, address, image or data with it, and leaves nothing', async () => {
    const app = composeProject(
      'compose: { service: db, also: [cache] }\nenv: { CACHE: "${compose.cache.host}:${compose.cache.port}" }',
      `name: shop
services:
  db:
    extends: { file: base.yaml, service: server }
    container_name: shop-db
    profiles: [data]
    ports: ["25611:5432"]
    volumes: [./pgdata:/var/lib/postgresql/data, ./init:/docker-entrypoint-initdb.d, shared:/shared, ./absent:/absent]
    networks: { back: { ipv4_address: 10.213.0.5 } }
    restart: always
  cache:
    build: cache
    image: localhost/shop-cache
    ports: ["25612:6379"]
    networks: [back]
  app: { image: nowhere, env_file: absent.env, network_mode: host }
volumes: { shared: { name: shop-shared } }
networks: { back: { name: shop-back, ipam: { config: [{ subnet: 10.213.0.0/24 }] } } }
`,
      {
        'base.yaml': 'services: { server: { image: "postgres:${PG}", env_file: db.env } }',
        'compose.override.yaml': 'services: { db: { environment: { POSTGRES_DB: orders, NOTE: "a$$b" } } }',
        '.env': 'PG=17',
        'db.env': 'POSTGRES_USER=app\nPOSTGRES_PASSWORD=app',
        'init/a.sql': 'CREATE TABLE seeded (n int);',
        'cache/Dockerfile': 'FROM redis:7\nLABEL db-matrix.test=true',
      },
    );
    const own = (...args) => execFileSync('docker', ['compose', ...args], { cwd: app.root, stdio: 'pipe' });
    onTestFinished(() => void own('--profile', 'data', 'down', '--volumes', '--timeout', '0'));
    app.write({ 'absent.env': '' });
    own('up', '--detach', 'db', 'cache');
    rmSync(app.file('absent.env'));
    rmSync(app.file('absent'), { recursive: true });
    docker('exec', 'shop-db', 'touch', '/shared/mine');
    const state = () =>
      docker('inspect', '--format', '{{.Id}} {{.State.StartedAt}}', 'shop-db') +
      docker('images', '--quiet', 'localhost/shop-cache');
    const before = state();
    const developers = { engine: 'postgresql', host: '127.0.0.1', port: 25611, database: 'orders' };
    const ask = (statement) => sql({ ...developers, username: 'app', password: 'app' }, statement);
    await until(() => ask('INSERT INTO seeded VALUES (1)').catch(() => false));

    const outputs = await app.up();
    expect(outputs).toMatchObject({ source: 'compose', engine: 'postgresql', username: 'app', database: 'orders' });
    expect(await sql(outputs, 'INSERT INTO seeded VALUES (2)', 'TABLE seeded')).toEqual([['2']]);
    const inside = (script) => docker('exec', outputs['container-id'], 'sh', '-c', script);
    expect(inside('ls /shared; echo "$NOTE"; touch /docker-entrypoint-initdb.d/b 2>&1 || true')).toMatch(
      /^a\$b\n.*Read-only/,
    );
    expect(docker('exec', app.containerOf('cache'), 'getent', 'hosts', 'shop-db')).not.toContain('10.213.0.5');
    const { CACHE } = await app.variables();
    expect(docker('port', app.containerOf('cache'))).toBe(`6379/tcp -> ${CACHE}`);

    await succeeds(app, 'reset', app.name);
    expect(await sql(outputs, 'TABLE seeded')).toEqual([]);
    expect(docker('port', app.containerOf('cache'))).toBe(`6379/tcp -> ${CACHE}`);

    // Tear-down needs neither the file nor the state.
    rmSync(`${app.env.DB_MATRIX_HOME}/state`, { recursive: true });
    expect((await succeeds(app, 'down')).all).toContain('Removing a Compose project');
    expect([app.left(), state(), app.has('absent')]).toEqual([[], before, false]);
    expect([await ask('TABLE seeded'), docker('exec', 'shop-db', 'ls', '/shared')]).toEqual([[['1']], 'mine']);
    app.write({ 'absent.env': '' });
  });

  test('what cannot be kept apart is refused, each at its line, before anything starts', async () => {
    const app = composeProject(
      'compose: { service: db, also: proxy }',
      `include: [more/proxy.yaml]
services:
  db:
    image: postgres:17
    volumes:
      - kept:/var/lib/postgresql/data
    volumes_from: ["container:other"]
    environment: { TRACES: "http://host.docker.internal:4318" }
volumes:
  kept:
    external: true
`,
      {
        'more/proxy.yaml':
          'services:\n  proxy:\n    image: redis:7\n    network_mode: host\n    volumes:\n      - ./a:/a\n      - ./runtime.sock:/run/runtime.sock\n    environment: { DB_HOST: host.docker.internal }\n',
      },
    );
    const { code, all } = await app.cli(['up', app.name]);
    expect(code).toBe(2);
    expect(all).toMatch(/compose.yaml:7.*"db" uses the volumes of a container outside/);
    expect(all).toMatch(/compose.yaml:11.*"kept" is external/);
    expect(all).toMatch(/proxy.yaml:4.*"proxy" shares the host's network/);
    expect(all).toMatch(/proxy.yaml:7.*"proxy" mounts the host's socket/);
    expect(all.match(/\w+.yaml:\d+.*through the host/g)).toEqual([expect.stringMatching(/^proxy.yaml:8/)]);
    expect([app.left(), app.setUps()]).toEqual([[], []]);
  });
});

describe('PostgreSQL behind PgBouncer', () => {
  test('the tests and their copies go through it, and its own queries are not their use', async () => {
    const app = composeProject(
      `compose: { service: pool }
init: ../../a.sql
migrate: node query.cjs "$DATABASE_URL" 'create table migrated ()'
workers: 1
fresh: true
clients: true
env: { DIRECT_URL: "\${compose.db.url}" }`,
      `services:
  ${DB}
  pool:
    image: edoburu/pgbouncer:latest
    depends_on: [db]
    expose: [6432]
    volumes: [./pool:/etc/pgbouncer]
    healthcheck:
      test: [CMD, psql, "postgresql://app:app@localhost:6432/app", -c, select count(*) from pg_class]
      interval: 1s
      retries: 1000
`,
      {
        'a.sql': 'create table note (id int)',
        'pool/users.txt': '"app" "app"',
        'pool/pgbouncer.ini': `[databases]\n* = host=db\n[pgbouncer]\nlisten_addr = *\nlisten_port = 6432\npool_mode = transaction
auth_type = scram-sha-256\nauth_file = /etc/pgbouncer/users.txt\nadmin_users = app\nserver_login_retry = 1\n`,
      },
    );
    const outputs = await app.up();
    const variables = await app.variables();
    expect(docker('port', app.containerOf('pool'))).toBe(`6432/tcp -> 127.0.0.1:${outputs.port}`);
    expect(docker('port', app.containerOf('db'))).toBe(`5432/tcp -> ${new URL(variables.DIRECT_URL).host}`);
    const copy = await lease(variables.DB_FRESH_URL);
    for (const url of [variables.DATABASE_URL, variables.DATABASE_URL_1, copy.url]) {
      expect([new URL(url).port, variables.PGPORT]).toEqual([outputs.port, outputs.port]);
      expect(await sql(at(outputs, url), 'TABLE note', 'TABLE migrated')).toEqual([]);
    }

    await sql(outputs, 'INSERT INTO note VALUES (1)');
    await succeeds(app, 'reset', app.name);
    expect(await sql(outputs, 'TABLE migrated', 'TABLE note')).toEqual([]);

    const pool = `docker ps -q -f label=db-matrix.profile=${app.name} -f label=com.docker.compose.service=pool`;
    const checks = `docker inspect --format '{{json .State.Health.Log}}' $pool`;
    const awaitCheck = `a=$(${checks}); while [ "$a" = "$(${checks})" ]; do sleep 0.5; done`;
    const idle = await useBy(app, `pool=$(${pool}); ${awaitCheck}; ${awaitCheck}`);
    expect(idle.use, idle.all).toBe('unused');
    const busy = await useBy(app, `psql -c 'insert into note values (1)'`);
    expect(busy.use, busy.all).toBe('used');
    await succeeds(app, 'down');
    expect(app.left()).toEqual([]);
  });
});

describe('a primary with a streaming replica', () => {
  test('the tests reach both, with no wait at set-up; the replica is no use, and its loss is named', async () => {
    const app = composeProject(
      'compose: { service: db }\nenv: { REPLICA_URL: "${compose.replica.url}" }',
      `services:
  db:
    image: postgres:17
    environment: { ${APP_ACCOUNT} }
    volumes: [./replication.sql:/docker-entrypoint-initdb.d/replication.sql]
  replica:
    image: postgres:17
    user: postgres
    depends_on: [db]
    environment: { PGPASSWORD: app }
    command: [sh, -c, 'until pg_basebackup -h db -U app -D /tmp/data -R -N -c fast; do sleep 0.2; done; exec postgres -D /tmp/data']
`,
      { 'replication.sql': `COPY (SELECT 'host replication all all scram-sha-256') TO PROGRAM 'cat >> pg_hba.conf';` },
    );
    const early = await app.up('--no-wait');
    const outputs = await app.up();
    expect(outputs.url).toBe(early.url);
    const replica = at(outputs, (await app.variables()).REPLICA_URL);
    expect(await sql(replica, 'SELECT pg_is_in_recovery()')).toEqual([['true']]);
    await sql(outputs, 'CREATE TABLE note AS SELECT 7 AS n');
    expect(await until(() => sql(replica, 'TABLE note').catch(() => false))).toEqual([['7']]);

    const idle = await useBy(app, 'true');
    expect(idle.use, idle.all).toBe('unused');
    expect(app.read(`.db-matrix/${app.name}/database.log`)).toMatch(/^replica: .*started streaming WAL/m);

    docker('kill', app.containerOf('replica'));
    docker('wait', app.containerOf('replica'));
    expect((await succeeds(app, 'down')).all).toContain('lost the service "replica" (it exited with code 137)');
  });
});

describe('with companions', () => {
  test('it has one and is one; a database that the file lacks is made; the end of one is red', async () => {
    const app = composeProject(
      `compose: { service: db }
database: orders
with: [cache, plain]
env: { CACHE: "\${with.cache.url}", PLAIN: "\${with.plain.url}" }`,
      `services:\n  ${DB}\n  redis: { image: "redis:7" }`,
      {
        'databases/cache/profile.yml': 'compose: { service: redis }\ncompanion: true',
        'databases/plain/profile.yml': 'image: redis:7\ncontainer: { port: 6379 }\ncompanion: true',
        'ping.cjs': `const { hostname, port, protocol } = new URL(process.argv[2]);
          const socket = require('net').connect(port, hostname);
          socket.on('data', (answer) => socket.end(() => console.log(protocol, String(answer).trim()))).write('PING\\r\\n');`,
      },
    );
    const ofCache = [
      '--quiet',
      '--filter',
      'label=db-matrix.profile=cache',
      '--filter',
      'label=com.docker.compose.service',
    ];
    const { status, all } = await useBy(
      app,
      `node query.cjs "$DATABASE_URL" 'create table note ()'; echo "in $PGDATABASE"
      echo "$(node ping.cjs $CACHE) $(node ping.cjs $PLAIN)"
      cache=$(docker ps ${ofCache.join(' ')}); docker kill $cache; docker wait $cache`,
    );
    expect(all).toMatch(/^in orders\nredis: \+PONG redis: \+PONG$/m);
    expect([status, all]).toEqual(['failed', expect.stringMatching(/"cache" exited with code 137/)]);
    expect([app.left(), app.left('cache'), app.setUps()]).toEqual([[], [], []]);
  });
});

describe('a service', () => {
  test("of MariaDB gives its account from a secret's file, which stays hidden; a job runs first", async () => {
    const password = 'k3pt$out of&logs';
    const app = composeProject(
      'compose: { file: ../../compose.yaml, service: db, run: seed }\nworkers: 1',
      `services:
  db:
    image: mariadb:11.8
    entrypoint: [sh, -c, 'MARIADB_PASSWORD=$$(cat $$MARIADB_PASSWORD_FILE) exec /entry-points/mysql mariadbd --port=3310']
    environment: [MARIADB_USER=shop, MARIADB_PASSWORD_FILE=/run/secrets/db, MARIADB_DATABASE=shop, "MARIADB_ROOT_PASSWORD=\${ADMIN:?}"]
    secrets: [db]
    expose: [3310]
  seed:
    image: mariadb:11.8
    environment: { MYSQL_PWD: $ADMIN }
    entrypoint: [sh, -c, 'echo "as $$MYSQL_PWD"; until mariadb -h db -P 3310 -uroot shop -e "create table seeded (n int)"; do sleep 0.2; done']
secrets: { db: { file: password.txt } }
`,
      { 'password.txt': `${password}\n` },
      { env: { ADMIN: 'from-the-environment' } },
    );
    const query = `node query.cjs "$DATABASE_URL_1" 'select * from seeded'`;
    const { use, all } = await useBy(app, `echo "$DB_USERNAME $DB_PASSWORD $ADMIN"; ${query}`);
    expect(use, all).toBe('used');
    expect(all).toContain('shop *** ***');
    expect(app.read(`.db-matrix/${app.name}/database.log`)).toContain('seed: as ***');
    expect(app.left()).toEqual([]);
  });

  test('of MySQL with no database and no password gets a database, also under sha256_password', async () => {
    const app = composeProject(
      'compose: { service: db }',
      `services:
  db:
    image: mysql:8.4
    environment: [MYSQL_ALLOW_EMPTY_PASSWORD=1]
    command: --default-authentication-plugin=sha256_password`,
    );
    const outputs = await app.up('--timeout', '60');
    expect(outputs).toMatchObject({ username: 'root', password: '', database: 'app' });
    const question = "select plugin from mysql.user where host = '%'";
    expect(docker('exec', outputs['container-id'], 'mariadb', '-Ne', question, 'app')).toBe('sha256_password');
  });

  test('that fails is named with its log, and a kill during the start leaves nothing after "down"', async () => {
    const services = (command) => `services:
  db: { image: "postgres:17", depends_on: { first: { condition: service_completed_successfully } } }
  first: { image: "redis:7", command: [sh, -c, "${command}"], volumes: [".:/project", "own:/own"] }
volumes: { own: }`;
    const app = composeProject('compose: { service: db }', services('touch /project/written'));
    const failed = await app.cli(['up', app.name]);
    expect(failed.code).toBe(1);
    expect(failed.all).toMatch(/The end of the log of "first":\n.*Read-only file system[\s\S]*named volume/);
    expect([app.left(), app.has('written')]).toEqual([[], false]);

    app.write({ 'compose.yaml': services('sleep 900') });
    const running = app.start(['up', app.name]);
    await until(() => app.containerOf('first'));
    await crash(running);
    await succeeds(app, 'down');
    expect([app.left(), app.setUps()]).toEqual([[], []]);
  });

  test('is reached from a container job', async () => {
    const app = composeProject('compose: { service: db }', `services:\n  ${DB}`);
    const network = docker('network', 'create', app.name);
    onTestFinished(() => void docker('network', 'rm', network));
    const mounts = [
      [process.env.DOCKER_HOST.replace('unix://', ''), '/var/run/docker.sock'],
      [realpathSync(tool('docker')), '/usr/bin/docker'],
      [realpathSync(tool('docker-compose')), '/usr/libexec/docker/cli-plugins/docker-compose'],
      [tool('node24') ?? process.execPath, '/usr/bin/node'],
      [repository, `${repository}:ro`],
      [app.root, '/project'],
    ].flatMap((pair) => ['--volume', pair.join(':')]);
    const job = ['run', '--rm', '--network', network, '--workdir', '/project', ...mounts, 'postgres:18'];
    const script = 'echo "$DB_HOST:$DB_PORT $(psql -At "$DATABASE_URL" -c "select 6 * 7")"';
    const { code, stdout, all } = await exec('docker', [...job, 'node', CLI, 'run', '--', 'sh', '-c', script]);
    expect(code, all).toBe(0);
    expect(stdout).toMatch(/^db-matrix-.*-db-1:5432 42/);
    expect(app.left()).toEqual([]);
  });

  test("that Compose cannot read has Compose's reason; with no Compose, how to install it", async () => {
    const app = composeProject('compose: { service: db }', 'services: { db: { image: "postgres:${TAG:?say which}" } }');
    const unread = await app.cli(['up', app.name]);
    expect([unread.code, unread.all]).toEqual([
      2,
      expect.stringMatching(/compose.yaml.*TAG.*say which[\s\S]*compose.env/),
    ]);

    const plugins = scratch({ 'cli-plugins/docker-compose': 'hides any other' });
    const { code, all } = await app.cli(['up', app.name], { env: { DOCKER_CONFIG: plugins } });
    expect([code, all]).toEqual([
      1,
      expect.stringMatching(/needs Docker Compose[\s\S]*docs.docker.com\/compose\/install/),
    ]);
    expect(app.setUps()).toEqual([]);
  });
});
