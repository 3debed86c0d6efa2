import { Client } from '../../libraries/pg.ts';
import { codeOf, messageOf } from '../../shared/errors/errors.ts';
import { type Bytes, CONNECT_TIMEOUT, type Connection, LoginRefused, type SqlClient } from '../../sql/connection.ts';
import { socketPool } from '../../sql/sockets.ts';
import { tlsChoices, withTls } from '../../sql/tls.ts';
import { parseUrl } from '../../sql/urls/jdbc-url.ts';
import { sendBytes } from './send-bytes.ts';
import { urlSyntaxes } from './url.ts';

export interface PostgresConnection extends Connection {
  send(sql: Bytes, rows?: AsyncIterable<Bytes>): Promise<void>;
  /** As `query`, but a null stays one. */
  select(sql: string): Promise<(string | null)[][]>;
  /** What the server takes our bytes for. */
  encoding(): string;
  isInTransaction(): boolean;
}

/** `SET client_encoding` is told by the server, however it came about. */
function followEncoding(client: Client): () => string {
  let encoding = 'UTF8';
  client.connection.on('parameterStatus', ({ parameterName, parameterValue }) => {
    if (parameterName === 'client_encoding') encoding = parameterValue;
  });
  return () => encoding;
}

async function logIn(client: Client, schema: string | undefined): Promise<PostgresConnection> {
  const select = async (text: string, values?: string[]) => {
    const results = [await client.query({ text, values, rowMode: 'array' })].flat();
    const rows: unknown[][] = results.at(-1)?.rows ?? [];
    return rows.map((row) => row.map((value) => (value === null ? null : String(value))));
  };
  const query = async (sql: string) => (await select(sql)).map((row) => row.map(String));
  const encoding = followEncoding(client);
  await client.connect();
  if (schema) await select("select set_config('search_path', $1, false)", [schema]);
  const [[version = ''] = []] = await query('select version()');
  return {
    version: /^.*?\d[^\s,]*/.exec(version)?.[0] ?? version,
    query,
    select,
    encoding,
    send: (sql, rows) => sendBytes(client, sql, rows),
    isInTransaction: () => client.getTransactionStatus() !== 'I',
    close: () => client.end(),
  };
}

/** pg takes each setting that it is not given from these, which describe the user's own connection and not this one. */
function withoutLibpqVariables<T>(make: () => T): T {
  const hidden = Object.entries(process.env).filter(([name]) => /^PG[A-Z_]+$/.test(name));
  for (const [name] of hidden) delete process.env[name];
  try {
    return make();
  } finally {
    Object.assign(process.env, Object.fromEntries(hidden));
  }
}

export function postgresClient(): SqlClient {
  const sockets = socketPool();
  return {
    dispose: sockets.dispose,
    async open({ jdbcUrl, host, port, database, username, password, caFile }) {
      const { parameters = new Map<string, string>() } = parseUrl(jdbcUrl, urlSyntaxes);
      const mode = parameters.get('sslmode') ?? parameters.get('ssl');
      return withTls(tlsChoices(mode, host, caFile ?? parameters.get('sslrootcert')), async (tls) => {
        const settings = {
          host,
          port,
          user: username,
          database: database || username,
          password: () => password,
          ssl: tls ?? false,
          options: parameters.get('options'),
          stream: sockets.create,
          connectionTimeoutMillis: CONNECT_TIMEOUT,
        };
        const client = withoutLibpqVariables(() => new Client(settings));
        client.on('error', () => {});
        try {
          return await logIn(client, parameters.get('currentschema'));
        } catch (error) {
          client.end().catch(() => {});
          if (!password && messageOf(error).startsWith('SASL'))
            throw new LoginRefused('the server asks for a password, and there is none');
          throw codeOf(error)?.startsWith('28') ? new LoginRefused(messageOf(error)) : error;
        }
      });
    },
  };
}
