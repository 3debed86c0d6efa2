export const ENGINE_NAMES = [
  'postgresql',
  'mysql',
  'mariadb',
  'sqlserver',
  'oracle',
  'db2',
  'cockroachdb',
  'tidb',
  'firebird',
  'hana',
  'sybase',
  'h2',
  'hsqldb',
  'derby',
  'sqlite',
  'duckdb',
  'generic',
] as const;

export type EngineName = (typeof ENGINE_NAMES)[number];
