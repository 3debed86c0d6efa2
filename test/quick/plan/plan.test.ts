import { describe, expect, test } from 'vitest';
import { formatDependency } from '../../../src/artifacts/coordinates.ts';
import { parseJdbcUrl } from '../../../src/engines/jdbc-url.ts';
import { containerOf, ENGINE_NAMES, ENGINES } from '../../../src/engines/registry.ts';
import { givenAccount } from '../../../src/plan/account.ts';
import { moveTo } from '../../../src/plan/connection.ts';
import { databaseUrl } from '../../../src/plan/connection-strings.ts';
import { makePlan } from '../../../src/plan/make.ts';
import { withConnection } from '../../../src/profiles/connection-keys.ts';
import { runArguments } from '../../../src/servers/container/arguments.ts';
import { profileOf, settingsFor } from '../../support/core.ts';

function planOf({ url, username, password, properties = {}, ...fields }, settings = {}) {
  const profile = profileOf({ ...fields, properties: withConnection(properties, { url, username, password }) });
  return makePlan(profile, settingsFor('/project', { acceptLicense: ['all'], ...settings }));
}
const messages = (plan) => plan.problems.map(({ severity, message }) => `${severity} ${message}`);
function launchOf(fields) {
  const { engine, connection, image, profile } = planOf(fields);
  return containerOf(engine).launch({
    ...connection,
    url: parseJdbcUrl(connection.jdbcUrl),
    image,
    imageEnv: profile.container.env,
    given: givenAccount(profile.container.env, containerOf(engine).accountVariables),
    serverSettings: profile.serverSettings ?? {},
    secretSettings: [],
    randomPassword: 'SPARE',
    tune: true,
  });
}

test.for([
  [
    {
      'hibernate.dialect': 'org.hibernate.dialect.CockroachDialect',
      'hibernate.connection.url': 'jdbc:postgresql://localhost:26257/x',
    },
    'cockroachdb',
    'container',
  ],
  [
    {
      'hibernate.dialect': 'org.hibernate.dialect.TiDBDialect',
      'hibernate.connection.url': 'jdbc:mysql://127.0.0.1/x',
    },
    'tidb',
    'container',
  ],
  [
    { 'hibernate.dialect': 'my.OwnDialect', 'jakarta.persistence.jdbc.url': 'jdbc:mariadb://[::1]/x' },
    'mariadb',
    'container',
  ],
  [{ 'javax.persistence.jdbc.url': 'jdbc:oracle:thin:@far.example:1521:X' }, 'oracle', 'external'],
  [{ 'hibernate.connection.url': 'jdbc:postgresql://localhost,far.example/x' }, 'postgresql', 'external'],
  [{ 'hibernate.connection.driver_class': 'com.ibm.db2.jcc.DB2Driver' }, 'db2', 'container'],
  [{ 'hibernate.connection.url': 'jdbc:h2:mem:x;MODE=PostgreSQL' }, 'h2', 'embedded'],
  [{ 'hibernate.connection.url': 'jdbc:h2:tcp://far.example/x' }, 'h2', 'external'],
  [{ 'hibernate.connection.url': 'jdbc:other://localhost:1/x' }, 'generic', 'container'],
])('infers engine and source from %j', ([properties, engine, source]) => {
  expect(planOf({ properties })).toMatchObject({ engine, source });
});

test.for(ENGINE_NAMES.filter((name) => name !== 'generic' && name !== 'sybase'))(
  '"engine: %s" alone is a complete profile',
  (engine) => {
    const plan = planOf({ engine });
    expect(plan.problems).toEqual([]);
    expect(plan.dependencies).not.toEqual([]);
    expect(plan.properties).toMatchObject({
      'hibernate.connection.url': expect.stringMatching(/^jdbc:/),
      'hibernate.connection.driver_class': expect.stringContaining('.'),
    });
    const isEmbedded = ['h2', 'hsqldb', 'derby', 'sqlite', 'duckdb'].includes(engine);
    expect([plan.source, plan.image]).toEqual(
      isEmbedded ? ['embedded', undefined] : ['container', expect.stringMatching(/:[^/]*\d[^/]*$/)],
    );
  },
);

