import type { Engine } from './engine.ts';
import { emptyWith, STRONG_PASSWORD } from './shared.ts';
import { literal, quoted } from './sql/quoting.ts';
import type { ScriptSyntax } from './sql/script.ts';

/** Only `GO` ends a batch. */
export const TRANSACT_SQL: ScriptSyntax = {
  opaque: /\[(?:[^\]]+|\]\])*(?:\]|$)/y,
  nestedComments: true,
  endLine: /[ \t]*GO(?:[ \t]+(\d{1,4}))?[ \t]*;?[ \t]*(?:--.*)?$/imy,
  continues: () => true,
};

const name = (text: string) => quoted(text, '[', ']');
const isAdmin = (username: string) => username.toLowerCase() === 'sa';

export const sqlserver: Engine = {
  dialect: /^(SQLServer|AzureSQL)/i,
  url: /^(jtds:|microsoft:)?sqlserver:/,
  driver: /^com\.microsoft\./,
  port: 1433,
  defaultDriver: {
    url: /^sqlserver:/,
    coordinates: ['com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre11'],
    upToJava: { 10: ['com.microsoft.sqlserver:mssql-jdbc:13.2.1.jre8'] },
    className: 'com.microsoft.sqlserver.jdbc.SQLServerDriver',
  },
  defaultUrl: (database) =>
    `jdbc:sqlserver://localhost:1433;databaseName=${/^\w+$/.test(database) ? database : quoted(database, '{', '}')};trustServerCertificate=true`,
  account: { password: STRONG_PASSWORD },
  probe: 'SELECT 1',
  script: TRANSACT_SQL,
  empty: emptyWith({
    after: `SELECT 'DROP ' + CASE type WHEN 'P' THEN 'PROCEDURE' WHEN 'SO' THEN 'SEQUENCE' ELSE 'FUNCTION' END + ' ' + QUOTENAME(name)
      FROM sys.objects WHERE schema_id = SCHEMA_ID() AND is_ms_shipped = 0 AND type IN ('P', 'SO', 'FN', 'IF', 'TF')`,
  }),
  container: {
    image: 'mcr.microsoft.com/mssql/server:${version}-latest',
    version: '2022',
    licence: "Microsoft's SQL Server licence terms",
    seconds: 240,
    refuse({ username, password }) {
      const classes = [/\p{Lu}/u, /\p{Ll}/u, /\d/, /[^\p{L}\d]/u].filter((pattern) => pattern.test(password)).length;
      if (password.length > 128) return 'A password has at most 128 characters.';
      return isAdmin(username) && (password.length < 8 || classes < 3)
        ? 'The password of "sa" needs 8 or more characters, from three of: upper case, lower case, digits, symbols.'
        : undefined;
    },
    launch({ username, password, database, randomPassword, url }) {
      const adminPassword = isAdmin(username) ? password : randomPassword;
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
