import { parseJdbcUrl } from '../../engines/jdbc-url.ts';
import { ENGINES } from '../../engines/registry.ts';
import { quoted } from '../../sql/quoting.ts';
import { bracketed } from '../../sql/urls/address.ts';
import type { Plan } from '../plan.ts';
import { libpqParameters, mysqlTls } from './parameters.ts';
import { sqliteFile } from './url.ts';

type Keywords = Record<string, string | number | undefined>;

const MYSQL_TLS = { off: 'Disabled', unverified: 'Required', verified: 'VerifyFull' };

function npgsql(plan: Plan): Keywords {
  const { host, port, database, username, password } = plan.connection;
  const parameters = libpqParameters(plan);
  return {
    Host: host,
    Port: port,
    Database: database,
    Username: username,
    Password: password,
    'SSL Mode': parameters.get('sslmode')?.replace('-', ''),
    'Root Certificate': parameters.get('sslrootcert'),
    Options: parameters.get('options'),
  };
}

function keywordsOf(plan: Plan): Keywords {
  const { engine, connection } = plan;
  const { jdbcUrl, host, port, database, username, password } = connection;
  const account = { 'User ID': username, Password: password };
  if (ENGINES[engine].protocol === 'postgres') return npgsql(plan);
  if (ENGINES[engine].protocol === 'mysql') {
    const tls = mysqlTls(plan);
    return { Server: host, Port: port, Database: database, ...account, SslMode: tls && MYSQL_TLS[tls] };
  }
  if (engine === 'sqlserver') {
    const { parameters } = parseJdbcUrl(jdbcUrl);
    const tls = {
      Encrypt: parameters?.get('encrypt'),
      TrustServerCertificate: parameters?.get('trustservercertificate'),
    };
    return { Server: `${host},${port}`, Database: database, ...account, ...tls };
  }
  if (engine === 'oracle' && host) return { 'Data Source': `${bracketed(host)}:${port}/${database}`, ...account };
  return engine === 'sqlite' ? { 'Data Source': sqliteFile(plan) } : {};
}

/** The connection string of the engine's usual .NET provider. */
export function adoNetString(plan: Plan): string {
  const literal = (value: string) => (/[;"'=\s]/.test(value) ? quoted(value, '"') : value);
  return Object.entries(keywordsOf(plan))
    .filter(([, value]) => value)
    .map(([keyword, value]) => `${keyword}=${literal(String(value))}`)
    .join(';');
}
