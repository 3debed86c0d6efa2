import type { Connection as CallbackConnection } from 'mysql2';
import type { Connection as PromiseConnection } from 'mysql2/promise';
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

/** What mysql2 has beyond its types. */
type Inner = CallbackConnection & { serverStatus: number };

const [UTF8MB4, BINARY] = [45, 63];
const [IN_TRANSACTION, NO_BACKSLASH_ESCAPES] = [0x1, 0x200];
/** The mysql client sets none of these. IGNORE_SPACE would become a part of the `sql_mode` of every routine. */
const FLAGS = ['-LOCAL_FILES', '-IGNORE_SPACE', '-FOUND_ROWS', '-ODBC'];

/** `11.8.2-MariaDB-ubu2404`, `8.0.11-TiDB-v8.5.1` or MySQL's `8.4.6`. */
function productOf(version: string): string {
  const [number, product, own] = version.split('-');
  if (product === 'TiDB') return `TiDB ${own}`;
  return `${product === 'MariaDB' ? product : 'MySQL'} ${number}`;
}

async function adopt(connection: PromiseConnection): Promise<MysqlConnection> {
  const { connection: inner } = connection as PromiseConnection & { connection: Inner };
  // mysql2 encodes a statement by this number, and changes it after SET NAMES. As binary, each character is a byte.
  let charsetNumber = UTF8MB4;
  Object.defineProperty(inner.config, 'charsetNumber', { get: () => charsetNumber, set() {} });
  const query = async (sql: string) => {
    charsetNumber = UTF8MB4;
    const [rows] = await connection.query(sql);
    return Array.isArray(rows) ? rows.map((row) => Object.values(row).map(String)) : [];
  };
  const send = (sql: Bytes) =>
    new Promise<void>((resolve, reject) => {
      charsetNumber = BINARY;
      // Without a callback, a lost connection is told to the connection alone.
      inner.once('error', reject);
      inner
        .query(sql)
        .on('error', reject)
        .on('end', () => {
          inner.off('error', reject);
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
    hasBackslashEscapes: () => !(inner.serverStatus & NO_BACKSLASH_ESCAPES),
    async isInTransaction() {
      await query('DO 0');
      return !!(inner.serverStatus & IN_TRANSACTION);
    },
    close: () => connection.end(),
  };
}

export function mysqlClient(): SqlClient {
  const sockets = socketPool();
  return {
    dispose: sockets.dispose,
    async open({ jdbcUrl, host, port = 3306, database, username, password }) {
      const { createConnection } = await import('../../libraries/mysql2.ts');
      const { parameters = new Map<string, string>() } = parseUrl(jdbcUrl);
      const legacy =
        parameters.get('requiressl') === 'true' ? 'require' : parameters.get('usessl')?.replace('true', 'prefer');
      // Without TLS, MySQL 8 sends the key for the password itself, which only a trusted network makes safe.
      const allowPublicKeyRetrieval =
        isLoopback(host) || /^true$/i.test(parameters.get('allowpublickeyretrieval') ?? '');
      return withTls(
        tlsChoices(parameters.get('sslmode') ?? legacy, host, parameters.get('serversslcert')),
        async (tls) => {
          const connection = await createConnection({
            host,
            port,
            user: username,
            password,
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
          }).catch((error) =>
            Promise.reject(/ACCESS_DENIED/.test(codeOf(error) ?? '') ? new LoginRefused(messageOf(error)) : error),
          );
          connection.on('error', () => {});
          return adopt(connection);
        },
      );
    },
  };
}
