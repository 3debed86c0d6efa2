import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { repository } from '../../support/files.ts';
import { search } from '../../support/profiles.ts';
import { BARE } from '../../support/project.ts';
import { quickProject } from '../../support/quick-project.ts';

const read = (text, more = {}, env = {}) => search({ 'databases/db/profile.yml': text, ...more }, { env });

const WHOLE = `engine: PostgreSQL
versions: [8.0, 10.10]
image: postgis/postgis:\${version}-3.5
url: jdbc:postgresql://localhost/app
database: app
username: café
password: 0123
dependencies: [org.postgresql:postgresql:42.7.4]
repositories: [central]
properties: { hibernate.show_sql: false, empty: }
env: { SPRING_DATASOURCE_URL: "\${db.jdbc-url}" }
build-properties: { db.url: "\${db.jdbc-url}" }
url-scheme: postgresql+psycopg
extensions: [postgis]
init: [sql/*.sql]
migrate: make migrate
fresh: true
clients: true
with: []
companion: false
tls: true
server-settings: { max_connections: 200 }
container: { port: 5432, env: { A: 1 }, args: [-c, x=y], options: [], ready: "" }
hooks: { before: "echo \${env.HOME}", after: "" }
native: never
workers: 2
shards: 3
runs-on: [self-hosted, arm64]
proof: strict
min-tests: 1
redirect: [h2]
allow-failure: true
`;
/** It cannot stand beside `image`, or most of `container`. */
const COMPOSE = 'compose: { file: c.yaml, service: db, also: [cache], run: seed, env: { TAG: 8.0 } }';
const SCRIPTS = { 'databases/db/sql/2.sql': '', 'databases/db/sql/1.sql': '' };

test('reads every key, with text as it was typed', async () => {
  const { names, by, problems, root } = await read(WHOLE, SCRIPTS);
  expect(problems).toEqual([]);
  expect(names).toEqual(['db-10.10', 'db-8.0']);
  expect(by['db-8.0']).toMatchObject({
    baseName: 'db',
    version: '8.0',
    image: 'postgis/postgis:8.0-3.5',
    drivers: ['org.postgresql:postgresql:42.7.4'],
    repositories: [{ kind: 'central' }],
    properties: {
      'hibernate.connection.password': '0123',
      'hibernate.connection.username': 'café',
      'hibernate.show_sql': 'false',
      empty: '',
    },
    env: { SPRING_DATASOURCE_URL: '${db.jdbc-url}' },
    init: Object.keys(SCRIPTS)
      .sort()
      .map((name) => path.join(root, name)),
    container: { port: 5432, env: { A: '1' }, args: ['-c', 'x=y'] },
    hooks: { before: 'echo ${env.HOME}' },
    serverSettings: { max_connections: '200' },
    workers: 2,
    shards: 3,
    runsOn: ['self-hosted', 'arm64'],
    allowFailure: true,
  });
});

test('reads every key of "compose"', async () => {
  const services = 'services: { db: { image: "mysql:${TAG}" }, cache: {}, seed: {} }';
  const { by, problems, root } = await read(COMPOSE, { 'databases/db/c.yaml': services });
  expect(problems).toEqual([]);
  expect(by.db.compose).toMatchObject({
    files: [path.join(root, 'databases/db/c.yaml')],
    service: 'db',
    also: ['cache'],
    run: ['seed'],
    server: { engine: 'mysql', image: 'mysql:8.0' },
  });
});

test('the JSON Schema lists exactly the keys that the reader takes', () => {
  const schema = JSON.parse(readFileSync(path.join(repository, 'schema/profile.schema.json'), 'utf8'));
  expect(Object.keys(schema.properties).sort()).toEqual(['version', ...`${WHOLE}${COMPOSE}`.match(/^[\w-]+/gm)].sort());
  expect(schema).toMatchObject({
    additionalProperties: false,
    properties: { engine: { enum: expect.arrayContaining(['oracle']) } },
  });
});

test('overrides the other files of its directory, in every spelling of the connection', async () => {
  const { by } = await read('url: jdbc:h2:mem:new\ndependencies: []', {
    'databases/db/matrix.gradle': "jdbcDependency 'g:a:1'",
    'databases/db/resources/hibernate.properties': 'jakarta.persistence.jdbc.url jdbc:h2:mem:old\nkept yes',
  });
  expect(by.db.properties).toEqual({
    'hibernate.connection.url': 'jdbc:h2:mem:new',
    'jakarta.persistence.jdbc.url': 'jdbc:h2:mem:new',
    kept: 'yes',
  });
  expect(by.db.drivers).toEqual([]);
});

