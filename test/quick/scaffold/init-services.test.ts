// The profiles that `init` makes of a workflow's services and of a Compose file. Each project is ours.

import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { readContainer } from '../../../src/plan/container-options.ts';
import { quickProject } from '../../support/quick-project.ts';

const PYTHON = { 'requirements.txt': 'pytest' };
const workflow = (job) => ({
  '.github/workflows/ci.yml': stringify({ on: 'push', jobs: { test: { steps: [{ run: 'pytest' }], ...job } } }),
});
const compose = (services, more = {}) => stringify({ services, ...more });
const ADDRESS = '${db.host}:${db.port}';

/** The profiles by their names, once `check` has taken them. */
async function init(files, args = [], directory = '.') {
  const app = quickProject(files);
  const { code, all } = await app.cli(['init', ...args, '--project-dir', directory]);
  expect(code, all).toBe(0);
  const checked = await app.cli(['check', '--project-dir', directory]);
  expect(checked.all).toContain('Errors: 0. Warnings: 0');
  const keysOf = (name) => {
    const { dependencies, proof, ...keys } = parse(app.read(`${directory}/databases/${name}/profile.yml`));
    return [name, keys];
  };
  const profiles = Object.fromEntries(readdirSync(app.file(`${directory}/databases`)).map(keysOf));
  return { ...app, said: all, profiles };
}

const serverOf = ({ version, versions, image }) => ({ version, versions, image });

