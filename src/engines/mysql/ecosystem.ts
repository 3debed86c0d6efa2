import type { Ecosystem } from '../ecosystem.ts';
import { ACCOUNT, ADDRESS, ITS_ACCOUNT, ITS_ADDRESS, PATH } from '../written-urls.ts';

/** Such as `root:secret@tcp(localhost:3306)/shop`. */
const GO_DSN = new RegExp(`^${ACCOUNT}(?:tcp)?(?:\\(${ADDRESS}\\))?/${PATH}$`);

/** For each engine that MySQL's drivers can open. */
export const familyEcosystem: Ecosystem = {
  urlSchemes: {
    // The scheme names the adapter.
    ruby: [{ scheme: 'trilogy', with: /trilogy/ }, { scheme: 'mysql2' }],
    node: [{ scheme: 'mariadb', with: /^mariadb$/m, without: /^mysql2?$/m }],
  },
  sqlAlchemy: {
    name: 'mysql',
    drivers: [
      { name: 'pymysql', package: 'pymysql', sign: /pymysql/i, modes: ['sync'] },
      { name: 'mysqldb', package: 'mysqlclient', sign: /mysqlclient/i, modes: ['sync'] },
      { name: 'mysqlconnector', package: 'mysql-connector-python', sign: /mysql-connector/i, modes: ['sync'] },
      { name: 'aiomysql', package: 'aiomysql', sign: /aiomysql/i, modes: ['async'] },
      { name: 'asyncmy', package: 'asyncmy', sign: /asyncmy/i, modes: ['async'] },
    ],
    inPlaceOfDefaults: { MySQLdb: 'mysql+pymysql' },
  },
};

export const ecosystem: Ecosystem = {
  ...familyEcosystem,
  words: /^(mysql|pymysql|aiomysql|asyncmy|trilogy)$/,
  images: { servers: /percona(-server|-xtradb-cluster)?$/, proxies: /proxysql|mysql-?router|mysql\/community-router/i },
  nearest: 'mariadb',
  dsn: {
    parse: (text) => GO_DSN.exec(text)?.groups,
    write: (database, query) => `${ITS_ACCOUNT}@tcp(${ITS_ADDRESS})/${database}${query}`,
  },
  clients: ['mysql'],
  drivers: {
    jvm: /mysql-connector|quarkus-jdbc-mysql/,
    node: /^mysql2?$/m,
    python: /mysqlclient|pymysql|aiomysql|asyncmy|mysql-connector|backends\.mysql/i,
    go: /go-sql-driver\/mysql|driver\/mysql/,
    dotnet: /MySqlConnector|MySql\.Data|Pomelo|MySql\.EntityFramework/i,
    ruby: /["'](mysql2|trilogy)["']|adapter: *(mysql2|trilogy)/,
    rust: /\bmysql(_async)?\b/,
  },
  usualDriver: { node: 'mysql2' },
  driverModules: { python: ['pymysql', 'aiomysql', 'asyncmy'], node: ['mysql', 'mysql2'] },
  django: { backend: 'mysql', driver: 'mysqlclient' },
  errors: {
    clientTools: ['mysql', 'mysqldump', 'mariadb', 'mariadb-dump'],
    unknownDatabase: /Unknown database '([\w-]+)'/,
    unknownAccount: /Access denied for user '([\w-]+)'/,
    noServer: /Can't connect to|Communications link failure/,
    inServerLog: /Access denied/,
  },
};