test('replaces ${env.X} once, and notes what is secret and what is missing', async () => {
  const text =
    'version: ${env.V}\nproperties:\n  set: ${env.A:-no}\n  fallback: ${env.EMPTY:-yes}\n  text: $${env.A}\n  missing: ${env.B}';
  const { by, problems } = await read(text, {}, { A: '${env.V}', EMPTY: '', V: '17' });
  expect(problems).toEqual([]);
  expect(by.db.properties).toEqual({ set: '${env.V}', fallback: 'yes', text: '${env.A}', missing: '${env.B}' });
  expect(by.db).toMatchObject({ version: '17', secrets: ['${env.V}'], unset: [{ line: 6 }] });
});

test('reports all problems at once, each at its line', async () => {
  const text =
    'engine: postgres\npasword: x\ncontainer:\n  prot: 1\n  port: big\ndependencies:\n  - g:a:1\n  - nonsense\ninit: gone.sql\nenv: { A: "${db.jdbcurl}" }\nproperties:\n  a: { b: c }';
  expect(
    (await read(text)).problems
      .map((problem) => problem.replace(/^.*yml:/, ''))
      .sort((a, b) => parseInt(a, 10) - parseInt(b, 10)),
  ).toEqual([
    expect.stringMatching(/^1 error .*Did you mean "postgresql"/),
    expect.stringMatching(/^2 error .*Did you mean "password"/),
    expect.stringMatching(/^4 error .*Did you mean "port"/),
    expect.stringMatching(/^5 error "container.port" must be a port number/),
    expect.stringMatching(/^8 error "nonsense" is not a Maven coordinate/),
    expect.stringMatching(/^9 error The init script gone.sql does not exist/),
    expect.stringMatching(/^10 error .*Did you mean "jdbc-url"/),
    expect.stringMatching(/^12 error "properties.a" must be text/),
  ]);
});

const bomb = Array.from(
  { length: 9 },
  (_, level) => `k${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`)}]`,
).join('\n');

test.for([
  ['engine: h2\n\turl: x', /:\d error This is not valid YAML/],
  ['engine: h2\nengine: derby', /:2 error .*"engine" is given twice/],
  ['engine:\u00a0h2\nurl: x', /no-break spaces/],
  [`versions: [1, 2]\nimage: ${'x'.repeat(600_000)}`, /for each version.*1 MiB/],
  ['- engine', /must be a map of keys/],
  ['engine: h2\n---\nengine: derby', /second document/],
  ['version: 1\nversions: [2]', /:2 error "versions" must list/],
  ['versions: ["../../x"]', /cannot be a profile's name/],
  ['url: postgres://localhost/x', /must be a JDBC URL/],
  ['password: *oops', /aliases cannot be resolved/],
  ['init: &loop [*loop]', /"init.* must be/],
  [`k0: &a0 [x]\n${bomb}`, /aliases/],
  [`init: ${'['.repeat(200_000)}`, /32 levels of nesting/],
  [Buffer.from([0x50, 0x4b, 3, 4, 0, 0]), /binary data/],
])('refuses case %#', async ([text, problem]) => {
  expect((await read(text)).problems).toContainEqual(expect.stringMatching(problem));
});

describe('a file as people save it', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.for(
    Object.entries({
      'a UTF-8 mark': (text) => `\ufeff${text}`,
      CRLF: (text) => text.replaceAll('\n', '\r\n'),
      CR: (text) => text.replaceAll('\n', '\r'),
      'UTF-16LE': (text) => utf16(`\ufeff${text}`),
      'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
      'UTF-16 with no mark': utf16,
      'a stray Latin-1 byte': (text) =>
        Buffer.concat([
          Buffer.from(text),
          Buffer.from(text.includes('{') || text.includes('//') ? '// é' : '# é', 'latin1'),
        ]),
      'Latin-1': (text) => Buffer.from(text, 'latin1'),
    }),
  )('with %s reads the same', async ([, save]) => {
    const { by, problems } = await search({
      'gradle.properties': save('# é\nv=1\n'),
      'databases/a/profile.yml': save('engine: h2\npassword: café\n'),
      'databases/b/matrix.gradle': save('// é\njdbcDependency "g:a:$v"\n'),
      'databases/b/resources/hibernate.properties': save('# x\nhibernate.connection.password ca\\\n  fé\n'),
      'databases/c.gradle': save("c {\n  password 'café'\n}\n"),
    });
    expect(problems).toEqual([]);
    expect(Object.values(by).map(({ properties }) => properties['hibernate.connection.password'])).toEqual([
      'café',
      'café',
      'café',
    ]);
    expect(by.b.drivers).toEqual(['g:a:1']);
  });
});

test('a profile in Windows-1252 is read as it was typed', async () => {
  const bytes = Buffer.from(`${BARE}properties: { price: \x935 \x80\x94 }`, 'latin1');
  const { json } = await quickProject({ 'databases/db/profile.yml': bytes }).cli(['show', 'db', '--json']);
  expect(json().properties.price).toBe('“5 €”');
});
