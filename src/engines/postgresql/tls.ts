import { encodePath } from '../../sql/connection-strings.ts';
import type { TlsDescription } from '../tls.ts';

export const tls: TlsDescription = {
  serverSettings: (file) => ({ ssl: 'on', ssl_cert_file: file, ssl_key_file: file }),
  userInImage: 'postgres',
  ownParameters: /^ssl(mode|rootcert|factory|factoryarg|hostnameverifier)?$/i,
  jdbcQuery: ({ ca }) => `sslmode=verify-full&sslrootcert=${encodePath(ca)}`,
  r2dbcQuery: (caFile) => `sslMode=verify-full&sslRootCert=${encodePath(caFile)}`,
  plainQuery: 'sslmode=disable',
};
