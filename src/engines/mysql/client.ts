import { once } from 'node:events';
import type { Connection as LibraryConnection, ResultSetHeader } from 'mysql2';
import { createConnection } from '../../libraries/mysql2.ts';
import { codeOf, messageOf } from '../../shared/errors/errors.ts';
import { type Bytes, CONNECT_TIMEOUT, type Connection, LoginRefused, type SqlClient } from '../../sql/connection.ts';
import { socketPool } from '../../sql/sockets.ts';
import { tlsChoices, withTls } from '../../sql/tls.ts';
import { isLoopback } from '../../sql/urls/address.ts';
import { parseUrl } from '../../sql/urls/jdbc-url.ts';

export interface MysqlConnection extends Connection {
  /** Runs one statement whose bytes must not change, and drops the rows that it selects. */
  send(sql: Bytes): Promise<void>;
  hasBackslashEscapes(): boolean;
  isInTransaction(): Promise<boolean>;
}

const [UTF8MB4, BINARY] = [45, 63];
const [IN_TRANSACTION, NO_BACKSLASH_ESCAPES] = [0x1, 0x200];
/** The mysql client sets none of these. IGNORE_SPACE would become a part of the `sql_mode` of every routine. */
const FLAGS = ['-LOCAL_FILES', '-IGNORE_SPACE', '-FOUND_ROWS', '-ODBC'];
/** The server takes one zero byte for no password. mysql2 would encrypt the empty text, and be refused. */
const WITHOUT_PASSWORD = { sha256_password: () => () => Buffer.from([0]) };

/** `11.8.2-MariaDB-ubu2404`, `8.0.11-TiDB-v8.5.1` or MySQL's `8.4.6`. */
function productOf(version: string): string {
  const [number, product, own] = version.split('-');
  if (product === 'TiDB') return `TiDB ${own}`;
  return `${product === 'MariaDB' ? product : 'MySQL'} ${number}`;
}

async function adopt(connection: LibraryConnection): Promise<MysqlConnection> {
  let serverStatus = 0;
  /** A statement that selects no rows is answered with the session's flags. */
  const noteStatus = (result: unknown) => {
    serverStatus = (result as Partial<ResultSetHeader>).serverStatus ?? serverStatus;
  };
  // mysql2 encodes a statement by this option, and changes it after SET NAMES. As binary, each character is a byte.
  const encodeAs = (charsetNumber: number) => {
    connection.config.charsetNumber = charsetNumber;
  };
  const query = async (sql: string) => {
    encodeAs(UTF8MB4);
    const [rows] = await connection.promise().query(sql);
    noteStatus(rows);
    return Array.isArray(rows) ? rows.map((row) => Object.values(row).map(String)) : [];
  };
  const send = (sql: Bytes) =>
    new Promise<void>((resolve, reject) => {
      encodeAs(BINARY);
      // Without a callback, a lost connection is told to the connection alone.
      connection.once('error', reject);
      connection
        .query(sql)
        .on('result', noteStatus)
        .on('error', reject)
        .on('end', () => {
          connection.off('error', reject);
          resolve();
        });
    });
  // The number in the log-in names a collation too. This gives the server's own, as its client and drivers get.
  await query('SET NAMES utf8mb4');
  const [[version = ''] = []] = await query('select version()');
  return {
    version: productOf(version),
    query,
    send,
    hasBackslashEscapes: () => !(serverStatus & NO_BACKSLASH_ESCAPES),
    async isInTransaction() {
      await query('DO 0');
      return !!(serverStatus & IN_TRANSACTION);
    },
    close: () => connection.promise().end(),
  };
}

export function mysqlClient(): SqlClient {
  const sockets = socketPool();
  return {
    dispose: sockets.dispose,
    async open({ jdbcUrl, host, port = 3306, database, username, password, caFile }) {
      const { parameters = new Map<string, string>() } = parseUrl(jdbcUrl);
      const legacy =
        parameters.get('requiressl') === 'true' ? 'require' : parameters.get('usessl')?.replace('true', 'prefer');
      // Without TLS, MySQL 8 sends the key for the password itself, which only a trusted network makes safe.
      const allowPublicKeyRetrieval =
        isLoopback(host) || /^true$/i.test(parameters.get('allowpublickeyretrieval') ?? '');
      return withTls(
        tlsChoices(parameters.get('sslmode') ?? legacy, host, caFile ?? parameters.get('serversslcert')),
        async (tls) => {
          const connection = createConnection({
            host,
            port,
            user: username,
            password,
            authPlugins: password ? undefined : WITHOUT_PASSWORD,
            database: database || undefined,
            charsetNumber: UTF8MB4,
            ssl: tls && { ...tls, verifyIdentity: tls.rejectUnauthorized && !tls.checkServerIdentity },
            allowPublicKeyRetrieval,
            rowsAsArray: true,
            multipleStatements: true,
            disableEval: true,
            flags: FLAGS,
            connectTimeout: CONNECT_TIMEOUT,
            stream: () => sockets.create().connect(port, host),
          });
          connection.on('error', () => {});
          await once(connection, 'connect').catch((error) => {
            throw /ACCESS_DENIED/.test(codeOf(error) ?? '') ? new LoginRefused(messageOf(error)) : error;
          });
          return adopt(connection);
        },
      );
    },
  };
}
