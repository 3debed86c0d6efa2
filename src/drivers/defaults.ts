import path from 'node:path';
import type { EngineName } from '../engines/registry.ts';
import { type Dependency, requireDependency } from './coordinates.ts';

export interface DefaultDriver {
  /** The engines that use it when there is no URL. */
  engines: EngineName[];
  /** The URLs that it accepts, after `jdbc:`. */
  url: RegExp;
  coordinates: string[];
  /** What takes their place on an older Java, by the newest Java that needs it. */
  upToJava?: Record<number, string[]>;
  className: string;
  /** Another class, for the profiles whose own jars and coordinates, joined by spaces, match. */
  variant?: [jars: RegExp, className: string];
}

/** The one table of default drivers. Their `coordinates` run on Java 17. */
export const DEFAULT_DRIVERS: DefaultDriver[] = [
  {
    engines: ['postgresql', 'cockroachdb'],
    url: /^postgresql:/,
    coordinates: ['org.postgresql:postgresql:42.7.8'],
    className: 'org.postgresql.Driver',
  },
  {
    engines: ['mysql', 'tidb'],
    url: /^mysql[:+]/,
    coordinates: ['com.mysql:mysql-connector-j:9.5.0'],
    className: 'com.mysql.cj.jdbc.Driver',
    variant: [/mysql-connector-java[:-][35]\./, 'com.mysql.jdbc.Driver'],
  },
  {
    engines: ['mariadb'],
    url: /^mariadb:/,
    coordinates: ['org.mariadb.jdbc:mariadb-java-client:3.5.7'],
    className: 'org.mariadb.jdbc.Driver',
  },
  {
    engines: ['sqlserver'],
    url: /^sqlserver:/,
    coordinates: ['com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre11'],
    upToJava: { 10: ['com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre8'] },
    className: 'com.microsoft.sqlserver.jdbc.SQLServerDriver',
  },
  {
    engines: ['oracle'],
    url: /^oracle:/,
    coordinates: ['com.oracle.database.jdbc:ojdbc11:23.9.0.25.07'],
    upToJava: { 10: ['com.oracle.database.jdbc:ojdbc8:23.9.0.25.07'] },
    className: 'oracle.jdbc.OracleDriver',
  },
  { engines: ['db2'], url: /^db2:/, coordinates: ['com.ibm.db2:jcc:12.1.0.0'], className: 'com.ibm.db2.jcc.DB2Driver' },
  {
    engines: ['firebird'],
    url: /^firebird(sql)?:/,
    coordinates: ['org.firebirdsql.jdbc:jaybird:6.0.3'],
    upToJava: { 16: ['org.firebirdsql.jdbc:jaybird:5.0.9.java8'] },
    className: 'org.firebirdsql.jdbc.FBDriver',
  },
  {
    engines: ['hana'],
    url: /^sap:/,
    coordinates: ['com.sap.cloud.db.jdbc:ngdbc:2.25.9'],
    className: 'com.sap.db.jdbc.Driver',
  },
  {
    engines: ['sybase'],
    url: /^jtds:/,
    coordinates: ['net.sourceforge.jtds:jtds:1.3.1'],
    className: 'net.sourceforge.jtds.jdbc.Driver',
  },
  {
    engines: ['h2'],
    url: /^h2:/,
    coordinates: ['com.h2database:h2:2.4.240'],
    upToJava: { 10: ['com.h2database:h2:2.2.224'] },
    className: 'org.h2.Driver',
  },
  {
    engines: ['hsqldb'],
    url: /^hsqldb:/,
    coordinates: ['org.hsqldb:hsqldb:2.7.4'],
    upToJava: { 10: ['org.hsqldb:hsqldb:2.7.4:jdk8'] },
    className: 'org.hsqldb.jdbc.JDBCDriver',
  },
  {
    engines: ['derby'],
    url: /^derby:(?!\/\/)/,
    coordinates: ['org.apache.derby:derby:10.16.1.1', 'org.apache.derby:derbytools:10.16.1.1'],
    upToJava: {
      8: ['org.apache.derby:derby:10.14.2.0'],
      16: ['org.apache.derby:derby:10.15.2.0', 'org.apache.derby:derbytools:10.15.2.0'],
    },
    className: 'org.apache.derby.jdbc.EmbeddedDriver',
    // From 10.15 on, that class is in derbytools.
    variant: [/^(?!.*derbytools).*derby[:-]10\.(1[5-9]|[2-9]\d)/, 'org.apache.derby.iapi.jdbc.AutoloadedDriver'],
  },
  {
    engines: ['sqlite'],
    url: /^sqlite:/,
    coordinates: ['org.xerial:sqlite-jdbc:3.50.3.0'],
    className: 'org.sqlite.JDBC',
  },
  {
    engines: ['duckdb'],
    url: /^duckdb:/,
    coordinates: ['org.duckdb:duckdb_jdbc:1.4.4.0'],
    className: 'org.duckdb.DuckDBDriver',
  },
];

/** The driver that accepts the URL, or with no URL the engine's. */
export function defaultDriver(engine: EngineName, target: string): DefaultDriver | undefined {
  return DEFAULT_DRIVERS.find(({ engines, url }) => (target ? url.test(target) : engines.includes(engine)));
}

/** The newest form of a default driver that this Java can load. */
export function coordinatesFor({ coordinates, upToJava = {} }: DefaultDriver, java: number | undefined): string[] {
  const older = Object.entries(upToJava).find(([newest]) => java !== undefined && java <= Number(newest));
  return older?.[1] ?? coordinates;
}

/** The engine whose default driver has the group of one of these dependencies, or a name that starts one of theirs. */
export function engineOfDrivers(dependencies: Dependency[], jars: string[]): EngineName | undefined {
  const names = [...dependencies.map(({ artifact }) => artifact), ...jars.map((jar) => path.basename(jar))];
  return DEFAULT_DRIVERS.find(({ coordinates: [first = ''] }) => {
    const { group, artifact } = requireDependency(first);
    return dependencies.some((each) => each.group === group) || names.some((name) => name.startsWith(artifact));
  })?.engines[0];
}
