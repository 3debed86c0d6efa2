import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import { majorVersionOf } from '../../sql/version.ts';
import type { Engine } from '../engine.ts';
import { connectionStrings } from './connection-strings.ts';
import { container } from './container.ts';
import { ecosystem } from './ecosystem.ts';
import { emptyPostgres, POSTGRES_DROPS } from './empty.ts';
import { extensions } from './extensions.ts';
import { postgresMeter } from './meter.ts';
import { native } from './native.ts';
import { protocol } from './protocol.ts';
import { tls } from './tls.ts';
import { urlSyntaxes } from './url.ts';

export const postgresql: Engine = {
  ecosystem,
  dialect: /^Postg/i,
  url: /^(postgresql|pgsql)[:_]/,
  urlSyntaxes,
  driver: /^org\.postgresql\./,
  protocol,
  connectionStrings,
  native,
  clientTools: async () => (await import('./client-tools.ts')).clientTools,
  tls,
  extensions,
  templates: async () => (await import('./templates.ts')).templates,
  databases: async () => (await import('./databases.ts')).databases,
  port: 5432,
  defaultDriver: {
    url: /^postgresql:/,
    coordinates: ['org.postgresql:postgresql:42.7.8'],
    className: 'org.postgresql.Driver',
  },
  r2dbc: { driver: 'org.postgresql:r2dbc-postgresql:1.0.7.RELEASE', url: /^postgresql:\/\// },
  jvm: {
    hibernateDialect: 'PostgreSQL',
    flywayModule: 'flyway-database-postgresql',
    quarkusKind: 'postgresql',
    micronautDialect: 'POSTGRES',
    takesWholeScript: true,
  },
  defaultUrl: (database) => `jdbc:postgresql://localhost:5432/${encodeUrlPart(database)}`,
  empty: emptyPostgres,
  dropsQuery: POSTGRES_DROPS,
  // By database, since a count goes with its database. Before version 15 they are missing, or come up to 0.5 s late.
  async countLogins(connection) {
    if (!(majorVersionOf(connection) >= 15)) return undefined;
    const rows = await connection.query('SELECT datid, sessions FROM pg_stat_database');
    return Object.fromEntries(rows.map(([database, logins]) => [database, Number(logins)]));
  },
  meter: postgresMeter,
  openedClasses: ['org.postgresql.core.v3.QueryExecutorImpl'],
  container,
};
