import type { Connection } from '../../sql/connection.ts';
import { isPlain, literal, quoted } from '../../sql/quoting.ts';
import type { Account, AccountStatement, ContainerDescription, Launch, LaunchRequest } from '../container.ts';
import type { Engine } from '../engine.ts';
import { splitSettings } from '../shared.ts';
import { connectionStrings } from './connection-strings.ts';

export const mysqlName = (text: string) => quoted(text, '`');
export const mysqlLiteral = (value: string) => literal(value.replaceAll('\\', '\\\\'));
export const accountName = (user: string, host = '%') => `${mysqlLiteral(user)}@${mysqlLiteral(host)}`;

/** Django, Rails and Prisma make databases of their own for their tests. */
function grantEverything(username: string): string {
  return `GRANT ALL ON *.* TO ${accountName(username)} WITH GRANT OPTION`;
}

/** Makes the account: a user from any host, with every right. */
export function accountStatements({ username, password, database }: Account): AccountStatement[] {
  const identified = `USER ${accountName(username)} IDENTIFIED BY ${mysqlLiteral(password)}`;
  const exists = `SELECT 1 FROM mysql.user WHERE User = ${mysqlLiteral(username)} AND Host = '%'`;
  const statements: AccountStatement[] = ["SET SESSION sql_mode = ''"];
  if (database) statements.push(`CREATE DATABASE IF NOT EXISTS ${mysqlName(database)}`);
  if (username === 'root') statements.push(`ALTER ${identified}`);
  else statements.push({ sql: `CREATE ${identified}`, unless: exists }, grantEverything(username));
  return statements;
}

/** The server's flags. A setting such as `skip-log-bin` takes no value. */
export function mysqlFlags(serverSettings: Record<string, string>, tune: boolean): string[] {
  const tuning = tune ? ['--innodb-flush-log-at-trx-commit=0', '--innodb-doublewrite=0', '--sync-binlog=0'] : [];
  const own = Object.entries(serverSettings).map(([setting, value]) =>
    value === '' && /^(skip|disable)[-_]/.test(setting) ? `--${setting}` : `--${setting}=${value}`,
  );
  return [...tuning, ...own];
}