test('a profile that is only a driver has that driver’s engine', () => {
  expect(
    planOf({ dependencies: [{ group: 'mysql', artifact: 'mysql-connector-java', version: '5.1.17' }] }).engine,
  ).toBe('mysql');
  expect(planOf({ jars: ['/jdbc/postgresql-42.7.8.jar'] }).engine).toBe('postgresql');
  expect(planOf({ jars: ['/jdbc/postgresql-42.7.8.jar'], url: 'jdbc:other://localhost/x' }).engine).toBe('generic');
});

test('containers: always and never', () => {
  expect(planOf({ url: 'jdbc:mysql://far.example/x' }, { containers: 'always' })).toMatchObject({
    source: 'container',
    image: 'mysql:8.4',
  });
  expect(planOf({ engine: 'mysql' }, { containers: 'never' })).toMatchObject({ source: 'external', image: undefined });
  expect(planOf({ engine: 'h2' }, { containers: 'always' }).source).toBe('embedded');
});

test('a version names the image, or an embedded engine’s driver', () => {
  expect(['25.1.0', 'v25.1.0'].map((version) => planOf({ engine: 'cockroachdb', version }).image)).toEqual(
    Array(2).fill('cockroachdb/cockroach:v25.1.0'),
  );
  expect(planOf({ engine: 'h2', version: '2.2.224' }).dependencies.map(formatDependency)).toEqual([
    'com.h2database:h2:2.2.224',
  ]);
});

test.for([
  [
    'postgresql',
    { 17: '17', '17.x': '17', '16.4.0': '16.4', '9.6': '9.6', '18-alpine': '18-alpine', '17.1.2': undefined },
  ],
  ['mysql', { 8: '8', '8.0.36': '8.0.36', 'v8.4': '8.4', lts: 'lts', 7: undefined }],
  ['mariadb', { '10.11': '10.11', '11.4-ubi': '11.4-ubi', 8: undefined }],
  [
    'sqlserver',
    {
      2019: '2019-latest',
      16: '2022-latest',
      '2022-latest': '2022-latest',
      '2022-CU14-ubuntu-22.04': '2022-CU14-ubuntu-22.04',
      2016: undefined,
    },
  ],
  [
    'oracle',
    {
      '23ai': '23-slim-faststart',
      '23.9': '23.9-slim-faststart',
      '23-full': '23-full',
      '21c': '21-slim-faststart',
      19: undefined,
    },
  ],
  ['cockroachdb', { '24.1': 'latest-v24.1', latest: 'latest', 24: undefined }],
  ['tidb', { 'v7.5.1': 'v7.5.1', '8.5': undefined }],
  ['db2', { '11.5': '11.5.9.0', '11.5.8': '11.5.8.0', '10.5': undefined }],
  ['firebird', { '4.0': '4', '5.0.3': '5.0.3', '2.5': undefined }],
])('each version of %s gives a published tag, or an error with the valid forms', ([engine, tags]) => {
  for (const [version, tag] of Object.entries(tags)) {
    const { image, problems } = planOf({ engine, version });
    expect([version, image?.split(':')[1]]).toEqual([version, tag]);
    expect(problems.map(({ remedy }) => remedy)).toEqual(tag ? [] : [expect.stringMatching(/^Write .*\d/)]);
  }
});

test('the driver class fits the jars that the profile names', () => {
  const classOf = (engine, group, artifact, version) =>
    planOf({ engine, dependencies: [{ group, artifact, version }] }).connection.driverClass;
  expect(classOf('mysql', 'mysql', 'mysql-connector-java', '5.1.17')).toBe('com.mysql.jdbc.Driver');
  expect(classOf('derby', 'org.apache.derby', 'derby', '10.16.1.1')).toBe(
    'org.apache.derby.iapi.jdbc.AutoloadedDriver',
  );
});

