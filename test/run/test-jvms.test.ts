import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { tool } from '../rig/places.mjs';
import { MAVEN_OFFLINE, withGradle } from '../support/builds.ts';
import { databaseProject } from '../support/engine.ts';
import { repository, writeTree } from '../support/files.ts';
import { allNeed, need } from '../support/needs.ts';
import { exec, project, yamlProfiles } from '../support/project.ts';

/** Opens what OPEN names: "profile", "own" or both. Both drivers register in any case. */
const TEST = `import java.sql.DriverManager;
public class OpenTest {
  @org.junit.Test public void opens() throws Exception {
    DriverManager.getDrivers();
    String open = System.getenv("OPEN");
    if (open.contains("own")) DriverManager.getConnection("jdbc:h2:mem:own").close();
    if (open.contains("profile"))
      DriverManager.getConnection(System.getenv("DB_JDBC_URL"), System.getenv("DB_USERNAME"), System.getenv("DB_PASSWORD")).close();
  }
}`;
const withH2 = (engine, driver) => `engine: ${engine}\ndependencies: [${driver}, com.h2database:h2:2.4.240]`;
const HSQLDB = withH2('hsqldb', 'org.hsqldb:hsqldb:2.7.4');

const BUILDS = {
  mvn(app) {
    app.copy('test/fixtures/maven');
    app.write({ 'probe/OpenTest.java': TEST });
    return ['mvn', ...MAVEN_OFFLINE, '-pl', 'default', '-am', 'test'];
  },
  gradle(app) {
    withGradle(app, "dependencies { testImplementation 'junit:junit:4.13.2' }").write({
      'src/test/java/OpenTest.java': TEST,
    });
    return ['gradle', '--offline', 'test'];
  },
};

async function detailsOf(app, command, flags = []) {
  const { json, all } = await app.cli(['run', '--json', ...flags, '--', ...command]);
  expect(json().failures, all).toEqual([]);
  return json().details;
}

describe.for(Object.keys(BUILDS))('under %s', (build) => {
  allNeed('artifacts', build);

  test('the engines that a test JVM opens decide for an embedded profile', async () => {
    const opening = (what) => `${HSQLDB}\nenv: { OPEN: "${what}" }`;
    const app = project(yamlProfiles({ a: opening('profile'), b: opening('profile own'), c: opening('own') }));
    expect(await detailsOf(app, BUILDS[build](app))).toMatchObject({
      a: { status: 'passed', use: 'used', notes: [] },
      b: { status: 'passed', use: 'mixed', notes: [expect.stringContaining('also opened h2')] },
      c: { status: 'failed', use: 'unused', reasons: [expect.stringMatching(/opened h2 instead.*build-properties/)] },
    });
  });
});

test("a java axis is compared with the test JVM's version, whatever chose that", async (context) => {
  need(context, 'artifacts', 'mvn');
  const app = project(yamlProfiles({ a: `${HSQLDB}\nenv: { OPEN: profile }` }));
  const command = ['env', `PATH=${app.env.PATH}`, ...BUILDS.mvn(app)];
  expect((await detailsOf(app, command, ['--axes', 'java: [7]']))['a_java-7'].reasons).toEqual([
    expect.stringMatching(/^the tests ran on Java \d\d[\d.]*, and the axis java asks for 7/),
  ]);
});

test('a server that is unused names what the test JVM opened instead', async (context) => {
  need(context, 'engine', 'artifacts', 'mvn');
  const app = databaseProject(`${withH2('postgresql', 'org.postgresql:postgresql:42.7.8')}\nenv: { OPEN: own }`);
  expect((await detailsOf(app, BUILDS.mvn(app)))[app.name].reasons).toEqual([
    expect.stringContaining('nothing connected to the server, and the tests opened h2 instead'),
  ]);
});

