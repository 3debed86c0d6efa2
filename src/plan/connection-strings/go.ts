import { parseJdbcUrl } from '../../engines/jdbc-url.ts';
import { keywordString } from '../../engines/postgresql/libpq.ts';
import { ENGINES } from '../../engines/registry.ts';
import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import { bracketed } from '../../sql/urls/address.ts';
import type { Plan } from '../plan.ts';
import { mysqlTls, portableParameters } from './parameters.ts';
import { authorityOf, engineUrl, queryOf, sqliteFile } from './url.ts';

const MYSQL_TLS = { off: 'false', unverified: 'skip-verify', verified: 'true' };

/** For go-sql-driver, which finds the end of the password by the last `@`, and so has no escapes for it. */
function mysqlDsn(plan: Plan): string {
  const { username, password, host, port, database } = plan.connection;
  // Without parseTime, a DATETIME cannot be read into a time.Time.
  const parameters = new Map([['parseTime', 'true'], ...portableParameters(plan)]);
  const tls = mysqlTls(plan);
  if (tls) parameters.set('tls', MYSQL_TLS[tls]);
  return `${username}:${password}@tcp(${bracketed(host)}:${port})/${encodeUrlPart(database)}${queryOf(parameters)}`;
}

/** For go-mssqldb, to which the path of a URL is an instance. */
function sqlServerDsn(plan: Plan): string {
  const { jdbcUrl, database } = plan.connection;
  const parameters = new Map(database ? [['database', database]] : []);
  for (const name of ['encrypt', 'trustservercertificate']) {
    const value = parseJdbcUrl(jdbcUrl).parameters?.get(name);
    if (value) parameters.set(name, value);
  }
  return `sqlserver://${authorityOf(plan)}${queryOf(parameters)}`;
}

/** The second argument of Go's `sql.Open`, for the engine's usual driver. */
export function goDsn(plan: Plan): string {
  const { protocol } = ENGINES[plan.engine];
  if (protocol === 'postgres') return keywordString(plan);
  if (protocol === 'mysql') return mysqlDsn(plan);
  if (plan.engine === 'sqlite') return sqliteFile(plan);
  if (plan.engine === 'sqlserver') return sqlServerDsn(plan);
  return plan.engine === 'oracle' ? engineUrl(plan) : '';
}
