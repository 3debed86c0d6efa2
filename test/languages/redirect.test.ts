import { describe, expect, test } from 'vitest';
import { TESTCONTAINERS_JDBC } from '../rig/artifacts.mjs';
import { MAVEN_OFFLINE, reachedIn, withGradle } from '../support/builds.ts';
import { allNeed, need } from '../support/needs.ts';
import { project, yamlProfiles } from '../support/project.ts';

allNeed('engine', 'artifacts');

/** They stand for the project's own dependencies. */
const EMBEDDED = [
  'com.h2database:h2:2.4.240',
  'org.hsqldb:hsqldb:2.7.4',
  'org.apache.derby:derby:10.16.1.1',
  'org.apache.derby:derbytools:10.16.1.1',
  'org.xerial:sqlite-jdbc:3.50.3.0',
];
const DRIVERS = {
  postgresql: 'org.postgresql:postgresql:42.7.8',
  mariadb: 'org.mariadb.jdbc:mariadb-java-client:3.5.7',
};
const profileOf = (engine, more = '') =>
  `engine: ${engine}\nproof: strict\ndependencies: [${[DRIVERS[engine], ...EMBEDDED]}]\n${more}`;

const testOf = (body) => `import java.sql.*;
import javax.sql.DataSource;
public class OwnTest {
  static Connection open(String url) throws Exception { return DriverManager.getConnection(url, "sa", ""); }
  static Connection by(String type, String setter, String value) throws Exception {
    Object source = Class.forName(type).getConstructor().newInstance();
    source.getClass().getMethod(setter, String.class).invoke(source, value);
    return ((DataSource) source).getConnection();
  }
  static void say(String label, Connection connection) throws Exception {
    connection.createStatement().execute("create table " + label + " (id int)");
    System.out.println("REACHED " + label + "=" + connection.getMetaData().getDatabaseProductName());
    connection.close();
  }
  @org.junit.Test public void runs() throws Exception { ${body} }
}`;

const BUILDS = {
  mvn(app, body) {
    app.copy('test/fixtures/maven');
    app.write({ 'probe/OwnTest.java': testOf(body) });
    return ['mvn', ...MAVEN_OFFLINE, '-pl', 'default', '-am', 'test'];
  },
  gradle(app, body) {
    withGradle(app, "dependencies { testImplementation 'junit:junit:4.13.2' }");
    app.write({ 'src/test/java/OwnTest.java': testOf(body) });
    return ['gradle', '--offline', 'test'];
  },
};

async function run(profiles, body, build = 'mvn', files = {}) {
  const app = project({ ...yamlProfiles(profiles), ...files });
  const { json, all } = await app.cli(['run', '--json', '--', ...BUILDS[build](app, body)]);
  return { app, all, reached: reachedIn(all), ...json() };
}

test.for(Object.keys(BUILDS))(
  "under %s, each engine's driver and data source lead to the profile",
  async (build, context) => {
    need(context, build);
    const ways = {
      h2: 'open("jdbc:h2:mem:a")',
      h2source: 'by("org.h2.jdbcx.JdbcDataSource", "setURL", "jdbc:h2:mem:b")',
      h2pool: `((DataSource) Class.forName("org.h2.jdbcx.JdbcConnectionPool").getMethod("create", String.class, String.class, String.class)
      .invoke(null, "jdbc:h2:mem:c", "sa", "")).getConnection()`,
      hsqldb: 'open("jdbc:hsqldb:mem:a")',
      hsqldbsource: 'by("org.hsqldb.jdbc.JDBCDataSource", "setUrl", "jdbc:hsqldb:mem:b")',
      derby: 'open("jdbc:derby:memory:a;create=true")',
      derbysource: 'by("org.apache.derby.jdbc.EmbeddedDataSource", "setDatabaseName", "memory:b")',
      sqlite: 'open("jdbc:sqlite::memory:")',
      sqlitesource: 'by("org.sqlite.SQLiteDataSource", "setUrl", "jdbc:sqlite:own.db")',
    };
    const body = Object.entries(ways).map(([label, open]) => `say("${label}", ${open});`);
    const { reached, details, all } = await run(
      { db: profileOf('postgresql', 'redirect: [h2, hsqldb, derby, sqlite]') },
      body.join('\n'),
      build,
    );
    expect(reached, all).toEqual(Object.keys(ways).map((label) => `${label}=PostgreSQL`));
    expect(details.db).toMatchObject({ status: 'passed', use: 'used' });
  },
);

