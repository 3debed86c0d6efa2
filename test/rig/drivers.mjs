import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const BUILD_CLASSPATH = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';

/** Real drivers, old and new, on which our resolver must agree with Maven. Each default driver is among them. */
export const REAL_DRIVERS = [
  'org.postgresql:postgresql:42.7.8',
  'org.postgresql:postgresql:42.2.5',
  'postgresql:postgresql:9.1-901.jdbc4',
  'com.impossibl.pgjdbc-ng:pgjdbc-ng:0.8.9',
  'com.mysql:mysql-connector-j:9.5.0',
  'mysql:mysql-connector-java:5.1.17',
  'mysql:mysql-connector-java:8.0.33',
  'org.mariadb.jdbc:mariadb-java-client:3.5.7',
  'org.mariadb.jdbc:mariadb-java-client:3.1.4',
  'org.mariadb.jdbc:mariadb-java-client:2.7.12',
  'com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre11',
  'com.microsoft.sqlserver:mssql-jdbc:6.1.0.jre8',
  'com.oracle.database.jdbc:ojdbc11:23.9.0.25.07',
  'com.oracle.database.jdbc:ojdbc8:19.3.0.0',
  'com.ibm.db2:jcc:12.1.0.0',
  'org.firebirdsql.jdbc:jaybird:6.0.3',
  'org.firebirdsql.jdbc:jaybird-jdk18:3.0.12',
  'com.sap.cloud.db.jdbc:ngdbc:2.25.9',
  'net.sourceforge.jtds:jtds:1.3.1',
  'com.h2database:h2:2.4.240',
  'com.h2database:h2:1.4.196',
  'org.hsqldb:hsqldb:2.7.4',
  'org.apache.derby:derby:10.16.1.1',
  'org.apache.derby:derbytools:10.16.1.1',
  'org.apache.derby:derby:10.15.2.0',
  'org.apache.derby:derbytools:10.15.2.0',
  'org.apache.derby:derby:10.11.1.1',
  'org.xerial:sqlite-jdbc:3.50.3.0',
  'org.xerial:sqlite-jdbc:3.45.1.0',
  'org.duckdb:duckdb_jdbc:1.4.4.0',
  'org.apache.calcite:calcite-core:1.37.0',
  'com.google.cloud:google-cloud-spanner-jdbc:2.20.1',
];

export function pomOf(name, body) {
  return `<project><modelVersion>4.0.0</modelVersion><groupId>oracle</groupId><artifactId>${name}</artifactId><version>1</version>${body}</project>`;
}

export function dependencyXml(coordinate, more = '') {
  const [group, artifact, version, classifier] = coordinate.split(':');
  const tag = (name, value) => (value ? `<${name}>${value}</${name}>` : '');
  return `<dependency>${tag('groupId', group)}${tag('artifactId', artifact)}${tag('version', version)}${tag('classifier', classifier)}${more}</dependency>`;
}

/** A Maven build with one module for each list of coordinates. Gives the arguments that write each `N/classpath`. */
export function writeOracleProject(directory, lists) {
  for (const [index, coordinates] of lists.entries()) {
    mkdirSync(path.join(directory, `${index}`), { recursive: true });
    const dependencies = [coordinates]
      .flat()
      .map((each) => dependencyXml(each))
      .join('');
    writeFileSync(
      path.join(directory, `${index}`, 'pom.xml'),
      pomOf(`m${index}`, `<dependencies>${dependencies}</dependencies>`),
    );
  }
  const modules = lists.map((_, index) => `<module>${index}</module>`).join('');
  writeFileSync(
    path.join(directory, 'pom.xml'),
    pomOf('all', `<packaging>pom</packaging><modules>${modules}</modules>`),
  );
  return [BUILD_CLASSPATH, '-Dmdep.outputFile=classpath', '-DincludeScope=runtime'];
}
