import type { EngineName } from '../../engines/registry.ts';
import { namedIn, type ProjectReader, runnersToolchain } from '../project.ts';

const DRIVERS: Partial<Record<EngineName, RegExp>> = {
  postgresql: /Npgsql/i,
  mysql: /MySqlConnector|MySql\.Data|Pomelo|MySql\.EntityFramework/i,
  sqlserver: /Data\.SqlClient|EntityFrameworkCore\.SqlServer/i,
  oracle: /Oracle\.(ManagedDataAccess|EntityFramework)/i,
  sqlite: /(Data|EntityFrameworkCore)\.Sqlite/i,
};

export const readDotnet: ProjectReader = (files) => {
  if (files.find(/^[^/]+\.(slnx?|[cf]sproj|vbproj)$/).length === 0) return undefined;
  const text = files.read(...files.find(/\.([cf]sproj|vbproj|props)$/));
  const settings = files.read(...files.find(/(^|\/)appsettings[\w.]*\.json$/));
  const connectionName = /"ConnectionStrings"\s*:\s*\{\s*"(\w+)"/.exec(settings)?.[1];

  const env = connectionName ? { [`ConnectionStrings__${connectionName}`]: '${db.ado-net}' } : {};
  return {
    found: ['.NET'],
    engines: namedIn(text, DRIVERS),
    usualTests: { command: 'dotnet test --logger trx' },
    installCommand: () => 'dotnet restore',
    profilePart: () => ({ keys: { env } }),
    connectionFor: () => '${db.ado-net}',
    connectAdvice: connectionName ? undefined : 'Make the tests open the connection string in DB_ADO_NET.',
    todo: runnersToolchain('.NET SDK', files, 'global.json'),
  };
};
