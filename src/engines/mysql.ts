import { encodeUrlPart } from '../core/secrets.ts';
import type { Engine } from './engine.ts';
import { MYSQL_PROTOCOL, mysqlImage } from './mysql-family.ts';

export const mysql: Engine = {
  ...MYSQL_PROTOCOL,
  dialect: /^MySQL/i,
  url: /^mysql[:+]/,
  driver: /^(com\.mysql|org\.gjt\.mm\.mysql)\./,
  defaultUrl: (database) => `jdbc:mysql://localhost:3306/${encodeUrlPart(database)}?allowPublicKeyRetrieval=true`,
  container: {
    ...mysqlImage(32, ['MYSQL']),
    image: 'mysql:${version}',
    version: '8.4',
    // Without TLS, the server's default authentication needs its public key.
    adaptUrl(text, { parameters }) {
      const plainText = /^(false|disable)/i.test(parameters?.get('sslmode') ?? parameters?.get('usessl') ?? '');
      return plainText && !parameters?.has('allowpublickeyretrieval') ? `${text}&allowPublicKeyRetrieval=true` : text;
    },
  },
};
