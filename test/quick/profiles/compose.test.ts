import { describe, expect, test } from 'vitest';
import { makePlan } from '../../../src/plan/make.ts';
import { settingsFor } from '../../support/core.ts';
import { search } from '../../support/profiles.ts';
import { quickProject } from '../../support/quick-project.ts';

const filesOf = (profile, services, more = {}) => ({
  'databases/app/profile.yml': `dependencies: []\n${profile}`,
  'compose.yaml': `services:\n  ${services}`,
  ...more,
});

async function planOf(profile, services, more) {
  const { profiles, problems, root } = await search(filesOf(profile, services, more));
  expect(problems).toEqual([]);
  const { engine, source, connection } = makePlan(profiles[0], settingsFor(root));
  expect(source).toBe('compose');
  return `${engine} ${connection.username}:${connection.password}/${connection.database}`;
}

describe('the engine and the account come from', () => {
  test.for([
    [
      "the image's defaults",
      'db: { image: postgres, environment: [POSTGRES_PASSWORD=p] }',
      'postgresql postgres:p/postgres',
    ],
    [
      "another image's variables",
      'db: { image: bitnami/postgresql, environment: { POSTGRESQL_USERNAME: u, POSTGRESQL_PASSWORD: p } }',
      'postgresql u:p/u',
    ],
    [
      'the variables of an image that is built',
      'db: { build: ., environment: { POSTGRES_USER: u, POSTGRES_PASSWORD: "${P:-p}", POSTGRES_DB: d } }',
      'postgresql u:p/d',
    ],
    [
      'the administrator, who can make a database',
      'db: { image: mysql, environment: { MYSQL_ALLOW_EMPTY_PASSWORD: 1 } }',
      'mysql root:/app',
    ],
    [
      'an anchor',
      'old: &base { image: mariadb, environment: { MARIADB_USER: u, MARIADB_PASSWORD: p, MARIADB_DATABASE: d } }\n  db: { <<: *base }',
      'mariadb u:p/d',
    ],
    [
      'the server behind a pooler',
      'db: { image: edoburu/pgbouncer, depends_on: [real] }\n  real: { image: pgvector/pgvector, environment: [POSTGRES_PASSWORD=p] }',
      'postgresql postgres:p/postgres',
    ],
  ])('%s', async ([, services, expected]) => {
    expect(await planOf('compose: { service: db }', services)).toBe(expected);
  });

  test('the override file, and last the profile', async () => {
    const override = { 'compose.override.yaml': 'services: { db: { environment: [POSTGRES_PASSWORD=new] } }' };
    const services = 'db: { image: postgres, environment: { POSTGRES_PASSWORD: old, POSTGRES_DB: d } }';
    expect(await planOf('compose: { service: db }\ndatabase: own', services, override)).toBe(
      'postgresql postgres:new/own',
    );
  });
});

describe('check refuses', () => {
  const SERVICES = 'db: { image: postgres }\n  cache: { image: redis }';
  test.for([
    ['an unknown service', 'compose: { service: cach }', /profile.yml:2.*no service "cach".*"cache"/s],
    ['no service', 'compose: { also: cache }', /needs a "service".*db, cache/s],
    ['a missing file', 'compose: { file: compose.yaml, service: db }', /does not exist.*profile's directory/s],
    ['a key with no effect', 'compose: { service: db }\nimage: postgres', /profile.yml:3.*"image" cannot be used/],
    ['tls', 'compose: { service: db }\ntls: true', /profile.yml:3.*"tls" cannot be used/],
    ['a version with no effect', 'compose: { service: db }\nversions: [16]', /does not pass this one on/],
    ['a server that must end', 'compose: { service: db, run: db }', /"db" is the server/],
    [
      'a wrong reference',
      'compose: { service: db }\nenv: { A: "${compose.cache.prot}" }',
      /names nothing of a service/,
    ],
    ['a reference with no file', 'engine: mysql\nenv: { A: "${compose.cache.port}" }', /needs "compose"/],
    [
      'a reference in a command',
      'compose: { service: db }\nmigrate: up ${compose.db.url}',
      /does not work in "migrate"/,
    ],
    ['a file that is not YAML', 'compose: { service: db }', /compose.yaml:\d.*not valid YAML/, 'db: {\nother: 1'],
    [
      'text from a web page',
      'compose: { service: db }',
      /compose.yaml:\d.*no-break/s,
      'db:\n    image:\u00a0a\n    user: b',
    ],
  ])('%s', async ([, profile, message, services = SERVICES]) => {
    const { code, all } = await quickProject(filesOf(profile, services)).cli(['check']);
    expect([code, all]).toEqual([2, expect.stringMatching(message)]);
  });
});

test('a service with no SQL is a companion, also beside native servers', async () => {
  const app = quickProject(
    filesOf('engine: postgresql\nwith: [cache]', 'cache: { image: redis }', {
      'databases/cache/profile.yml': 'compose: { service: cache }\ncompanion: true',
    }),
  );
  expect((await app.cli(['check', '--native', 'always'])).all).toBe('Profiles: 2. Errors: 0. Warnings: 0.\n');
});
