import { pathToFileURL } from 'node:url';
import { encodePath } from '../../sql/connection-strings.ts';
import type { TlsDescription, Trust } from '../tls.ts';

/** Either driver opens either server. */
function jdbcQuery({ ca, trustStore }: Trust, driverClass: string): string {
  // MariaDB's decodes no parameter. Its version 2 knows only useSsl.
  if (driverClass.startsWith('org.mariadb.')) return `useSsl=true&sslMode=verify-full&serverSslCert=${ca}`;
  return `sslMode=VERIFY_IDENTITY&trustCertificateKeyStoreUrl=file:${encodePath(pathToFileURL(trustStore).pathname)}`;
}

export const tls: TlsDescription = {
  serverSettings: (file) => ({ ssl_cert: file, ssl_key: file }),
  userInImage: 'mysql',
  ownParameters:
    /^(ssl(-?mode)?|(use|require)SSL|(verify|trust)ServerCertificate|serverSslCert|disableSslHostnameVerification|trust(CertificateKey)?Store\w*)$/i,
  jdbcQuery,
  r2dbcQuery: (caFile) => `sslMode=verify_identity&sslCa=${encodePath(caFile)}`,
};

/** Each client has words of its own for TLS, and most refuse any others. The scheme tells which client reads the URL. */
export function verifyingParameters(scheme: string, caFile: string): Record<string, string> {
  const [name, driver] = scheme.split('+');
  // SQLAlchemy's drivers.
  if (driver === 'mysqlconnector') return { ssl_ca: caFile, ssl_verify_cert: 'true', ssl_verify_identity: 'true' };
  if (driver === 'mariadbconnector') return { ssl_ca: caFile, ssl_verify_cert: 'true' };
  // It takes only an object, which no URL can hold.
  if (driver === 'aiomysql') return {};
  if (driver) return { ssl_ca: caFile };
  // Active Record's adapters.
  if (name === 'mysql2') return { ssl_mode: 'verify_identity', sslca: caFile };
  if (name === 'trilogy') return { ssl_mode: 'verify_identity', ssl_ca: caFile };
  // npm's mariadb and mysql2 read "ssl", and no file. dj-database-url reads "ssl-ca", which then replaces that.
  if (name === 'mariadb') return { ssl: 'true' };
  return { ssl: '{"verifyIdentity":true}', 'ssl-ca': caFile };
}
