import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import type { Engine } from '../engine.ts';
import { taggedImages } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';
import { countMysqlLogins, MYSQL_FAMILY, mysqlImage } from './family.ts';
import { mysqlMeter } from './meter.ts';
import { native } from './native.ts';
import { tls } from './tls.ts';

export const mysql: Engine = {
  ...MYSQL_FAMILY,
  countLogins: countMysqlLogins,
  native,
  clientTools: async () => (await import('./client-tools.ts')).clientTools,
  // A build on OpenSSL 1.0 finds no cipher for any other key.
  tls: { ...tls, needsRsaKey: true },
  meter: mysqlMeter,
  openedClasses: ['com.mysql.cj.protocol.a.TextResultsetReader', 'com.mysql.jdbc.RowDataStatic'],
  ecosystem,
  dialect: /^MySQL/i,
  url: /^mysql[:+]/,
  driver: /^(com\.mysql|org\.gjt\.mm\.mysql)\./,
  defaultDriver: {
    url: /^mysql[:+]/,
    coordinates: ['com.mysql:mysql-connector-j:9.5.0'],
    className: 'com.mysql.cj.jdbc.Driver',
    variant: [/mysql-connector-java[:-][35]\./, 'com.mysql.jdbc.Driver'],
  },
  r2dbc: { driver: 'io.asyncer:r2dbc-mysql:1.4.1', url: /^mysql:\/\// },
  jvm: { hibernateDialect: 'MySQL', flywayModule: 'flyway-mysql', quarkusKind: 'mysql', micronautDialect: 'MYSQL' },
  defaultUrl: (database) => `jdbc:mysql://localhost:3306/${encodeUrlPart(database)}?allowPublicKeyRetrieval=true`,
  container: {
    ...mysqlImage(32, ['MYSQL']),
    images: taggedImages(
      'mysql',
      /^(5(\.[5-7](\.\d+)?)?|([89]|\d\d)(\.\d+){0,2})(-[a-z][\w.]*)?$|^[a-z][\w.-]*$/,
      '8.4, 8.0.36, 9, 5.7 or lts',
    ),
    version: '8.4',
    // Without TLS, the server's default authentication needs its public key.
    adaptUrl(text, { parameters }) {
      const plainText = /^(false|disable)/i.test(parameters?.get('sslmode') ?? parameters?.get('usessl') ?? '');
      return plainText && !parameters?.has('allowpublickeyretrieval') ? `${text}&allowPublicKeyRetrieval=true` : text;
    },
  },
};