test.for([
  [{ engine: 'sqlserver', username: 'sa', password: 'weakpassword' }, /^error .*three of/],
  [{ engine: 'oracle', password: 'a"b' }, /^error .*double quote/],
  [{ engine: 'db2', database: 'far_too_long' }, /^error .*up to 8/],
  [{ engine: 'firebird', password: '' }, /^error .*1 to 255/],
  [{ engine: 'hana', password: 'alllowercase1' }, /^error .*upper case/],
  [{ engine: 'sybase' }, /^error .*no image/],
  [{ engine: 'postgresql', image: '--privileged' }, /^error .*not an image name/],
  [{ engine: 'generic', image: 'x' }, /^error With no URL/],
  [{ engine: 'h2', init: ['a.sql'] }, /^error "init" cannot reach/],
  [{ engine: 'mysql', name: 'mysql50' }, /^warning .*mysql:8.4 runs/],
])('finds what is wrong with %j before any pull', ([fields, problem]) => {
  expect(messages(planOf(fields))).toEqual([expect.stringMatching(problem)]);
});

test.for(['sqlserver', 'db2', 'hana'])('%s needs its licence accepted, by engine or by profile', (engine) => {
  expect(messages(planOf({ engine }, { acceptLicense: ['false', 'other'] }))).toEqual([
    expect.stringMatching(/^error Starting .* accepts/),
  ]);
  for (const entry of [engine, 'DB', 'true'])
    expect(messages(planOf({ engine }, { acceptLicense: [entry] }))).toEqual([]);
});

test('every property and variable follows a move', () => {
  const properties = {
    'javax.persistence.jdbc.url': '',
    'flyway.url': 'jdbc:postgresql://127.0.0.1:5432/app?a=b',
    r2dbc: 'r2dbc:postgresql://localhost:5432/app',
    'dataSource.portNumber': '5432',
    other: 'jdbc:mysql://localhost/app',
    size: '5432',
  };
  const plan = moveTo(
    planOf({
      url: 'jdbc:postgresql://localhost/app',
      username: 'a b',
      password: "p@:/'é",
      properties,
      env: { AT: 'localhost:5432' },
    }),
    '127.0.0.1',
    7,
  );
  expect(plan.properties).toMatchObject({
    'hibernate.connection.url': 'jdbc:postgresql://127.0.0.1:7/app',
    'javax.persistence.jdbc.url': 'jdbc:postgresql://127.0.0.1:7/app',
    'flyway.url': 'jdbc:postgresql://127.0.0.1:7/app?a=b',
    r2dbc: 'r2dbc:postgresql://127.0.0.1:7/app',
    'dataSource.portNumber': '7',
    other: properties.other,
    size: '5432',
  });
  expect(plan.profile.env).toEqual({ AT: '127.0.0.1:7' });
  expect(databaseUrl(plan)).toBe('postgresql://a%20b:p%40%3A%2F%27%C3%A9@127.0.0.1:7/app');
});

