import { CONNECT_TIMEOUT, LoginRefused, type SqlClient } from '../../engines/sql/connection.ts';
import { parseJdbcUrl } from '../../engines/urls/jdbc-url.ts';
import { codeOf, messageOf } from '../../shared/errors.ts';
import { socketPool } from './sockets.ts';
import { tlsChoices, withTls } from './tls.ts';

export function postgresClient(): SqlClient {
  const sockets = socketPool();
  return {
    dispose: sockets.dispose,
    async open({ jdbcUrl, host, port, database, username, password }) {
      const { Client } = await import('../../libraries/pg.ts');
      const { parameters = new Map<string, string>() } = parseJdbcUrl(jdbcUrl);
      const mode = parameters.get('sslmode') ?? parameters.get('ssl');
      return withTls(tlsChoices(mode, host, parameters.get('sslrootcert')), async (tls) => {
        const client = new Client({
          host,
          port,
          user: username,
          database: database || username,
          password: () => password,
          ssl: tls ?? false,
          options: parameters.get('options'),
          stream: sockets.create,
          connectionTimeoutMillis: CONNECT_TIMEOUT,
        });
        client.on('error', () => {});
        const query = async (text: string, values?: string[]) =>
          ([await client.query({ text, values, rowMode: 'array' })].flat().at(-1)?.rows ?? []).map((row: unknown[]) =>
            row.map(String),
          );
        try {
          await client.connect();
          const schema = parameters.get('currentschema');
          if (schema) await query("select set_config('search_path', $1, false)", [schema]);
          const [[version = ''] = []] = await query('select version()');
          return { version: /^.*?\d\S*/.exec(version)?.[0] ?? version, query, close: () => client.end() };
        } catch (error) {
          client.end().catch(() => {});
          throw codeOf(error)?.startsWith('28') ? new LoginRefused(messageOf(error)) : error;
        }
      });
    },
  };
}
