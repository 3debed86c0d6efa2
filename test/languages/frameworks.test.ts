import { describe, expect, test } from 'vitest';
import { BUILD_CLASSPATH } from '../rig/drivers.mjs';
import { frameworkProject, MAVEN_OFFLINE, withGradle } from '../support/builds.ts';
import { databaseProject, POSTGRES as SERVER, sql } from '../support/engine.ts';
import { snippet } from '../support/manual.ts';
import { allNeed, need } from '../support/needs.ts';
import { exec } from '../support/project.ts';

allNeed('engine', 'artifacts', 'mvn');

const POSTGRES = { pg: 'engine: postgresql' };
const PROPERTIES = 'src/main/resources/application.properties';
const CREATE = 'create sequence numbers;\ncreate table note (id bigint primary key, body varchar(255));';
const SEED = "insert into note values (1, 'seed');";

describe('Spring Boot', () => {
  test('4: a whole context and a JPA slice reach each profile, with the schema that they had in memory', async () => {
    const { reached } = await frameworkProject('spring-boot-4', { maria: 'engine: mariadb', ...POSTGRES }).maven();
    expect(reached.sort()).toEqual(['slice=MariaDB', 'slice=PostgreSQL', 'whole=MariaDB', 'whole=PostgreSQL']);
  });

  test("4: the project's own URL, driver and dialect give way, the profile's own keys win, and other sources are named", async () => {
    const own = `spring:
  datasource: { url: "jdbc:h2:mem:own", driverClassName: org.h2.Driver, username: sa }
  jpa: { database-platform: org.hibernate.dialect.H2Dialect, hibernate.ddl-auto: none }
audit.datasource.url: jdbc:h2:mem:audit`;
    const profile = `engine: postgresql
properties: { spring.jpa.hibernate.ddl-auto: update }
env: { SPRING_DATASOURCE_URL: "\${db.jdbc-url}?ApplicationName=from-profile" }`;
    const app = frameworkProject('spring-boot-4', { pg: profile }, { 'src/main/resources/application.yml': own });
    const { reached, all } = await app.maven(['test', '-Dtest=WholeTest']);
    expect(reached).toEqual(['whole=PostgreSQL']);
    expect(all).toMatch(/ApplicationName=from-profile/);
    expect(all).toMatch(/spring.datasource gets the profile's database; not changed: audit.datasource/);
    expect(all).not.toContain('H2Dialect');
  });

  test('4: no table of an external database is dropped', async () => {
    const server = await databaseProject(SERVER).up();
    await sql(server, ...CREATE.split('\n'), SEED);
    const app = frameworkProject('spring-boot-4', { pg: `url: ${server['jdbc-url']}\nusername: app\npassword: app` });
    const { code, all } = await app.cli([
      'run',
      '--containers',
      'never',
      '--',
      'mvn',
      ...MAVEN_OFFLINE,
      'test',
      '-Dtest=SliceTest',
    ]);
    expect(code, all).toBe(0);
    expect(await sql(server, 'select body from note')).toEqual([['seed']]);
  });

  test('3: a data source of its own leaves the profile unused, though it has a schema script', async () => {
    const app = frameworkProject('spring-boot-3', POSTGRES, {
      [PROPERTIES]: 'spring.flyway.enabled=false\nspring.jpa.hibernate.ddl-auto=none',
      'src/main/resources/schema.sql': CREATE,
      'src/main/resources/data.sql': SEED,
      'src/main/java/fixture/Own.java': `package fixture;
import org.springframework.jdbc.datasource.embedded.*;
@org.springframework.context.annotation.Configuration class Own {
  @org.springframework.context.annotation.Bean javax.sql.DataSource inMemory() {
    return new EmbeddedDatabaseBuilder().setType(EmbeddedDatabaseType.H2).build();
  }
}`,
    });
    const { json, all } = await app.cli(['run', '--json', '--', 'mvn', ...MAVEN_OFFLINE, 'test', '-Dtest=WholeTest']);
    expect(json().details.pg, all).toMatchObject({
      use: 'unused',
      reasons: [expect.stringContaining('nothing connected to the server, and the tests opened h2 instead')],
    });
  });

  const ALL_THREE = ['jdbc=PostgreSQL', 'jpa=PostgreSQL', 'whole=PostgreSQL'];

  test('3: each context runs schema.sql and data.sql as on a new database', async () => {
    const app = frameworkProject('spring-boot-3', POSTGRES, {
      [PROPERTIES]: 'spring.flyway.enabled=false\nspring.jpa.hibernate.ddl-auto=none',
      'src/main/resources/schema.sql': CREATE,
      'src/main/resources/data.sql': SEED,
    });
    expect((await app.maven()).reached.sort()).toEqual(ALL_THREE);
  });

  const contextTest = (name, sql) => ({
    [`src/test/java/fixture/${name}.java`]: `package fixture;
@org.junit.runner.RunWith(org.springframework.test.context.junit4.SpringRunner.class)
@org.springframework.boot.test.context.SpringBootTest(properties = "name=${name}")
public class ${name} {
  @org.springframework.beans.factory.annotation.Autowired org.springframework.jdbc.core.JdbcTemplate jdbc;
  @org.junit.Test public void runs() throws Exception { jdbc.execute("${sql}"); Reached.by("${name}", jdbc.getDataSource()); }
}`,
  });

  test('3: each context is migrated on a new database, as it is in memory', async () => {
    const profiles = { h2: 'engine: h2', ...POSTGRES };
    const app = frameworkProject('spring-boot-3', profiles, {
      'src/main/resources/db/migration/V1__note.sql': `create domain amount as int;${CREATE}`,
      ...contextTest('AOwnTest', SEED),
      ...contextTest('BOwnTest', SEED),
    });
    expect((await app.maven(['test', '-Dtest=?OwnTest'])).reached).toHaveLength(4);
  });

  test("3: on its own engine, the project keeps its URL's options", async () => {
    const app = frameworkProject(
      'spring-boot-3',
      { h2: 'engine: h2' },
      {
        [PROPERTIES]:
          'spring.flyway.enabled=false\nspring.datasource.url=jdbc:h2:mem:own;MODE=PostgreSQL;DB_CLOSE_DELAY=0',
        ...contextTest('OwnTest', "insert into note (id, body) values (1, 'a') on conflict do nothing"),
      },
    );
    expect((await app.maven(['test', '-Dtest=OwnTest'])).reached).toEqual(['OwnTest=H2']);
  });

  test('3: the script of a Testcontainers URL runs, once for the contexts that would share the container', async () => {
    const app = frameworkProject('spring-boot-3', POSTGRES, {
      [PROPERTIES]:
        'spring.flyway.enabled=false\nspring.datasource.url=jdbc:tc:postgresql:16:///t?TC_INITSCRIPT=tables.sql',
      'src/main/resources/tables.sql': CREATE,
      ...contextTest('AOwnTest', SEED),
      ...contextTest('BOwnTest', 'select 1 / count(*) from note'),
    });
    expect((await app.maven(['test', '-Dtest=?OwnTest', '-Dsurefire.runOrder=alphabetical'])).reached).toHaveLength(2);
  });

  test("3, under Gradle: Flyway gets its module for the profile's engine", async (context) => {
    need(context, 'gradle');
    const app = frameworkProject('spring-boot-3', POSTGRES, {
      'src/main/resources/db/migration/V1__note.sql': CREATE + SEED,
    });
    // This Gradle cannot read a BOM.
    await exec('mvn', [...MAVEN_OFFLINE, BUILD_CLASSPATH, '-Dmdep.outputFile=classpath'], { cwd: app.root });
    withGradle(app, "dependencies { implementation files(file('classpath').text.split(':')) }");
    expect((await app.run(['gradle', '--offline', 'test'])).reached.sort()).toEqual(ALL_THREE);
  });
});

test('R2DBC reaches each profile, with a driver that the project lacks, and each context has a new schema', async () => {
  const profiles = {
    h2: 'engine: h2',
    maria: 'engine: mariadb\ntls: true\nserver-settings: { require_secure_transport: ON }',
    my: 'engine: mysql',
    pg: 'engine: postgresql\ntls: true',
  };
  const { reached } = await frameworkProject('r2dbc', profiles).maven();
  expect(reached).toEqual(
    ['H2', 'MariaDB', 'MySQL', 'PostgreSQL'].flatMap((name) => [`notes=${name}`, `notes=${name}`]),
  );
});

test('Quarkus reaches each profile, with its extension or without, and gets the schema that Dev Services make', async () => {
  const app = frameworkProject('quarkus', { maria: 'engine: mariadb', pg: 'engine: postgresql\npassword: a${b}' });
  expect((await app.maven()).reached).toEqual(['default=MariaDB', 'default=PostgreSQL']);
});

test("Micronaut's default data source reaches the profile, and the other is left and named", async () => {
  const { reached, all } = await frameworkProject('micronaut', POSTGRES).maven();
  expect(reached).toEqual(['default=PostgreSQL', 'audit=H2']);
  expect(all).toContain("data source default gets the profile's database; not changed: audit");
});

test.for([
  ['Flyway', 'flyway'],
  ['Liquibase', 'liquibase'],
])("the manual's recipe for %s works", async ([tool, label]) => {
  const app = frameworkProject('migrations', { pg: snippet('how-to/build-tools.md', `${tool} in a test`) });
  expect((await app.maven(['test', `-Dtest=${tool}Test`])).reached).toEqual([`${label}=PostgreSQL`]);
});

test("a driver's own libraries do not hide the project's", async () => {
  const app = frameworkProject('migrations', { my: 'engine: mysql' });
  expect((await app.maven(['test', '-Dtest=ProtobufTest'])).reached).toEqual(['driver=MySQL']);
});
