import { identifier, isPlain } from '../../sql/quoting.ts';
import type { Account, ContainerDescription, Launch, LaunchRequest } from '../container.ts';
import { splitSettings, taggedImages } from '../shared.ts';
import { postgresAccountStatements, postgresConfiguration, postgresSettings } from './server.ts';

const SECRET_SETTINGS_FILE = '/etc/db-matrix.conf';

/** The account that the image itself makes. */
function firstAccount({ username, password, database, given, randomPassword }: LaunchRequest): Account {
  const first = { username, password, database: given.database ?? (database || username) };
  if (given.username && given.username !== username) {
    return { ...first, username: given.username, password: given.password ?? randomPassword };
  }
  // initdb takes the password as one line, and pastes the user's name into SQL.
  const isPossible = !/[\r\n]/.test(password) && isPlain(username);
  return isPossible ? first : { ...first, username: 'postgres', password: randomPassword };
}

function launch(request: LaunchRequest): Launch {
  const { username, password, database, given, imageEnv, serverSettings, secretSettings, tune } = request;
  const first = firstAccount(request);
  const env: Record<string, string> = { POSTGRES_USER: first.username, POSTGRES_DB: first.database };
  if (first.password) env.POSTGRES_PASSWORD = first.password;
  if (!first.password || !password) env.POSTGRES_HOST_AUTH_METHOD = 'trust';
  // -N is --no-sync, whose long name has changed.
  if (tune) env.POSTGRES_INITDB_ARGS = `${imageEnv.POSTGRES_INITDB_ARGS ?? ''} -N`.trim();

  const name = database || username;
  const statements = postgresAccountStatements(request, first.username);
  if (!given.username) statements.push(`ALTER DATABASE ${identifier(name)} OWNER TO ${identifier(username)}`);
  const isComplete = first.username === username && first.password === password && first.database === name;
  const { open, secret } = splitSettings(postgresSettings(serverSettings, tune), secretSettings);
  const hasSecret = secretSettings.length > 0;
  const withSecrets = { include_if_exists: `${imageEnv.PGDATA}/postgresql.conf`, ...secret };
  const inArguments = hasSecret ? { ...open, config_file: SECRET_SETTINGS_FILE } : open;
  return {
    env,
    flags: Object.entries(inArguments).flatMap(([key, value]) => ['-c', `${key}=${value}`]),
    settingsFiles: hasSecret ? { [SECRET_SETTINGS_FILE]: postgresConfiguration(withSecrets) } : undefined,
    dataDirectory: imageEnv.PGDATA,
    provision: isComplete ? undefined : { ...first, statements },
  };
}

export const container: ContainerDescription = {
  images: taggedImages(
    'postgres',
    /^([89](\.\d+){0,2}|[1-9]\d(\.\d+|beta\d|rc\d)?)(-[a-z][\w.]*)?$|^[a-z][\w.]*$/,
    '18, 18.1, 9.6 or 18-alpine',
    (version) => version.replace(/^(\d\d\.\d+)\.0$/, '$1'),
  ),
  version: '18',
  accountVariables: {
    username: ['POSTGRES_USER'],
    password: ['POSTGRES_PASSWORD'],
    database: ['POSTGRES_DB'],
    usualUsername: 'postgres',
    anyPassword: [['POSTGRES_HOST_AUTH_METHOD', 'trust']],
    allowsSecondAccount: true,
  },
  reservedSettings: /^(port|listen_addresses|data_directory)$/i,
  portVariable: 'PGPORT',
  portArgument: /^(?:.* )?(?:-p ?|-c ?port=|--port=)(\d+)\b/s,
  seconds: 120,
  servers: ['postgres'],
  skipsInitialisation: true,
  refuse({ username, database }) {
    if (username.startsWith('pg_')) return 'A user name must not start with "pg_".';
    return [username, database].some((name) => Buffer.byteLength(name) > 63)
      ? 'A name has at most 63 bytes.'
      : undefined;
  },
  launch,
};
