import type { Engine } from './engine.ts';
import { emptyWith, selectsOtherThan } from './shared.ts';
import type { Connection } from './sql/connection.ts';
import { identifier } from './sql/quoting.ts';
import { insideBlock } from './sql/script.ts';
import { parseJdbcUrl } from './urls/jdbc-url.ts';

const DOLLAR_QUOTES = /\$\$[\s\S]*?(?:\$\$|$)/y;
const inRoutine = (code: string) => /^CREATE\b/i.test(code) && insideBlock(code);

/** Where a second `BEGIN` is an error. */
async function refusesToBegin(connection: Connection): Promise<boolean> {
  try {
    await connection.query('BEGIN');
  } catch {
    return true;
  }
  await connection.query('ROLLBACK');
  return false;
}

/** For a server, which may have other users' schemas. */
const emptyStandardSchema = emptyWith({
  after: `SELECT 'DROP SEQUENCE "' || sequence_name || '"' FROM information_schema.sequences WHERE sequence_schema = CURRENT_SCHEMA`,
});

export const h2: Engine = {
  openedClasses: ['org.h2.engine.Database'],
  connectingClasses: ['org.h2.Driver', 'org.h2.jdbcx.JdbcDataSource', 'org.h2.jdbcx.JdbcConnectionPool'],
  dropsQuery: "VALUES 'DROP ALL OBJECTS'",
  dialect: /^H2/i,
  url: /^h2:/,
  driver: /^org\.h2\./,
  port: 9092,
  defaultDriver: {
    url: /^h2:/,
    coordinates: ['com.h2database:h2:2.4.240'],
    upToJava: { 10: ['com.h2database:h2:2.2.224'] },
    className: 'org.h2.Driver',
  },
  r2dbc: { driver: 'io.r2dbc:r2dbc-h2:1.0.0.RELEASE', url: /^h2:mem:/ },
  defaultUrl: (database) => `jdbc:h2:mem:${database};DB_CLOSE_DELAY=-1`,
  account: { username: 'sa', password: '' },
  script: { opaque: DOLLAR_QUOTES, isInTransaction: selectsOtherThan('', "CALL COALESCE(TRANSACTION_ID(), '')") },
  async empty(request) {
    const { embedded, parameters } = parseJdbcUrl(request.login.jdbcUrl);
    const namesWholeFile = embedded && !parameters?.has('schema');
    await (namesWholeFile ? request.connection.query('DROP ALL OBJECTS') : emptyStandardSchema(request));
  },
};

export const hsqldb: Engine = {
  openedClasses: ['org.hsqldb.Database'],
  connectingClasses: ['JDBCDriver', 'JDBCDataSource', 'JDBCPool'].map((name) => `org.hsqldb.jdbc.${name}`),
  dialect: /^HSQL/i,
  url: /^hsqldb:/,
  driver: /^org\.hsqldb\./,
  port: 9001,
  defaultDriver: {
    url: /^hsqldb:/,
    coordinates: ['org.hsqldb:hsqldb:2.7.4'],
    upToJava: { 10: ['org.hsqldb:hsqldb:2.7.4:jdk8'] },
    className: 'org.hsqldb.jdbc.JDBCDriver',
  },
  defaultUrl: (database) => `jdbc:hsqldb:mem:${database}`,
  account: { username: 'sa', password: '' },
  script: { continues: inRoutine, isInTransaction: selectsOtherThan('0', 'CALL TRANSACTION_SIZE()') },
  async empty(request) {
    const { embedded } = parseJdbcUrl(request.login.jdbcUrl);
    await (embedded ? request.connection.query('DROP SCHEMA PUBLIC CASCADE') : emptyStandardSchema(request));
  },
};

export const derby: Engine = {
  openedClasses: ['org.apache.derby.impl.jdbc.EmbedConnection'],
  connectingClasses: [
    'iapi.jdbc.AutoloadedDriver',
    'jdbc.AutoloadedDriver',
    'jdbc.EmbeddedDriver',
    'jdbc.BasicEmbeddedDataSource40',
  ].map((name) => `org.apache.derby.${name}`),
  dialect: /^Derby/i,
  url: /^derby:/,
  driver: /^org\.apache\.derby\./,
  port: 1527,
  defaultDriver: {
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
  defaultUrl: (database) => `jdbc:derby:memory:${database};create=true`,
  empty: emptyWith({
    after: `SELECT 'DROP SEQUENCE "' || sequencename || '" RESTRICT' FROM sys.syssequences q, sys.sysschemas s
      WHERE q.schemaid = s.schemaid AND schemaname = CURRENT SCHEMA`,
  }),
};

export const sqlite: Engine = {
  openedClasses: ['org.sqlite.core.NativeDB'],
  connectingClasses: ['org.sqlite.JDBC', 'org.sqlite.SQLiteDataSource'],
  dialect: /^SQLite/i,
  url: /^sqlite:/,
  driver: /^org\.sqlite\./,
  ownScheme: 'file',
  defaultDriver: {
    url: /^sqlite:/,
    coordinates: ['org.xerial:sqlite-jdbc:3.50.3.0'],
    className: 'org.sqlite.JDBC',
  },
  defaultUrl: (database) => `jdbc:sqlite:${database}.sqlite3`,
  account: { username: '', password: '' },
  script: {
    opaque: /`[^`]*`|\[[^\]]*\]/y,
    continues: inRoutine,
    unsupported: [/^\./, 'Run the file with sqlite3 in "hooks.before".'],
    isInTransaction: refusesToBegin,
  },
  async empty({ connection }) {
    const objects = "SELECT type, name FROM sqlite_master WHERE type IN ('view', 'table') AND name NOT GLOB 'sqlite_*'";
    await connection.query('PRAGMA foreign_keys = OFF');
    for (const [type, name = ''] of await connection.query(objects))
      await connection.query(`DROP ${type} IF EXISTS ${identifier(name)}`);
  },
};

export const duckdb: Engine = {
  openedClasses: ['org.duckdb.DuckDBConnection'],
  dialect: /^DuckDB/i,
  url: /^duckdb:/,
  driver: /^org\.duckdb\./,
  defaultDriver: {
    url: /^duckdb:/,
    coordinates: ['org.duckdb:duckdb_jdbc:1.4.4.0'],
    className: 'org.duckdb.DuckDBDriver',
  },
  defaultUrl: (database) => `jdbc:duckdb:memory:${database}`,
  account: { username: '', password: '' },
  script: { opaque: DOLLAR_QUOTES, isInTransaction: refusesToBegin },
};
