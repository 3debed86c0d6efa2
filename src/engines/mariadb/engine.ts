import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import { encodePath } from '../../sql/connection-strings.ts';
import type { Engine } from '../engine.ts';
import { connectionStrings } from '../mysql/connection-strings.ts';
import { countMysqlLogins, MYSQL_FAMILY, mysqlImage } from '../mysql/family.ts';
import { mysqlMeter } from '../mysql/meter.ts';
import { tls } from '../mysql/tls.ts';
import { taggedImages } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';
import { native } from './native.ts';

export const mariadb: Engine = {
  ...MYSQL_FAMILY,
  countLogins: countMysqlLogins,
  native,
  clientTools: async () => (await import('./client-tools.ts')).clientTools,
  tls: { ...tls, r2dbcQuery: (caFile) => `sslMode=verify-full&serverSslCert=${encodePath(caFile)}` },
  meter: mysqlMeter,
  openedClasses: ['org.mariadb.jdbc.client.impl.StandardClient'],
  ecosystem,
  dialect: /^MariaDB/i,
  url: /^mariadb:/,
  connectionStrings: { ...connectionStrings, ownScheme: 'mariadb' },
  driver: /^org\.mariadb\./,
  defaultDriver: {
    url: /^mariadb:/,
    coordinates: ['org.mariadb.jdbc:mariadb-java-client:3.5.7'],
    className: 'org.mariadb.jdbc.Driver',
  },
  r2dbc: { driver: 'org.mariadb:r2dbc-mariadb:1.3.0', url: /^mariadb:\/\// },
  jvm: { hibernateDialect: 'MariaDB', flywayModule: 'flyway-mysql', quarkusKind: 'mariadb', micronautDialect: 'MYSQL' },
  defaultUrl: (database) => `jdbc:mariadb://localhost:3306/${encodeUrlPart(database)}`,
  // Images from before 10.2 know only the MYSQL_ names.
  container: {
    ...mysqlImage(128, ['MARIADB', 'MYSQL']),
    images: taggedImages(
      'mariadb',
      /^(5(\.5(\.\d+)?)?|[1-9]\d(\.\d+){0,2})(-[a-z][\w.-]*)?$|^[a-z][\w.-]*$/,
      '11.8, 10.11.5, 12 or lts',
    ),
    version: '11.8',
  },
};
