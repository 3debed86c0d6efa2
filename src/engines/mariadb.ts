import { encodeUrlPart } from '../core/secrets.ts';
import type { Engine } from './engine.ts';
import { MYSQL_PROTOCOL, mysqlImage } from './mysql-family.ts';

export const mariadb: Engine = {
  ...MYSQL_PROTOCOL,
  dialect: /^MariaDB/i,
  url: /^mariadb:/,
  ownScheme: 'mariadb',
  driver: /^org\.mariadb\./,
  defaultUrl: (database) => `jdbc:mariadb://localhost:3306/${encodeUrlPart(database)}`,
  // Images from before 10.2 know only the MYSQL_ names.
  container: { ...mysqlImage(128, ['MARIADB', 'MYSQL']), image: 'mariadb:${version}', version: '11.8' },
};
