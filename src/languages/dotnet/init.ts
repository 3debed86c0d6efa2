import { quote } from 'shlex';
import { enginesWithDrivers } from '../../scaffold/drivers.ts';
import type { ProjectFiles } from '../../scaffold/files.ts';
import type { InitLanguage } from '../../scaffold/language.ts';
import { type ProjectReader, runnersToolchain } from '../../scaffold/project.ts';
import { targetOf, testCommandOf } from './init/test-command.ts';
import { migrationTool } from './migrations.ts';

/** GitHub's runners have none of the runtimes before .NET 8. */
const OLD_FRAMEWORK = /<TargetFrameworks?>[^<]*?\b(netcoreapp[\d.]+|net[5-7]\.0)/;

function wantedSdk(files: ProjectFiles, projects: string): string | undefined {
  const globalJson = files.nearest('global.json');
  const pinsSdk = globalJson && /"sdk"\s*:/.test(files.read(globalJson));
  return pinsSdk ? globalJson : OLD_FRAMEWORK.exec(projects)?.[1];
}

const readDotnet: ProjectReader = (files) => {
  if (files.find(/^[^/]+\.(slnx?|[cf]sproj|vbproj)$/).length === 0) return undefined;
  const inherited = files.upward.slice(1).map((directory) => `${directory}/Directory.Build.props`);
  const text = files.read(...files.find(/\.([cf]sproj|vbproj|props)$/), ...inherited).replace(/<!--[\s\S]*?-->/g, '');
  const target = targetOf(files);
  const settings = files.read(...files.find(/(^|\/)appsettings[\w.]*\.json$/));
  const connectionName = /"ConnectionStrings"\s*:\s*\{\s*"(\w+)"/.exec(settings)?.[1];

  const env = connectionName ? { [`ConnectionStrings__${connectionName}`]: '${db.ado-net}' } : {};
  return {
    found: ['.NET'],
    engines: enginesWithDrivers('dotnet', text),
    usualTests: testCommandOf(files, text),
    installCommand: () => (target ? `dotnet restore ${quote(target)}` : 'dotnet restore'),
    profilePart: () => ({ keys: { env } }),
    connectionFor: () => '${db.ado-net}',
    connectAdvice: connectionName ? undefined : 'Make the tests open the connection string in DB_ADO_NET.',
    todo: runnersToolchain('.NET SDK', wantedSdk(files, text), 'actions/setup-dotnet'),
  };
};

export const init: InitLanguage = {
  read: readDotnet,
  modules: /\.cs$/,
  variableReader: /GetEnvironmentVariable/,
  migrationTool,
};