test.for(Object.keys(BUILDS))(
  'under %s, work on a server before the test JVM starts is not use',
  async (build, context) => {
    need(context, 'engine', 'artifacts', build);
    const app = databaseProject(`${withH2('postgresql', 'org.postgresql:postgresql:42.7.8')}\nenv: { OPEN: own }`);
    const migrate = `NODE_PATH=${repository}/node_modules node ${repository}/test/fixtures/clients/node/query.cjs "$DATABASE_URL" 'create table t (id int)'`;
    expect(
      (await detailsOf(app, ['sh', '-ec', `${migrate}; "$@"`, '-', ...BUILDS[build](app)]))[app.name],
    ).toMatchObject({
      use: 'unused',
      reasons: [expect.stringMatching(/only before or after them.*opened h2 instead/)],
    });
  },
);

test('tests that Maven does not fork leave no receipt, and are neither used nor accused', async (context) => {
  need(context, 'artifacts', 'mvn3.9');
  const app = project(yamlProfiles({ db: `${HSQLDB}\nenv: { OPEN: "" }` }));
  const [, ...args] = BUILDS.mvn(app);
  const { db } = await detailsOf(app, [tool('mvn3.9'), ...args, '-DforkCount=0']);
  expect(db).toMatchObject({ status: 'passed', use: 'unknown' });
});

test('each real driver is seen when it opens its engine, and none when it only registers', async (context) => {
  need(context, 'engine', 'artifacts');
  const [postgres, mariadb] = await Promise.all(
    ['postgresql', 'mariadb'].map((engine) => databaseProject(`engine: ${engine}\ndependencies: []`).up()),
  );
  const at = ({ port }) => `//127.0.0.1:${port}/app?user=app&password=app`;
  const drivers = {
    postgresql: ['org.postgresql:postgresql:42.7.8', `postgresql:${at(postgres)}`],
    mysql: ['mysql:mysql-connector-java:8.0.33', `mysql:${at(mariadb)}`],
    mariadb: ['org.mariadb.jdbc:mariadb-java-client:3.5.7', `mariadb:${at(mariadb)}`],
    h2: ['com.h2database:h2:2.4.240', 'h2:mem:x'],
    hsqldb: ['org.hsqldb:hsqldb:2.7.4', 'hsqldb:mem:x'],
    derby: ['org.apache.derby:derby:10.16.1.1', 'derby:memory:x;create=true'],
    sqlite: ['org.xerial:sqlite-jdbc:3.50.3.0', 'sqlite::memory:'],
    duckdb: ['org.duckdb:duckdb_jdbc:1.4.4.0', 'duckdb:'],
  };
  const app = project(
    yamlProfiles({ db: `engine: h2\ndependencies: [${Object.values(drivers).map(([driver]) => driver)}]` }),
  );
  const { exported } = await app.action('setup', { profile: 'db' });
  const properties = path.join(
    writeTree(exported.DB_MATRIX_HANDOFF, { 'tests/t/system.properties': '' }),
    'tests/t/system.properties',
  );
  const agent = `-javaagent:${path.join(repository, 'dist/db-matrix.jar')}=${btoa(properties)}`;
  const receiptOf = async (urls) => {
    const program = path.join(repository, 'test/fixtures/OpenEngine.java');
    const { code, all } = await exec('java', [agent, '-cp', exported.DB_CLASSPATH, program, ...urls], {
      cwd: app.root,
    });
    expect(code, all).toBe(0);
    const { stdout } = await exec('sh', ['-c', 'cat test-jvms/*; rm test-jvms/*'], { cwd: exported.DB_MATRIX_HANDOFF });
    return stdout
      .trim()
      .split('\n')
      .filter((line) => !/^(opened|version) /.test(line))
      .sort();
  };
  expect(await receiptOf([])).toEqual(['end', 'start']);
  expect(await receiptOf(Object.values(drivers).map(([, url]) => `jdbc:${url}`))).toEqual(
    [...Object.keys(drivers), 'end', 'start'].sort(),
  );
});
