import { expect, test } from 'vitest';
import { BUILD_CLASSPATH } from '../rig/drivers.mjs';
import { frameworkProject, MAVEN_OFFLINE, withGradle } from '../support/builds.ts';
import { allNeed, need } from '../support/needs.ts';
import { exec } from '../support/project.ts';

allNeed('engine', 'artifacts', 'mvn');

const PERSISTENCE_XML = `<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0"><persistence-unit name="notes"><properties>
  <property name="jakarta.persistence.jdbc.url" value="jdbc:h2:mem:own"/>
</properties></persistence-unit></persistence>`;

/** Makes a table by each way in, so that it collides with its twin on one database. It ends only once the twin has begun. */
const colliding = (name) => `package fixture;
import java.nio.file.*;
import java.sql.*;
import org.hibernate.SessionFactory;
public class ${name} {
    static void make(String table, Connection connection) throws SQLException {
        connection.createStatement().execute("create table " + table + " (id int)");
        System.out.println("REACHED ${name}=" + connection.getCatalog());
    }
    static void make(String table, SessionFactory factory) {
        factory.inTransaction(session -> session.doWork(connection -> make(table, connection)));
    }
    @org.junit.Test public void makes() throws Exception {
        Files.createFile(Paths.get("${name}.begun"));
        make("by_variable", DriverManager.getConnection(System.getenv("DB_JDBC_URL"), "app", "app"));
        make("by_property", DriverManager.getConnection(System.getProperty("own.url"), "app", "app"));
        make("by_hibernate", new org.hibernate.cfg.Configuration().buildSessionFactory());
        make("by_jpa", jakarta.persistence.Persistence.createEntityManagerFactory("notes").unwrap(SessionFactory.class));
        for (int tries = 0; tries < 300 && !(Files.exists(Paths.get("ATest.begun")) && Files.exists(Paths.get("BTest.begun"))); tries++) Thread.sleep(100);
    }
}`;

function collidingProject(workers) {
  const profile = `engine: postgresql\nworkers: ${workers}\nproperties: { own.url: "\${db.jdbc-url}" }`;
  return frameworkProject(
    'hibernate',
    { pg: profile },
    {
      'src/test/java/fixture/ATest.java': colliding('ATest'),
      'src/test/java/fixture/BTest.java': colliding('BTest'),
      'src/test/java/fixture/NotesTest.java': '',
      'src/main/resources/META-INF/persistence.xml': PERSISTENCE_XML,
    },
  );
}
const TWO_FORKS = ['mvn', ...MAVEN_OFFLINE, 'test', '-DforkCount=2'];

function expectOneEach(reached) {
  expect(reached).toHaveLength(8);
  expect([...new Set(reached)].map((line) => line.split('=')[1]).sort()).toEqual(['app_1', 'app_2']);
}

test('classes that collide on one database fail there, and pass with a worker for each Surefire fork', async () => {
  const shared = await collidingProject(0).cli(['run', '--', ...TWO_FORKS]);
  expect([shared.code, shared.all]).toEqual([1, expect.stringMatching(/already exists/)]);
  expectOneEach((await collidingProject(2).run(TWO_FORKS)).reached);
});

test("and with one for each of Gradle's test workers", async (context) => {
  need(context, 'gradle');
  const app = collidingProject(2);
  await exec('mvn', [...MAVEN_OFFLINE, BUILD_CLASSPATH, '-Dmdep.outputFile=classpath'], { cwd: app.root });
  withGradle(
    app,
    "dependencies { implementation files(file('classpath').text.split(':')) }\ntest.maxParallelForks = 2",
  );
  expectOneEach((await app.run(['gradle', '--offline', '--max-workers=2', 'test'])).reached);
});

test('too few workers is red, and says what to change', async () => {
  const { code, json } = await collidingProject(1).cli(['run', '--json', '--', ...TWO_FORKS]);
  expect([code, json().details.pg.reasons.join()]).toEqual([
    1,
    expect.stringMatching(/than there are workers \(1\).*forkCount/),
  ]);
});

test("Spring Boot's data source is the worker's", async () => {
  const app = frameworkProject('spring-boot-4', { pg: 'engine: postgresql\nworkers: 1' });
  expect((await app.maven(['test', '-Dtest=WholeTest'])).all).toMatch(/JDBC URL \[jdbc:postgresql:\S+\/app_1\b/);
});
