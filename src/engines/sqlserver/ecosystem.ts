import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^(mssql|sqlserver)$/,
  stems: ['mssql', 'sqlserver'],
  images: { servers: /azure-sql-edge/, account: { database: 'master' } },
  drivers: {
    jvm: /mssql-jdbc|quarkus-jdbc-mssql/,
    node: /^(mssql|tedious|sqlserver)$/m,
    python: /pymssql|mssql-django/i,
    go: /go-mssqldb|driver\/sqlserver/,
    dotnet: /Data\.SqlClient|EntityFrameworkCore\.SqlServer/i,
    ruby: /["']tiny_tds["']|adapter: *sqlserver/,
    rust: /\btiberius\b/,
  },
  usualDriver: { node: 'tedious' },
};
