import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import { identifier, isPlain, literal } from '../../sql/quoting.ts';
import { majorVersionOf } from '../../sql/version.ts';
import type { Account, AccountStatement, Engine, Launch, LaunchRequest } from '../engine.ts';
import { splitSettings, taggedImages } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';
import { emptyPostgres, POSTGRES_DROPS } from './empty.ts';
import { postgresMeter } from './meter.ts';

/** Tuning leaves `synchronous_commit` alone, since logical decoding would miss the newest rows. */
export function postgresSettings(serverSettings: Record<string, string>, tune: boolean): Record<string, string> {
  return tune ? { fsync: 'off', full_page_writes: 'off', ...serverSettings } : serverSettings;
}

/** The settings as a configuration file has them. */
export function postgresConfiguration(settings: Record<string, string>): string {
  const quote = (value: string) => literal(value.replaceAll('\\', '\\\\').replaceAll('\n', '\\n'));
  return Object.entries(settings)
    .map(([name, value]) => `${name} = ${quote(value)}\n`)
    .join('');
}

const SECRET_SETTINGS_FILE = '/etc/db-matrix.conf';

/** An option of `CREATE DATABASE`. From version 15 on the usual way is through the log, which takes three times as long. */
export function byFileCopy(majorVersion: number): string {
  return majorVersion >= 15 ? ' STRATEGY FILE_COPY' : '';
}

/** Makes the user, as a superuser, and its database. What an image's own scripts have made stays as it is. */
export function postgresAccountStatements(
  { username, password, database }: Account,
  admin: string,
  databaseOptions = '',
): AccountStatement[] {
  const [role, name] = [identifier(username), database || username];
  const attributes = `SUPERUSER LOGIN PASSWORD ${literal(password)}`;
  const roleExists = `SELECT 1 FROM pg_roles WHERE rolname = ${literal(username)}`;
  return [
    username === admin
      ? `ALTER ROLE ${role} ${attributes}`
      : { sql: `CREATE ROLE ${role} ${attributes}`, unless: roleExists },
    {
      sql: `CREATE DATABASE ${identifier(name)} OWNER ${role}${databaseOptions}`,
      unless: `SELECT 1 FROM pg_database WHERE datname = ${literal(name)}`,
    },
  ];
}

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

export const postgresql: Engine = {
  ecosystem,
  dialect: /^Postg/i,
  url: /^(postgresql|pgsql)[:_]/,
  driver: /^org\.postgresql\./,
  protocol: 'postgres',
  port: 5432,
  defaultDriver: {
    url: /^postgresql:/,
    coordinates: ['org.postgresql:postgresql:42.7.8'],
    className: 'org.postgresql.Driver',
  },
  r2dbc: { driver: 'org.postgresql:r2dbc-postgresql:1.0.7.RELEASE', url: /^postgresql:\/\// },
  defaultUrl: (database) => `jdbc:postgresql://localhost:5432/${encodeUrlPart(database)}`,
  empty: emptyPostgres,
  dropsQuery: POSTGRES_DROPS,
  // By database, since a count goes with its database. Before version 15 they are missing, or come up to 0.5 s late.
  async countLogins(connection) {
    if (!(majorVersionOf(connection) >= 15)) return undefined;
    const rows = await connection.query('SELECT datid, sessions FROM pg_stat_database');
    return Object.fromEntries(rows.map(([database, logins]) => [database, Number(logins)]));
  },
  meter: postgresMeter,
  openedClasses: ['org.postgresql.core.v3.QueryExecutorImpl'],
  container: {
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
  },
};
