import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { frameworkProject, MAVEN_OFFLINE, withGradle } from '../support/builds.ts';
import { allNeed, need } from '../support/needs.ts';

allNeed('engine', 'artifacts', 'mvn');

const POSTGRES = { pg: 'engine: postgresql' };
const H2_DIALECT = 'org.hibernate.dialect.H2Dialect';

const unit = (name, properties, more = '') =>
  `<persistence-unit name="${name}">${more}<properties>${Object.entries({
    ...properties,
    'hibernate.hbm2ddl.auto': 'create',
  })
    .map(([key, value]) => `<property name="${key}" value="${value}"/>`)
    .join('')}</properties></persistence-unit>`;
const persistenceXml = (...units) =>
  `<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">${units.join('')}</persistence>`;
const onH2 = (api, name) => ({
  [`${api}.persistence.jdbc.url`]: `jdbc:h2:mem:${name}`,
  [`${api}.persistence.jdbc.user`]: 'sa',
  [`${api}.persistence.jdbc.password`]: '',
});
const NOTE = '<class>fixture.Note</class>';

const CFG_XML = `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE hibernate-configuration PUBLIC "-//Hibernate/Hibernate Configuration DTD 3.0//EN" "http://www.hibernate.org/dtd/hibernate-configuration-3.0.dtd">
<hibernate-configuration><session-factory><!-- é -->
  <property name="connection.driver_class">org.h2.Driver</property>
  <property name="hibernate.connection.url">jdbc:h2:mem:own</property>
  <property name="connection.username">sa</property>
  <property name="dialect">${H2_DIALECT}</property>
  <property name="hibernate.hbm2ddl.auto">create</property>
  <property name="hibernate.max_fetch_depth">1</property>
  <mapping class="fixture.Note"/>
</session-factory></hibernate-configuration>`;

