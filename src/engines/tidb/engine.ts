import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import type { Engine } from '../engine.ts';
import { mysql } from '../mysql/engine.ts';
import { accountStatements, MYSQL_FAMILY } from '../mysql/family.ts';
import { taggedImages } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';

export const tidb: Engine = {
  ...MYSQL_FAMILY,
  ecosystem,
  dialect: /^TiDB/i,
  url: /^tidb:/,
  defaultDriver: mysql.defaultDriver,
  jvm: { hibernateDialect: 'TiDB', quarkusKind: 'mysql', micronautDialect: 'MYSQL' },
  defaultUrl: (database) => `jdbc:mysql://localhost:4000/${encodeUrlPart(database)}`,
  container: {
    images: taggedImages(
      'pingcap/tidb',
      /^(v\d+\.\d+\.\d+(-[\w.-]+)?|latest|nightly)$/,
      'all three numbers, as in 8.5.7, or latest',
      (version) => version.replace(/^\d/, 'v$&'),
    ),
    version: '8.5.7',
    seconds: 120,
    port: () => 4000,
    refuse: ({ username }) => (username.length > 32 ? 'A user name has at most 32 characters.' : undefined),
    launch: (request) => ({
      provision: { username: 'root', password: '', database: '', statements: accountStatements(request) },
    }),
  },
};
