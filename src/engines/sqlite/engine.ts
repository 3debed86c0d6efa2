import { identifier } from '../../sql/quoting.ts';
import { parseEmbedded } from '../../sql/urls/common.ts';
import { inRoutine, refusesToBegin } from '../embedded.ts';
import type { Engine } from '../engine.ts';
import { nodeSqlite, sqliteClient } from './client.ts';
import { connectionStrings } from './connection-strings.ts';
import { ecosystem } from './ecosystem.ts';

export const sqlite: Engine = {
  openedClasses: ['org.sqlite.core.NativeDB'],
  connectingClasses: ['org.sqlite.JDBC', 'org.sqlite.SQLiteDataSource'],
  ecosystem,
  dialect: /^SQLite/i,
  url: /^sqlite:/,
  urlSyntaxes: [{ prefix: /^sqlite:/i, parse: parseEmbedded }],
  driver: /^org\.sqlite\./,
  connectionStrings,
  urlOfFile: (file) => `jdbc:sqlite:${file}`,
  builtInClient() {
    const library = nodeSqlite();
    return library && sqliteClient(library);
  },
  defaultDriver: {
    url: /^sqlite:/,
    coordinates: ['org.xerial:sqlite-jdbc:3.50.3.0'],
    className: 'org.sqlite.JDBC',
  },
  jvm: { hibernateDialect: 'SQLite', goesWhenClosed: /sqlite:(|.*:memory:.*|.*mode=memory.*)/ },
  defaultUrl: (database) => `jdbc:sqlite:${database}.sqlite3`,
  account: { username: '', password: '' },
  script: {
    opaque: /`[^`]*`|\[[^\]]*\]/y,
    continues: inRoutine,
    unsupported: [/^\./, 'Run the file with sqlite3 in "hooks.before".'],
    isInTransaction: refusesToBegin,
  },
  async empty({ connection }) {
    const objects = "SELECT type, name FROM sqlite_master WHERE type IN ('view', 'table') AND name NOT GLOB 'sqlite_*'";
    await connection.query('PRAGMA foreign_keys = OFF');
    for (const [type, name = ''] of await connection.query(objects))
      await connection.query(`DROP ${type} IF EXISTS ${identifier(name)}`);
  },
};
