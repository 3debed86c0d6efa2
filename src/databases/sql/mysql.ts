import { CONNECT_TIMEOUT, LoginRefused, type SqlClient } from '../../engines/sql/connection.ts';
import { parseJdbcUrl } from '../../engines/urls/jdbc-url.ts';
import { codeOf, messageOf } from '../../shared/errors.ts';
import { socketPool } from './sockets.ts';
import { tlsChoices, withTls } from './tls.ts';

/** `11.8.2-MariaDB-ubu2404`, `8.0.11-TiDB-v8.5.1` or MySQL's `8.4.6`. */
function productOf(version: string): string {
  const [number, product, own] = version.split('-');
  if (product === 'TiDB') return `TiDB ${own}`;
  return `${product === 'MariaDB' ? product : 'MySQL'} ${number}`;
}

export function mysqlClient(): SqlClient {
  const sockets = socketPool();
  return {
    dispose: sockets.dispose,
    async open({ jdbcUrl, host, port = 3306, database, username, password }) {
      const { createConnection } = await import('../../libraries/mysql2.ts');
      const { parameters = new Map<string, string>() } = parseJdbcUrl(jdbcUrl);
      const legacy =
        parameters.get('requiressl') === 'true' ? 'require' : parameters.get('usessl')?.replace('true', 'prefer');
      return withTls(
        tlsChoices(parameters.get('sslmode') ?? legacy, host, parameters.get('serversslcert')),
        async (tls) => {
          const connection = await createConnection({
            host,
            port,
            user: username,
            password,
            database: database || undefined,
            charset: 'utf8mb4_general_ci',
            ssl: tls && { ...tls, verifyIdentity: tls.rejectUnauthorized && !tls.checkServerIdentity },
            rowsAsArray: true,
            multipleStatements: true,
            disableEval: true,
            flags: ['-LOCAL_FILES'],
            connectTimeout: CONNECT_TIMEOUT,
            stream: () => sockets.create().connect(port, host),
          }).catch((error) =>
            Promise.reject(/ACCESS_DENIED/.test(codeOf(error) ?? '') ? new LoginRefused(messageOf(error)) : error),
          );
          connection.on('error', () => {});
          const query = async (sql: string) => {
            const [rows] = await connection.query(sql);
            return Array.isArray(rows) ? rows.map((row) => Object.values(row).map(String)) : [];
          };
          const [[version = ''] = []] = await query('select version()');
          return { version: productOf(version), query, close: () => connection.end() };
        },
      );
    },
  };
}