describe('the traps of images that these tests cannot run', () => {
  test.for([
    ['jdbc:oracle:thin:@localhost:1521:ORCL', 'jdbc:oracle:thin:@localhost:1521/ORCL'],
    ['jdbc:oracle:thin:@localhost:1521:FREE', 'jdbc:oracle:thin:@localhost:1521/FREEPDB1'],
    ['jdbc:oracle:thin:@//localhost/FREE', 'jdbc:oracle:thin:@//localhost/FREEPDB1'],
    [
      'jdbc:oracle:thin:@(DESCRIPTION=(ADDRESS=(HOST=localhost))(CONNECT_DATA=(SID=X)))',
      'jdbc:oracle:thin:@(DESCRIPTION=(ADDRESS=(HOST=localhost))(CONNECT_DATA=(SERVICE_NAME=X)))',
    ],
    ['jdbc:mysql://localhost/x?useSSL=false', 'jdbc:mysql://localhost/x?useSSL=false&allowPublicKeyRetrieval=true'],
    ['jdbc:sap://localhost:39017/?databaseName=HXE', 'jdbc:sap://localhost:39017/'],
  ])('%s is served as %s', ([url, served]) => {
    expect(planOf({ url }).connection.jdbcUrl).toBe(served);
  });

  test('Oracle makes a pluggable database only if it lacks it, and gets an odd password by SQL', () => {
    expect(launchOf({ engine: 'oracle' })).toEqual({
      env: { ORACLE_PASSWORD: 'SPARE', APP_USER: 'app', APP_USER_PASSWORD: 'app' },
    });
    expect(launchOf({ engine: 'oracle', database: 'SHOP', password: "a&'b" })).toMatchObject({
      env: { ORACLE_DATABASE: 'SHOP', APP_USER_PASSWORD: 'SPARE' },
      provision: { password: 'SPARE', statements: [`ALTER USER app IDENTIFIED BY "a&'b" REPLACE "SPARE"`] },
    });
  });

  test('Oracle 21 is Express Edition, whose root XE leads to XEPDB1', () => {
    const fields = { version: '21', url: 'jdbc:oracle:thin:@localhost:1521:XE' };
    expect(planOf(fields)).toMatchObject({
      image: 'gvenzl/oracle-xe:21-slim-faststart',
      connection: { database: 'XEPDB1' },
    });
    expect(launchOf(fields).env).not.toHaveProperty('ORACLE_DATABASE');
  });

  test("a vendor's image keeps the wait for its log line, and MySQL's root can log in from outside", () => {
    const waits = (engine, image) => containerOf(engine).startedLog.images.test(image);
    expect([
      waits('db2', 'ibmcom/db2:11.5.8.0'),
      waits('oracle', 'gvenzl/oracle-xe:18'),
      waits('db2', 'own:1'),
    ]).toEqual([true, true, false]);
    expect(launchOf({ engine: 'mysql', image: 'mysql/mysql-server', username: 'root' }).env.MYSQL_ROOT_HOST).toBe('%');
  });

  test("SQL Server's administrator has the password that the image's variable gives", () => {
    const container = { env: { MSSQL_SA_PASSWORD: 'Own_pass1' } };
    expect(launchOf({ engine: 'sqlserver', container })).toMatchObject({
      env: container.env,
      provision: { password: 'Own_pass1' },
    });
    expect(planOf({ engine: 'sqlserver', username: 'sa', container }).connection.password).toBe('Own_pass1');
    expect(messages(planOf({ engine: 'sqlserver', container: { env: { SA_PASSWORD: 'weak' } } }))).toEqual([
      expect.stringContaining('three of'),
    ]);
  });

  test('SQL Server, TiDB, CockroachDB and Sybase get their account by SQL, quoted', () => {
    const statements = (fields) =>
      launchOf({ username: 'u', password: "p'\\", ...fields })
        .provision.statements.map((each) => each.sql ?? each)
        .join('\n');
    expect(statements({ engine: 'sqlserver', database: 'a]b' })).toMatch(
      /CREATE DATABASE \[a\]\]b\]\nCREATE LOGIN \[u\] WITH PASSWORD = N'p''\\'/,
    );
    expect(statements({ engine: 'tidb' })).toContain("CREATE USER 'u'@'%' IDENTIFIED BY 'p''\\\\'");
    expect(statements({ engine: 'cockroachdb' })).not.toContain('PASSWORD');
    expect(statements({ engine: 'cockroachdb', url: 'jdbc:postgresql://localhost/x?sslmode=require' })).toContain(
      `ALTER USER "u" WITH PASSWORD 'p''\\'`,
    );
    expect(statements({ engine: 'sybase', container: { env: { SA_PASSWORD: 's' } } })).toContain(
      "sp_addlogin 'u', 'p''\\'",
    );
  });

  const SERVERS = ENGINE_NAMES.filter((engine) => ENGINES[engine].container);
  test.for(SERVERS)('%s gets its password, but not in an argument', (engine) => {
    const fields = { engine, password: 'Hidden_pass1', container: { image: 'some:1', env: { OWN: '${db.password}' } } };
    const image = { reference: 'some:1', env: {}, volumes: [], command: [], entrypoint: [], runsAsRoot: true };
    const { args, env } = runArguments({ plan: planOf(fields), launch: launchOf(fields), image, network: [] }, true);
    expect([env.OWN, args.includes('OWN')]).toEqual(['Hidden_pass1', true]);
    expect(args.join(' ')).not.toMatch(/Hidden_pass1|SPARE/);
  });
});

test.for([
  ['localhost', 'container'],
  ['127.0.0.2', 'container'],
  ['[::1]', 'container'],
  ['localhost.example', 'external'],
  ['mylocalhost', 'external'],
  ['127.0.0.1.example', 'external'],
])('a URL on %s means the source %s', ([host, source]) => {
  expect(planOf({ url: `jdbc:postgresql://${host}/x` }).source).toBe(source);
});
