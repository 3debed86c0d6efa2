import type { Account, ContainerDescription, Engine } from './engine.ts';
import type { Connection } from './sql/connection.ts';
import { isPlain, literal, quoted } from './sql/quoting.ts';

const name = (text: string) => quoted(text, '`');
const text = (value: string) => literal(value.replaceAll('\\', '\\\\'));

/** Django, Rails and Prisma make databases of their own for their tests. */
function grantEverything(username: string): string {
  return `GRANT ALL ON *.* TO ${text(username)}@'%' WITH GRANT OPTION`;
}

/** Makes the account: a user from any host, with every right. */
export function accountStatements({ username, password, database }: Account): string[] {
  const user = `${text(username)}@'%'`;
  const root = username === 'root';
  return [
    "SET SESSION sql_mode = ''",
    ...(database ? [`CREATE DATABASE IF NOT EXISTS ${name(database)}`] : []),
    `${root ? 'ALTER' : 'CREATE'} USER ${user} IDENTIFIED BY ${text(password)}`,
    ...(root ? [] : [grantEverything(username)]),
  ];
}

/** What MySQL, MariaDB and TiDB share. */
export const MYSQL_PROTOCOL: Engine = {
  protocol: 'mysql',
  scheme: 'mysql',
  port: 3306,
  script: {
    opaque:
      /(?<comment>#[^\n]*)|-(?=-\S)|\/\*M?![\s\S]*?\*\/|`[^`]*`|'(?:[^'\\]+|\\[\s\S])*(?:'|\\?$)|"(?:[^"\\]+|\\[\s\S])*(?:"|\\?$)/y,
    setDelimiter: /[ \t]*DELIMITER[ \t]+(\S+).*/iy,
  },
  async empty({ connection, login: { database }, seconds }) {
    if (/^(|mysql|sys|information_schema|performance_schema)$/i.test(database))
      throw new Error("the URL names none, or one of the server's own");
    await connection.query(`SET SESSION lock_wait_timeout = ${Math.ceil(seconds)}`);
    // A user who may drop the database, but not make it again, fails here.
    await connection.query(`CREATE DATABASE IF NOT EXISTS ${name(database)}`);
    const [[, create = ''] = []] = await connection.query(`SHOW CREATE DATABASE ${name(database)}`);
    for (const statement of [`DROP DATABASE ${name(database)}`, create, `USE ${name(database)}`])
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

/** The `mysql` and `mariadb` images. Both read the `MYSQL_` variables, and paste them into SQL. */
export function mysqlImage(longestUser: number, prefixes: string[]): ContainerDescription {
  return {
    seconds: 180,
    servers: ['mysqld', 'mariadbd'],
    skipsInitialisation: true,
    refuse({ username, database }) {
      if (username.length > longestUser) return `A user name has at most ${longestUser} characters.`;
      return database.length > 64 ? 'A database name has at most 64 characters.' : undefined;
    },
    launch(request) {
      const { username, password, database, randomPassword, imageEnv, tune } = request;
      const plain = [username, password, database].every(isPlain);
      const account = username === 'root' ? { ROOT_PASSWORD: password } : { USER: username, PASSWORD: password };
      const variables = Object.entries({
        ROOT_PASSWORD: randomPassword,
        ...(plain && { DATABASE: database, ...account }),
      });
      const root = {
        username: 'root',
        password: imageEnv[`${prefixes[0]}_ROOT_PASSWORD`] ?? randomPassword,
        database: '',
      };
      const lacksRights = plain && username !== 'root';
      return {
        env: Object.fromEntries(
          prefixes.flatMap((prefix) => variables.map(([key, value]) => [`${prefix}_${key}`, value])),
        ),
        flags: tune ? ['--innodb-flush-log-at-trx-commit=0', '--innodb-doublewrite=0', '--sync-binlog=0'] : [],
        dataDirectory: '/var/lib/mysql',
        provision: plain ? undefined : { ...root, statements: accountStatements(request) },
        grant: lacksRights ? { ...root, statements: [grantEverything(username)] } : undefined,
      };
    },
  };
}
