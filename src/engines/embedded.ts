import { identifier } from '../sql/quoting.ts';
import { insideBlock } from '../sql/script.ts';
import type { Engine } from './engine.ts';
import { emptyWith } from './shared.ts';

const DOLLAR_QUOTES = /\$\$[\s\S]*?(?:\$\$|$)/y;
const inRoutine = (code: string) => /^CREATE\b/i.test(code) && insideBlock(code);

export const h2: Engine = {
  dialect: /^H2/i,
  url: /^h2:/,
  driver: /^org\.h2\./,
  port: 9092,
  defaultUrl: (database) => `jdbc:h2:mem:${database};DB_CLOSE_DELAY=-1`,
  account: { username: 'sa', password: '' },
  script: { opaque: DOLLAR_QUOTES },
  empty: async (session) => void (await session.query('DROP ALL OBJECTS')),
};

export const hsqldb: Engine = {
  dialect: /^HSQL/i,
  url: /^hsqldb:/,
  driver: /^org\.hsqldb\./,
  port: 9001,
  defaultUrl: (database) => `jdbc:hsqldb:mem:${database}`,
  account: { username: 'sa', password: '' },
  script: { continues: inRoutine },
  empty: async (session) => void (await session.query('DROP SCHEMA PUBLIC CASCADE')),
};

export const derby: Engine = {
  dialect: /^Derby/i,
  url: /^derby:/,
  driver: /^org\.apache\.derby\./,
  port: 1527,
  defaultUrl: (database) => `jdbc:derby:memory:${database};create=true`,
  empty: emptyWith({
    after: `SELECT 'DROP SEQUENCE "' || sequencename || '" RESTRICT' FROM sys.syssequences q, sys.sysschemas s
      WHERE q.schemaid = s.schemaid AND schemaname = CURRENT SCHEMA`,
  }),
};

export const sqlite: Engine = {
  dialect: /^SQLite/i,
  url: /^sqlite:/,
  driver: /^org\.sqlite\./,
  ownScheme: 'file',
  defaultUrl: (database) => `jdbc:sqlite:${database}.sqlite3`,
  account: { username: '', password: '' },
  script: { opaque: /`[^`]*`|\[[^\]]*\]/y, continues: inRoutine },
  async empty(session) {
    const objects = "SELECT type, name FROM sqlite_master WHERE type IN ('view', 'table') AND name NOT GLOB 'sqlite_*'";
    await session.query('PRAGMA foreign_keys = OFF');
    for (const [type, name = ''] of await session.query(objects))
      await session.query(`DROP ${type} IF EXISTS ${identifier(name)}`);
  },
};

export const duckdb: Engine = {
  dialect: /^DuckDB/i,
  url: /^duckdb:/,
  driver: /^org\.duckdb\./,
  defaultUrl: (database) => `jdbc:duckdb:memory:${database}`,
  account: { username: '', password: '' },
  script: { opaque: DOLLAR_QUOTES },
};
