import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import type { Login } from '../../sql/connection.ts';
import {
  type AdoNetKeywords,
  type ConnectionStrings,
  jdbcParameters,
  portableParameters,
  queryOf,
  serverUrl,
} from '../../sql/connection-strings.ts';
import { bracketed } from '../../sql/urls/address.ts';
import { verifyingParameters } from './tls.ts';

export type TlsMode = 'off' | 'unverified' | 'verified';

const TLS_IN_GO = { off: 'false', unverified: 'skip-verify', verified: 'true' };
const TLS_IN_ADO_NET = { off: 'Disabled', unverified: 'Required', verified: 'VerifyFull' };

/** How the URL of a MySQL or MariaDB driver asks for TLS; `undefined` where it leaves that to the client. */
export function tlsOf(login: Login): TlsMode | undefined {
  const jdbc = jdbcParameters(login);
  const mode = jdbc.get('sslMode') ?? (jdbc.get('requireSSL') === 'true' ? 'required' : jdbc.get('useSSL')) ?? '';
  if (/^(disable|false)/i.test(mode)) return 'off';
  if (/^(require|trust)/i.test(mode)) return 'unverified';
  return /^verify/i.test(mode) ? 'verified' : undefined;
}

/** For go-sql-driver, which finds the end of the password by the last `@`, and so has no escapes for it. */
function goDsn(login: Login): string {
  const { username, password, host, port, database } = login;
  // Without parseTime, a DATETIME cannot be read into a time.Time.
  const parameters = new Map([['parseTime', 'true'], ...portableParameters(login)]);
  const tls = tlsOf(login);
  if (tls) parameters.set('tls', TLS_IN_GO[tls]);
  return `${username}:${password}@tcp(${bracketed(host)}:${port})/${encodeUrlPart(database)}${queryOf(parameters)}`;
}

function adoNet(login: Login): AdoNetKeywords {
  const { host, port, database, username, password } = login;
  const tls = tlsOf(login);
  const account = { 'User ID': username, Password: password };
  return {
    Server: host,
    Port: port,
    Database: database,
    ...account,
    SslMode: tls && TLS_IN_ADO_NET[tls],
    SslCa: login.caFile,
  };
}

function url(scheme: string, login: Login): string {
  const verifying = login.caFile ? verifyingParameters(scheme, login.caFile) : {};
  return serverUrl(scheme, login, new Map([...portableParameters(login), ...Object.entries(verifying)]));
}

export const connectionStrings: ConnectionStrings = {
  scheme: 'mysql',
  url,
  verifiesUnder: (scheme) => Object.keys(verifyingParameters(scheme, '')).length > 0,
  goDsn,
  adoNet,
};
