import type { Ecosystem, WrittenConnection } from '../ecosystem.ts';

/** libpq's form, such as `host=localhost dbname=shop`. */
const KEYWORDS = /^(?=.*\b(host|user)=)(?=.*\b(dbname|sslmode)=)\w+=\S*(\s+\w+=\S*)*\s*$/;

function parseKeywords(text: string): WrittenConnection | undefined {
  if (!KEYWORDS.test(text)) return undefined;
  const given = (key: string) => new RegExp(`\\b${key}=(\\S*)`).exec(text)?.[1];
  const [username, password, host, port, database] = ['user', 'password', 'host', 'port', 'dbname'].map(given);
  return { username, password, host, port, database };
}

export const ecosystem: Ecosystem = {
  words: /^(postgres(ql)?|pg(sql|x)?|psql|postgis|psycopg|asyncpg|aiopg)$/,
  stems: ['postgres'],
  images: {
    servers: /pgvector|pgvecto|timescaledb|citus|paradedb|spilo|pgautoupgrade/,
    proxies: /pgbouncer|pgpool|pgcat|pgdog|odyssey|supavisor/i,
    // Bitnami's and Red Hat's.
    variables: {
      POSTGRESQL_USERNAME: 'POSTGRES_USER',
      POSTGRESQL_USER: 'POSTGRES_USER',
      POSTGRESQL_PASSWORD: 'POSTGRES_PASSWORD',
      POSTGRESQL_DATABASE: 'POSTGRES_DB',
    },
  },
  shortNames: /^pgx?$/,
  dsn: { parse: parseKeywords, write: () => '${db.go-dsn}' },
  clientVariables: /^PG[A-Z]+$/,
  clients: ['psql'],
  databaseCreator: 'createdb',
  maintenanceDatabase: 'postgres',
  hasSchemasInDatabase: true,
  drivers: {
    jvm: /org\.postgresql|quarkus-jdbc-postgresql/,
    node: /^(pg|pg-promise|postgres|postgresql|slonik)$/m,
    python: /psycopg|asyncpg|pg8000|aiopg|backends\.postg/i,
    go: /lib\/pq|jackc\/pgx|driver\/postgres/,
    dotnet: /Npgsql/i,
    ruby: /["']pg["']|adapter: *postg/,
    rust: /\bpostgres\b/,
  },
  usualDriver: { node: 'pg' },
  driverModules: { python: ['asyncpg'], node: ['pg'] },
  // Each of Go's drivers takes a URL, and lib/pq would demand TLS.
  connection: { go: '${db.url}?sslmode=disable' },
  django: { backend: 'postgresql', driver: 'psycopg[binary]' },
  sqlAlchemy: {
    name: 'postgresql',
    drivers: [
      { name: 'psycopg2', package: 'psycopg2-binary', sign: /psycopg2/i, modes: ['sync'] },
      { name: 'asyncpg', package: 'asyncpg', sign: /asyncpg/i, modes: ['async'] },
      { name: 'psycopg', package: 'psycopg[binary]', sign: /psycopg(?!2)/i, modes: ['sync', 'async'] },
      { name: 'pg8000', package: 'pg8000', sign: /pg8000/i, modes: ['sync'] },
    ],
    inPlaceOfDefaults: { psycopg: 'postgresql+psycopg2', psycopg2: 'postgresql+psycopg' },
  },
  errors: {
    clientTools: ['psql', 'pg_dump', 'pg_restore'],
    own: [
      {
        sign: /SSL is not enabled on the server|server does not support SSL|server refused TLS/,
        remedy:
          'The driver insists on TLS. In the profile, set "tls: true", or turn it off in the URL that the tests read: env: { DATABASE_URL: "${db.url}?sslmode=disable" }',
      },
      {
        sign: /cannot drop the currently open database/,
        remedy:
          "The administrator's connection takes its database from PGDATABASE. Add to the profile: env: { PGDATABASE: null }",
      },
      {
        sign: /extension "[\w-]+" already exists/,
        remedy: 'Write CREATE EXTENSION IF NOT EXISTS, since "extensions" or the image has created it.',
      },
    ],
    unknownDatabase: /database "([\w-]+)" does not exist/,
    unknownAccount: /password authentication failed for user "([\w-]+)"|role "([\w-]+)" does not exist/,
    noServer: /Connection to \S+ refused/,
    inServerLog: /FATAL|currently open database|extension "[\w-]+" already exists/,
  },
};
