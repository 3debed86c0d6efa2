import { encodeUrlPart } from '../../shared/secrets/spellings.ts';
import { identifier, literal } from '../../sql/quoting.ts';
import type { Engine } from '../engine.ts';
import { postgresql } from '../postgresql/engine.ts';
import { taggedImages } from '../shared.ts';
import { ecosystem } from './ecosystem.ts';

const ADMIN = 'db_matrix';

export const cockroachdb: Engine = {
  ecosystem,
  dialect: /^Cockroach/i,
  url: /^cockroachdb:/,
  protocol: postgresql.protocol,
  connectionStrings: postgresql.connectionStrings,
  databases: async () => (await import('../postgresql/databases.ts')).databasesOfProtocol,
  errorInLog: /^[EF]\d{6} /,
  port: 5432,
  defaultDriver: postgresql.defaultDriver,
  jvm: {
    hibernateDialect: 'Cockroach',
    flywayModule: 'flyway-database-postgresql',
    quarkusKind: 'postgresql',
    micronautDialect: 'POSTGRES',
  },
  defaultUrl: (database) => `jdbc:postgresql://localhost:26257/${encodeUrlPart(database)}?sslmode=disable`,
  /** Those of the schemas that the URL leads to. Without CASCADE, what another schema depends on stops it. */
  async empty({ connection, seconds }) {
    const dropAll = async (kind: string, names: string) => {
      const list = (await connection.query(names)).map((parts) => parts.map(identifier).join('.'));
      if (list.length > 0) await connection.query(`DROP ${kind} ${list.join(', ')}`);
    };
    const inSearchPath = 'JOIN pg_namespace n ON n.nspname = ANY (current_schemas(false)) AND n.oid =';
    await connection.query(`SET lock_timeout = '${Math.ceil(seconds)}s'`);
    for (const [kind, letter] of Object.entries({ VIEW: 'v', 'MATERIALIZED VIEW': 'm', TABLE: 'r', SEQUENCE: 'S' })) {
      await dropAll(
        kind,
        `SELECT nspname, relname FROM pg_class ${inSearchPath} relnamespace WHERE relkind = '${letter}'`,
      );
    }
    await dropAll('TYPE', `SELECT nspname, typname FROM pg_type ${inSearchPath} typnamespace WHERE typtype = 'e'`);
  },
  container: {
    images: taggedImages(
      'cockroachdb/cockroach',
      /^(v\d+\.\d+\.\d+(-[\w.-]+)?|latest(-v\d+\.\d+)?)$/,
      '24.1, 24.1.5 or latest',
      (version) => (/^\d+\.\d+$/.test(version) ? `latest-v${version}` : version.replace(/^\d/, 'v$&')),
    ),
    version: '26.2.4',
    accountVariables: {
      username: ['COCKROACH_USER'],
      password: ['COCKROACH_PASSWORD'],
      database: ['COCKROACH_DATABASE'],
    },
    seconds: 120,
    port: () => 26257,
    launch({ username, password, database, randomPassword, url, tune }) {
      // An insecure node has neither TLS nor passwords, and lets any password pass.
      const secure = /^(require|verify)/.test(url.parameters?.get('sslmode') ?? '');
      const user = identifier(username);
      const statements = [
        `CREATE DATABASE IF NOT EXISTS ${identifier(database || username)}`,
        ...(username === 'root' ? [] : [`CREATE USER IF NOT EXISTS ${user}`, `GRANT admin TO ${user}`]),
        ...(secure ? [`ALTER USER ${user} WITH PASSWORD ${literal(password)}`] : []),
      ];
      return {
        command: [
          'start-single-node',
          ...(secure ? [] : ['--insecure']),
          ...(tune ? ['--store=type=mem,size=0.25'] : []),
        ],
        env: secure ? { COCKROACH_USER: ADMIN, COCKROACH_PASSWORD: randomPassword } : undefined,
        provision: { username: secure ? ADMIN : 'root', password: randomPassword, database: 'defaultdb', statements },
      };
    },
  },
};
