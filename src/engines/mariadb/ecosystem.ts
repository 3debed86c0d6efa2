import type { Ecosystem } from '../ecosystem.ts';
import { familyEcosystem } from '../mysql/ecosystem.ts';

export const ecosystem: Ecosystem = {
  ...familyEcosystem,
  words: /^maria(db)?$/,
  images: { proxies: /maxscale/i },
  nearest: 'mysql',
  clients: ['mariadb'],
  drivers: {
    jvm: /mariadb-java-client|quarkus-jdbc-mariadb/,
    node: /^mariadb$/m,
    python: /(^|["'])mariadb\s*([<>=~"']|$)/m,
  },
  usualDriver: { node: 'mysql2' },
  driverModules: { node: ['mariadb'] },
};
