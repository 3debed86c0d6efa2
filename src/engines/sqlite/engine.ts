import { identifier } from '../../sql/quoting.ts';
import { inRoutine, refusesToBegin } from '../embedded.ts';
import type { Engine } from '../engine.ts';
import { ecosystem } from './ecosystem.ts';

export const sqlite: Engine = {
  openedClasses: ['org.sqlite.core.NativeDB'],
  connectingClasses: ['org.sqlite.JDBC', 'org.sqlite.SQLiteDataSource'],
  ecosystem,
  dialect: /^SQLite/i,
  url: /^sqlite:/,
  driver: /^org\.sqlite\./,
  ownScheme: 'file',
  defaultDriver: {
    url: /^sqlite:/,
    coordinates: ['org.xerial:sqlite-jdbc:3.50.3.0'],
    className: 'org.sqlite.JDBC',
  },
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
