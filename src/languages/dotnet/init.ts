import { enginesWithDrivers } from '../../scaffold/drivers.ts';
import type { InitLanguage } from '../../scaffold/language.ts';
import { type ProjectReader, runnersToolchain } from '../../scaffold/project.ts';
import { migrationTool } from './migrations.ts';

const readDotnet: ProjectReader = (files) => {
  if (files.find(/^[^/]+\.(slnx?|[cf]sproj|vbproj)$/).length === 0) return undefined;
  const text = files.read(...files.find(/\.([cf]sproj|vbproj|props)$/));
  const settings = files.read(...files.find(/(^|\/)appsettings[\w.]*\.json$/));
  const connectionName = /"ConnectionStrings"\s*:\s*\{\s*"(\w+)"/.exec(settings)?.[1];

  const env = connectionName ? { [`ConnectionStrings__${connectionName}`]: '${db.ado-net}' } : {};
  return {
    found: ['.NET'],
    engines: enginesWithDrivers('dotnet', text),
    usualTests: { command: 'dotnet test --logger trx' },
    installCommand: () => 'dotnet restore',
    profilePart: () => ({ keys: { env } }),
    connectionFor: () => '${db.ado-net}',
    connectAdvice: connectionName ? undefined : 'Make the tests open the connection string in DB_ADO_NET.',
    todo: runnersToolchain('.NET SDK', files, 'global.json'),
  };
};

export const init: InitLanguage = {
  read: readDotnet,
  modules: /\.cs$/,
  variableReader: /GetEnvironmentVariable/,
  migrationTool,
};