/** The same flags as a file of options. */
export function mysqlOptionFile(flags: string[], group = 'mysqld'): string {
  const quote = (value: string) => `"${value.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  const lines = flags.map((flag) =>
    flag.slice('--'.length).replace(/=(.*)/s, (_, value: string) => `=${quote(value)}`),
  );
  return [`[${group}]`, ...lines, ''].join('\n');
}

/** Both images read the files of this directory. */
const SECRET_SETTINGS_FILE = '/etc/mysql/conf.d/zz-db-matrix.cnf';

/** What MySQL, MariaDB and TiDB share. */
export const MYSQL_FAMILY: Engine = {
  protocol: {
    client: async () => (await import('./client.ts')).mysqlClient(),
    scriptClient: async () => (await import('./scripts/client.ts')).scriptClient,
  },
  connectionStrings,
  templates: async () => (await import('./templates.ts')).templates,
  databases: async () => (await import('./databases.ts')).databases,
  port: 3306,
  errorInLog: /Access denied/,
  dropsQuery: `SELECT CONCAT('DROP ', routine_type, ' \`', REPLACE(routine_name, '\`', '\`\`'), '\`')
    FROM information_schema.routines WHERE routine_schema = DATABASE()`,
  async empty({ connection, login: { database }, seconds }) {
    if (/^(|mysql|sys|information_schema|performance_schema)$/i.test(database))
      throw new Error("the URL names none, or one of the server's own");
    await connection.query(`SET SESSION lock_wait_timeout = ${Math.ceil(seconds)}`);
    // A user who may drop the database, but not make it again, fails here.
    await connection.query(`CREATE DATABASE IF NOT EXISTS ${mysqlName(database)}`);
    const [[, create = ''] = []] = await connection.query(`SHOW CREATE DATABASE ${mysqlName(database)}`);
    for (const statement of [`DROP DATABASE ${mysqlName(database)}`, create, `USE ${mysqlName(database)}`])
      await connection.query(statement);
  },
};

/** `Connections` counts every attempt, and `Aborted_connects` those that did not get in. */
export async function countMysqlLogins(connection: Connection): Promise<Record<string, number> | undefined> {
  const rows = await connection.query("SHOW GLOBAL STATUS WHERE Variable_name IN ('Connections', 'Aborted_connects')");
  const status = Object.fromEntries(rows);
  const logins = Number(status.Connections) - Number(status.Aborted_connects);
  return Number.isNaN(logins) ? undefined : { server: logins };
}

function launch(request: LaunchRequest, prefixes: string[]): Launch {
  const { username, password, database, given, randomPassword, serverSettings, secretSettings, tune } = request;
  const { isStarted } = request;
  const isRoot = username === 'root';
  const isAllPlain = [username, password, database].every(isPlain);
  const rootPassword = isRoot && (isAllPlain || isStarted) ? password : (given.adminPassword ?? randomPassword);
  // Oracle's own image lets root in only through the socket, unless it is told a host.
  const variables: Record<string, string> = { ROOT_PASSWORD: rootPassword, ROOT_HOST: '%' };
  if (isAllPlain) variables.DATABASE = database;
  if (isAllPlain && !isRoot) Object.assign(variables, { USER: username, PASSWORD: password });
  if (given.database) variables.DATABASE = given.database;
  if (given.username && given.username !== username && given.username !== 'root') {
    Object.assign(variables, { USER: given.username, PASSWORD: given.password ?? randomPassword });
  }
  const env = Object.fromEntries(
    prefixes.flatMap((prefix) => Object.entries(variables).map(([key, value]) => [`${prefix}_${key}`, value])),
  );
  if (rootPassword === '') env.MYSQL_ALLOW_EMPTY_PASSWORD = 'yes';

  const root = { username: 'root', password: rootPassword, database: '' };
  const isComplete = isAllPlain && variables.DATABASE === database && (isRoot || variables.USER === username);
  const { open, secret } = splitSettings(serverSettings, secretSettings);
  const secretFile = { [SECRET_SETTINGS_FILE]: mysqlOptionFile(mysqlFlags(secret, false)) };
  return {
    env,
    flags: mysqlFlags(open, tune),
    settingsFiles: secretSettings.length > 0 ? secretFile : undefined,
    dataDirectory: '/var/lib/mysql',
    provision: isComplete && !isStarted ? undefined : { ...root, statements: accountStatements(request) },
    grant: (isComplete || isStarted) && !isRoot ? { ...root, statements: [grantEverything(username)] } : undefined,
  };
}

/** The `mysql` and `mariadb` images. Both read the `MYSQL_` variables, and paste them into SQL. */
export function mysqlImage(longestUser: number, prefixes: string[]): ContainerDescription {
  const named = (ending: string) => prefixes.map((prefix) => `${prefix}_${ending}`);
  return {
    seconds: 180,
    servers: ['mysqld', 'mariadbd'],
    skipsInitialisation: true,
    accountVariables: {
      username: named('USER'),
      password: named('PASSWORD'),
      database: named('DATABASE'),
      admin: 'root',
      adminPassword: named('ROOT_PASSWORD'),
      noAdminPassword: ['MYSQL_ALLOW_EMPTY_PASSWORD', 'MARIADB_ALLOW_EMPTY_ROOT_PASSWORD'],
      randomAdminPassword: named('RANDOM_ROOT_PASSWORD'),
      allowsSecondAccount: true,
    },
    reservedSettings: /^(port|bind.address|datadir|socket|user|skip.networking)$/i,
    portVariable: 'MYSQL_TCP_PORT',
    portArgument: /^(?:.* )?(?:-P ?|--port[= ])(\d+)\b/s,
    refuse({ username, database }) {
      if (username.length > longestUser) return `A user name has at most ${longestUser} characters.`;
      return database.length > 64 ? 'A database name has at most 64 characters.' : undefined;
    },
    launch: (request) => launch(request, prefixes),
  };
}