/** The names of the built files, in directories and in jars, that hold a text. */
function builtFilesWith(text, directory) {
  const files = readdirSync(directory, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const built = files
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter((file) => !/reports|test-results/.test(file));
  const contentsOf = (file) =>
    file.endsWith('.jar') ? Object.values(unzipSync(readFileSync(file))) : [readFileSync(file)];
  expect(built.some((file) => file.endsWith('.jar'))).toBe(true);
  return built.filter((file) => contentsOf(file).some((bytes) => Buffer.from(bytes).includes(text)));
}

test("hibernate.properties loses another engine's dialect, and its connection in each spelling", async () => {
  const own = `hibernate.dialect ${H2_DIALECT}\njakarta.persistence.jdbc.url=jdbc:h2:mem:own\njakarta.persistence.jdbc.user=sa\nhibernate.hbm2ddl.auto=create`;
  const app = frameworkProject('hibernate', POSTGRES, { 'src/test/resources/hibernate.properties': own });
  const { reached, all } = await app.maven(['test'], { FACTORIES: 'properties' });
  expect([reached, all.includes('H2Dialect')]).toEqual([['properties=PostgreSQL'], false]);
});

test("hibernate.cfg.xml gets the profile's connection, and the profile's own properties win over its", async () => {
  const profile = 'engine: postgresql\npassword: "<a&b>"\nproperties: { hibernate.max_fetch_depth: 7 }';
  const app = frameworkProject(
    'hibernate',
    { pg: profile },
    { 'src/main/resources/hibernate.cfg.xml': Buffer.from(CFG_XML, 'latin1') },
  );
  const { reached, all } = await app.maven(['test'], { FACTORIES: 'hibernate.cfg.xml' });
  expect(reached).toEqual(['hibernate.cfg.xml=PostgreSQL']);
  expect(all).toContain('FETCH DEPTH 7');
});

test('persistence.xml gets the whole connection, in the classes and in the jar, and nothing built holds it', async () => {
  const xml = persistenceXml(unit('notes', { ...onH2('jakarta', 'own'), 'hibernate.dialect': H2_DIALECT }));
  const app = frameworkProject('hibernate', POSTGRES, { 'src/main/resources/META-INF/persistence.xml': xml });
  const { reached } = await app.maven(['package', 'failsafe:integration-test'], { FACTORIES: 'notes' });
  expect(reached).toEqual(['notes=PostgreSQL', 'notes=PostgreSQL']);
  expect(builtFilesWith('jdbc:postgresql', app.file('target'))).toEqual([]);
});

test.for([
  ['the first', '', ['notes=PostgreSQL', 'audit=H2'], 'notes gets the profile.s database; not changed: audit, managed'],
  [
    'the one that the profile names',
    'properties: { db-matrix.persistence-unit: audit }',
    ['notes=H2', 'audit=PostgreSQL'],
    'audit gets',
  ],
])('of several persistence units, %s is changed, and the log says so', async ([, more, expected, said]) => {
  const xml = persistenceXml(
    unit('notes', onH2('javax', 'own'), NOTE),
    unit('audit', onH2('jakarta', 'audit'), NOTE),
    unit('managed', {}, '<jta-data-source>java:/own</jta-data-source>'),
  );
  const app = frameworkProject(
    'hibernate',
    { pg: `engine: postgresql\n${more}` },
    { 'src/test/resources/META-INF/persistence.xml': xml },
  );
  const { reached, all } = await app.maven(['test'], { FACTORIES: 'notes,audit' });
  expect(reached).toEqual(expected);
  expect(all).toMatch(new RegExp(`db-matrix: persistence unit ${said}`));
});

test('a persistence unit in another module of the build is changed too', async () => {
  const app = frameworkProject('hibernate', POSTGRES);
  const pom = app.read('pom.xml');
  const head = '<modelVersion>4.0.0</modelVersion><groupId>fixture</groupId><version>1</version>';
  const model = '<dependency><groupId>fixture</groupId><artifactId>model</artifactId><version>1</version></dependency>';
  app.write({
    'model/pom.xml': pom.replace('>hibernate<', '>model<'),
    'model/src/main/resources/META-INF/persistence.xml': persistenceXml(unit('notes', onH2('jakarta', 'own'), NOTE)),
    'pom.xml': pom.replace('<dependencies>', `<dependencies>${model}`),
    'all.xml': `<project>${head}<artifactId>all</artifactId><packaging>pom</packaging><modules><module>model</module><module>.</module></modules></project>`,
  });
  const { reached } = await app.maven(['-f', 'all.xml', 'package'], { FACTORIES: 'notes' });
  expect(reached).toEqual(['notes=PostgreSQL']);
  expect(builtFilesWith('jdbc:postgresql', app.file('model/target'))).toEqual([]);
});

test('EclipseLink, with the javax keys, reaches the profile', async () => {
  expect((await frameworkProject('eclipselink', POSTGRES).maven()).reached).toEqual(['notes=PostgreSQL']);
});

test('a URL of another engine that the build sets itself is left whole, with a warning', async () => {
  const own = 'hibernate.hbm2ddl.auto=create';
  const app = frameworkProject('hibernate', POSTGRES, { 'src/test/resources/hibernate.properties': own });
  const command = ['mvn', ...MAVEN_OFFLINE, '-Dhibernate.connection.url=jdbc:h2:mem:own', 'test'];
  const { all } = await app.cli(['run', '--', ...command], { env: { FACTORIES: 'properties' } });
  expect(all).toMatch(/db-matrix: the build itself sets hibernate.connection.url.*REACHED properties=H2/s);
});

test('under Gradle all three files reach the profile, and no jar or output holds it', async (context) => {
  need(context, 'gradle');
  const app = frameworkProject('hibernate', POSTGRES, {
    'src/main/resources/META-INF/persistence.xml': persistenceXml(unit('notes', onH2('jakarta', 'own'), NOTE)),
    'src/test/resources/hibernate.cfg.xml': Buffer.from(CFG_XML, 'latin1'),
    'src/test/resources/hibernate.properties': `hibernate.dialect=${H2_DIALECT}\nhibernate.hbm2ddl.auto=create`,
  });
  withGradle(
    app,
    `dependencies { implementation 'org.hibernate.orm:hibernate-core:7.4.17.Final', 'com.h2database:h2:2.4.240', 'junit:junit:4.13.2' }
     task allJar(type: Jar) { from sourceSets.main.output, sourceSets.test.output; mustRunAfter test }`,
  );
  const { reached } = await app.run(['gradle', '--offline', 'test', 'allJar'], {
    FACTORIES: 'properties,hibernate.cfg.xml,notes',
  });
  expect(reached).toEqual(['properties=PostgreSQL', 'hibernate.cfg.xml=PostgreSQL', 'notes=PostgreSQL']);
  expect(builtFilesWith('jdbc:postgresql', app.file('build'))).toEqual([]);
});
