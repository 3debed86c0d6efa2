import { literal, quoted } from '../../sql/quoting.ts';
import type { ScriptSyntax } from '../../sql/scripts/split.ts';
import type { Engine } from '../engine.ts';
import { emptyWith, STRONG_PASSWORD, selectsOtherThan, taggedImages } from '../shared.ts';
import { connectionStrings } from './connection-strings.ts';
import { databases } from './databases.ts';
import { ecosystem } from './ecosystem.ts';
import { parseSqlServer } from './url.ts';

/** Only `GO` ends a batch. */
export const TRANSACT_SQL: ScriptSyntax = {
  opaque: /\[(?:[^\]]+|\]\])*(?:\]|$)/y,
  nestedComments: true,
  endLine: /[ \t]*GO(?:[ \t]+(\d{1,4}))?[ \t]*;?[ \t]*(?:--.*)?$/imy,
  continues: () => true,
  unsupported: [/^(:[a-z]|!!)/i, 'Run the file with sqlcmd in "hooks.before".'],
  isInTransaction: selectsOtherThan('0', 'SELECT @@TRANCOUNT'),
};

const name = (text: string) => quoted(text, '[', ']');
const isAdmin = (username: string) => username.toLowerCase() === 'sa';

function passesPolicy(password: string): boolean {
  const classes = [/\p{Lu}/u, /\p{Ll}/u, /\d/, /[^\p{L}\d]/u].filter((pattern) => pattern.test(password));
  return password.length >= 8 && classes.length >= 3;
}

const YEARS: Record<string, string> = { 14: '2017', 15: '2019', 16: '2022', 17: '2025' };

function tagOf(version: string): string {
  const year = YEARS[version.replace(/\.0$/, '')] ?? version;
  return /^\d{4}$/.test(year) ? `${year}-latest` : year;
}

export const sqlserver: Engine = {
  ecosystem,
  dialect: /^(SQLServer|AzureSQL)/i,
  url: /^(jtds:|microsoft:)?sqlserver:/,
  urlSyntaxes: [{ prefix: /^sqlserver:\/\//i, parse: parseSqlServer }],
  driver: /^com\.microsoft\./,
  port: 1433,
  connectionStrings,
  defaultDriver: {
    url: /^sqlserver:/,
    coordinates: ['com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre11'],
    upToJava: { 10: ['com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre8'] },
    className: 'com.microsoft.sqlserver.jdbc.SQLServerDriver',
  },
  jvm: {
    hibernateDialect: 'SQLServer',
    flywayModule: 'flyway-sqlserver',
    quarkusKind: 'mssql',
    micronautDialect: 'SQL_SERVER',
  },
  defaultUrl: (database) =>
    `jdbc:sqlserver://localhost:1433;databaseName=${/^\w+$/.test(database) ? database : quoted(database, '{', '}')};trustServerCertificate=true`,
  account: { password: STRONG_PASSWORD },
  errorInLog: /\bError: \d+/,
  databases: async () => databases,
  probe: 'SELECT 1',
  script: TRANSACT_SQL,
  empty: emptyWith({
    after: `SELECT 'DROP ' + CASE type WHEN 'P' THEN 'PROCEDURE' WHEN 'SO' THEN 'SEQUENCE' ELSE 'FUNCTION' END + ' ' + QUOTENAME(name)
      FROM sys.objects WHERE schema_id = SCHEMA_ID() AND is_ms_shipped = 0 AND type IN ('P', 'SO', 'FN', 'IF', 'TF')`,
  }),
  container: {
    images: taggedImages(
      'mcr.microsoft.com/mssql/server',
      /^((2017|2019|2022|202[5-9]|20[3-9]\d)-[\w.-]+|latest)$/,
      '2017, 2019, 2022, 2025, or a whole tag such as 2022-CU14-ubuntu-22.04',
      tagOf,
    ),
    version: '2022',
    accountVariables: {
      username: ['MSSQL_USER'],
      password: ['MSSQL_PASSWORD'],
      database: ['MSSQL_DB'],
      admin: 'sa',
      adminPassword: ['MSSQL_SA_PASSWORD', 'SA_PASSWORD'],
    },
    licence: "Microsoft's SQL Server licence terms",
    portVariable: 'MSSQL_TCP_PORT',
    seconds: 240,
    refuse({ username, password }, given) {
      if (password.length > 128) return 'A password has at most 128 characters.';
      const adminPassword = isAdmin(username) ? password : given.adminPassword;
      return adminPassword !== undefined && !passesPolicy(adminPassword)
        ? 'The password of "sa" needs 8 or more characters, from three of: upper case, lower case, digits, symbols.'
        : undefined;
    },
    launch({ username, password, database, given, randomPassword, url }) {
      const adminPassword = isAdmin(username) ? password : (given.adminPassword ?? randomPassword);
      const statements = [
        ...(database ? [`IF DB_ID(N${literal(database)}) IS NULL CREATE DATABASE ${name(database)}`] : []),
        ...(isAdmin(username)
          ? []
          : [
              `CREATE LOGIN ${name(username)} WITH PASSWORD = N${literal(password)}, CHECK_POLICY = OFF`,
              `ALTER SERVER ROLE sysadmin ADD MEMBER ${name(username)}`,
            ]),
      ];
      const jdbcUrl = (host: string, port: number) =>
        url.target.startsWith('jtds:')
          ? `jdbc:jtds:sqlserver://${host}:${port}/master`
          : `jdbc:sqlserver://${host}:${port};trustServerCertificate=true`;
      return {
        env: { ACCEPT_EULA: 'Y', MSSQL_SA_PASSWORD: adminPassword },
        provision: { username: 'sa', password: adminPassword, database: 'master', jdbcUrl, statements },
      };
    },
  },
};