describe("a workflow's services", () => {
  test('a database becomes a profile, and Redis its companion', async () => {
    const services = {
      db: {
        image: 'postgres:16',
        env: { POSTGRES_USER: 'shop', POSTGRES_PASSWORD: 'pw', PGUSER: 'shop', TZ: 'UTC' },
        ports: ['5432:5432'],
        options: '--health-cmd "psql -c \\"select now()\\"" --health-interval=1s',
      },
      cache: { image: 'valkey/valkey:8', ports: ['6380:6379'] },
    };
    const env = { BROKER: 'redis://localhost:6380/2', SITE: 'http://localhost:8000' };
    const code = 'environ["BROKER"], environ["REDIS_PORT"], environ["REDIS_CLUSTER_URL"]';
    const { profiles } = await init({ ...PYTHON, ...workflow({ services, env }), 'test_a.py': code });
    expect(profiles).toEqual({
      postgresql: {
        engine: 'postgresql',
        version: '16',
        database: 'shop',
        username: 'shop',
        password: 'pw',
        with: ['cache'],
      },
      cache: {
        image: 'valkey/valkey:8',
        container: { port: 6379 },
        'url-scheme': 'redis',
        companion: true,
        env: { BROKER: `redis://${ADDRESS}/2`, REDIS_PORT: '${db.port}' },
      },
    });
  });

  test.for([
    ['postgres', {}, { version: '18' }],
    ['docker.io/library/postgres:17-alpine@sha256:0a', {}, { version: '17-alpine' }],
    ['pgvector/pgvector:pg17', {}, { image: 'pgvector/pgvector:pg17' }],
    ['postgres:${{ matrix.pg }}', { pg: [17, 9.6, 'latest'], os: ['a', 'b'] }, { versions: ['9.6', '17', '18'] }],
    ['postgres:${{ matrix.pg || 15 }}', { include: [{ pg: 13 }, { pg: 14 }] }, { versions: ['13', '14'] }],
    ["postgres:${{ inputs.pg || '15' }}", {}, { version: '15' }],
    ['postgres:${{ env.PG }}', {}, { version: '14' }],
    [
      "${{ format('postgis/postgis:{0}-3.5', matrix.db.v) }}",
      { db: [{ v: 16 }, { v: 17 }] },
      { image: 'postgis/postgis:${version}', versions: ['16-3.5', '17-3.5'] },
    ],
  ])('the image %s', async ([image, matrix, expected]) => {
    const job = { services: { db: { image } }, strategy: { matrix }, env: { PG: 14 } };
    expect(serverOf((await init({ ...PYTHON, ...workflow(job) })).profiles.postgresql)).toEqual(expected);
  });

  test.for([
    [{ db: { image: '${{ matrix.db }}' } }, ['postgres:16', 'mariadb:10.11']],
    [
      {
        a: { image: "${{ matrix.db == 'postgres' && 'postgres:16' || '' }}" },
        b: { image: "${{ (startsWith(matrix.db, 'maria')) && 'mariadb:10.11' || '' }}" },
      },
      ['postgres', 'mariadb'],
    ],
  ])('a matrix that chooses among %j gives a profile for each, and skips no test', async ([services, db]) => {
    const files = { 'requirements.txt': 'pytest\npymysql', ...workflow({ services, strategy: { matrix: { db } } }) };
    const { profiles } = await init(files);
    expect(Object.entries(profiles).map(([name, { version, env }]) => [name, version, env])).toEqual([
      ['mariadb', '10.11', undefined],
      ['postgresql', '16', undefined],
    ]);
  });

  test("the server's settings stay as they are written", async () => {
    const db = {
      image: 'postgres:17',
      env: { POSTGRES_INITDB_ARGS: '--locale=C -E UTF8' },
      command: `-c "application_name=it's a b"`,
      options: '--label "a b" --shm-size 1g -e TZ=Asia/Tokyo --name db',
    };
    const { container } = (await init({ ...PYTHON, ...workflow({ services: { db } }) })).profiles.postgresql;
    expect(readContainer({ container, directory: '.' })).toMatchObject({
      env: { POSTGRES_INITDB_ARGS: '--locale=C -E UTF8', TZ: 'Asia/Tokyo' },
      args: ['-c', "application_name=it's a b"],
      options: ['--label=a b', '--shm-size=1g'],
    });
  });

  test('what cannot be carried over is left to do, and no secret is copied', async () => {
    const services = {
      db: { image: 'postgres:${{ needs.a.outputs.v }}', env: { KEY: '${{ secrets.KEY }}' }, volumes: ['/a:/b'] },
      pool: { image: 'edoburu/pgbouncer', ports: ['6432:5432'] },
      mail: { image: 'mailhog/mailhog', ports: [1025] },
    };
    const { profiles, said } = await init({ ...PYTHON, ...workflow({ services }) });
    expect(profiles).toEqual({
      postgresql: expect.not.objectContaining({ container: expect.anything() }),
      mail: { image: 'mailhog/mailhog', container: { port: 1025 }, companion: true },
    });
    const [, todo] = said.split('Left to do:');
    expect(todo).toMatch(/also has KEY, volumes.*image postgres:….*"pool" .* no profile.*leads the tests to mail/s);
  });

  test('a project of no known kind gets them too, and a named engine gets the companions', async () => {
    const services = { db: { image: 'mysql:8.0', env: { MYSQL_ROOT_PASSWORD: 'pw' } }, redis: { image: 'redis' } };
    const steps = [{ run: 'vendor/bin/phpunit', env: { REDIS_HOST: 'localhost' } }];
    const { profiles } = await init(workflow({ services, steps }), ['mysql', 'sqlite']);
    expect(profiles).toMatchObject({
      mysql: { version: '8.0', username: 'root', password: 'pw', with: ['redis'] },
      sqlite: { with: ['redis'] },
      redis: { env: { REDIS_HOST: '${db.host}' } },
    });
  });
});