describe('under Maven', () => {
  allNeed('mvn');

  test('it is off unless asked for, and the remark names the URL without its secret and gives the line', async () => {
    const body = 'say("own", DriverManager.getConnection("jdbc:h2:mem:own;USER=me;PASSWORD=hush"));';
    const off = await run({ db: profileOf('postgresql') }, body);
    const [, line] = /in place of jdbc:h2:mem:own, add to the profile: (redirect: \[.*?\])/.exec(
      off.details.db.reasons[0],
    );
    expect([off.reached, off.details.db.use, off.app.read('.db-matrix/db/db-matrix.json')]).toEqual([
      ['own=H2'],
      'unused',
      expect.not.stringContaining('hush'),
    ]);
    expect(await run({ db: profileOf('postgresql', line) }, body)).toMatchObject({
      reached: ['own=PostgreSQL'],
      result: 'success',
    });
  });

  test('a database is empty wherever the one that it replaces would be, and has its script', async () => {
    const again = (url) => `say("t", open(${url})); say("t", open(${url}));`;
    const script = `Connection seeded = open("jdbc:h2:mem:s;INIT=RUNSCRIPT FROM 'seed.sql'");
      ResultSet rows = seeded.createStatement().executeQuery("select body from note"); rows.next();
      org.junit.Assert.assertEquals("a;b", rows.getString(1)); seeded.close();`;
    const body = script + again('"jdbc:h2:mem:goes"') + again('"jdbc:hsqldb:mem:" + java.util.UUID.randomUUID()');
    const seed = "-- a; comment\ncreate table note (body varchar(9));\ninsert into note values ('a;b');\n";
    const redirect = 'redirect: [h2, hsqldb]';
    const profiles = { maria: profileOf('mariadb', redirect), pg: profileOf('postgresql', redirect) };
    const { result, details, all } = await run(profiles, body, 'mvn', { 'default/seed.sql': seed });
    expect([result, details.pg.notes, details.maria.notes], all).toEqual(['success', [], []]);
  });

  test("Testcontainers' own driver starts no container, and its script runs", async () => {
    const profile = `engine: postgresql\nproof: strict\nredirect: [tc]\ndependencies: [${DRIVERS.postgresql}, ${TESTCONTAINERS_JDBC}]`;
    const body = `Connection own = open("jdbc:tc:postgresql:16:///t?TC_INITSCRIPT=file:seed.sql");
      own.createStatement().executeQuery("select * from seeded"); say("tc", own);`;
    const { reached, result, all } = await run({ db: profile }, body, 'mvn', {
      'default/seed.sql': 'create table seeded (i int);',
    });
    expect([reached, result], all).toEqual([['tc=PostgreSQL'], 'success']);
  });

  test('SHUTDOWN discards the database that the test has, and does not stop the server', async () => {
    const opens = 'open("jdbc:hsqldb:mem:own")';
    const body = `say("t", ${opens}); ${opens}.createStatement().execute("SHUTDOWN");
      say("t", ${opens}); ${opens}.prepareStatement(" shutdown immediately").executeUpdate(); say("t", ${opens});`;
    const { reached, result, all } = await run({ db: profileOf('mariadb', 'redirect: [hsqldb]') }, body);
    expect([reached, result], all).toEqual([Array(3).fill('t=MariaDB'), 'success']);
  });

  test('two databases that are in use together become one, and a remark says so', async () => {
    const body = `say("a", open("jdbc:h2:mem:orders;DB_CLOSE_DELAY=-1"));
      open("jdbc:h2:mem:audit;DB_CLOSE_DELAY=-1").createStatement().executeQuery("select * from a");
      say("b", open("jdbc:sqlite::memory:"));`;
    expect(await run({ db: profileOf('postgresql', 'redirect: h2') }, body)).toMatchObject({
      reached: ['a=PostgreSQL', 'b=SQLite'],
      failures: [],
      details: { db: { use: 'mixed', notes: [expect.stringMatching(/one database of two: jdbc:h2:mem:audit/)] } },
    });
  });
});

test('an engine that cannot be redirected is refused with its line', async () => {
  const { code, stderr } = await project(yamlProfiles({ db: 'engine: postgresql\nredirect: [oracle]' })).cli(['check']);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/profile.yml:2: .*h2, hsqldb, derby, sqlite, tc/)]);
});