describe('a Compose file', () => {
  const DB = { image: 'postgres:17', environment: { POSTGRES_PASSWORD: 'pw' }, ports: ['5433:5432'] };
  const of = (service, file = 'compose.yaml') => ({ file: `../../${file}`, service });

  test('gives its database, and the stores that the code mentions', async () => {
    const services = {
      web: { build: '.', environment: { POSTGRES_PASSWORD: 'pw' }, depends_on: ['db'] },
      admin: { image: 'dpage/pgadmin4' },
      db: DB,
      blog: { image: 'mysql:8' },
      queue: { image: 'redis:7' },
      search: { image: 'elasticsearch:8.1.0' },
    };
    const files = {
      'requirements.txt': 'pytest\npsycopg',
      'compose.yaml': compose(services),
      '.env.example': 'CELERY_BROKER=redis://queue:6379/1',
      'app.py': 'import redis',
    };
    expect((await init(files)).profiles).toEqual({
      postgresql: { engine: 'postgresql', compose: of('db'), with: ['queue'] },
      queue: {
        engine: 'generic',
        compose: of('queue'),
        companion: true,
        env: { CELERY_BROKER: `redis://${ADDRESS}/1` },
      },
    });
  });

  test.for([
    ['a service for tests', { 'compose.yaml': compose({ db: DB, db_test: DB }) }, { compose: of('db_test') }],
    ['a primary', { 'compose.yaml': compose({ replica: DB, main: DB }) }, { compose: of('main') }],
    [
      'a file for tests',
      { 'compose.yaml': compose({ db: DB }), 'tests/docker-compose.yml': compose({ pg: DB }) },
      { compose: of('pg', 'tests/docker-compose.yml') },
    ],
    [
      'the file that CI starts',
      {
        'compose.yaml': compose({ db: DB }),
        'ops/compose.yaml': compose({ pg: DB }),
        ...workflow({ steps: [{ run: 'docker compose -f ./ops/compose.yaml up -d\npytest' }] }),
      },
      { compose: of('pg', 'ops/compose.yaml') },
    ],
    [
      'no patch, and nothing for production',
      {
        'compose.prod.yaml': compose({ live: DB }),
        'compose.test.yaml': compose({ db: { environment: { POSTGRES_PASSWORD: 'other' } } }),
        'z/compose.yaml': compose({ db: DB }),
      },
      { compose: of('db', 'z/compose.yaml') },
    ],
    [
      'each version',
      { 'compose.yaml': compose({ pg_17: DB, pg_9_6: { ...DB, image: 'postgres:9.6' }, pg_17_ssl: DB }) },
      { versions: ['9_6', '17'], compose: of('pg_${version}') },
    ],
  ])('init takes %s', async ([, files, expected]) => {
    expect((await init({ ...PYTHON, ...files })).profiles).toEqual({
      postgresql: { engine: 'postgresql', ...expected },
    });
  });

  test('serves a project below it', async () => {
    const { profiles } = await init(
      { 'api/requirements.txt': 'pytest', 'compose.yaml': compose({ db: DB }) },
      [],
      'api',
    );
    expect(profiles.postgresql.compose).toEqual(of('db', '../compose.yaml'));
  });

  test.for([
    [{ network_mode: 'host' }, "shares the host's network"],
    [{ volumes: ['data:/var/lib/postgresql'] }, 'external volume data'],
    [{ env_file: '.env' }, 'needs the file .env'],
    [{ environment: ['POSTGRES_PASSWORD=${PW:?set it}'] }, 'needs the variable PW'],
    [{ environment: ['POSTGRES_PASSWORD=$PW'] }, 'needs the variable PW'],
  ])('with %j, the profile is a plain one like the service', async ([keys, reason]) => {
    const file = compose({ db: { ...DB, ...keys } }, { volumes: { data: { external: true } } });
    const { profiles, said } = await init({ ...PYTHON, 'compose.yaml': file });
    expect([profiles.postgresql.version, profiles.postgresql.compose]).toEqual(['17', undefined]);
    expect(JSON.stringify(profiles)).not.toContain('PW');
    expect(said).toContain(reason);
  });

  test('is only offered for a named engine', async () => {
    const { profiles, said } = await init({ ...PYTHON, 'compose.yaml': compose({ db: DB }) }, ['postgresql']);
    expect(profiles.postgresql).toMatchObject({ version: '18', password: 'pw' });
    expect(said).toContain('compose: { file: ../../compose.yaml, service: db }');
  });

  test("yields to a job's service, and adds only a store that the job starts in another way", async () => {
    const steps = [{ uses: 'someone/redis-action@v1' }, { run: 'pytest' }];
    const { profiles } = await init({
      ...PYTHON,
      ...workflow({ services: { db: { image: 'postgres:15' } }, steps }),
      'compose.yaml': compose({ db: DB, redis: { image: 'redis' }, mongo: { image: 'mongo' } }),
      'app.py': 'import redis, mongoengine',
    });
    expect(profiles.postgresql).toMatchObject({ version: '15', with: ['redis'] });
  });

  test('that is no YAML is named, with its line', async () => {
    const { said } = await init({ 'requirements.txt': 'psycopg', 'compose.yaml': 'services:\n  db: [\n' });
    expect(said).toMatch(/compose\.yaml:\d was passed over/);
  });
});
