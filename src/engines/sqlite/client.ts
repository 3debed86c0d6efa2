import type { SqlClient } from '../../sql/connection.ts';

/** The part of `node:sqlite` that is used here. Node 20, whose types we have, lacks the module. */
interface NodeSqlite {
  DatabaseSync: new (
    file: string,
    options: { enableForeignKeyConstraints: boolean; enableDoubleQuotedStringLiterals: boolean },
  ) => {
    prepare(sql: string): { setReadBigInts(enabled: boolean): void; all(): object[] };
    close(): void;
  };
}

/** Node's own SQLite, from 22.13 on. Its warning that the module is experimental is nothing that a user can act on. */
export function nodeSqlite(): NodeSqlite | undefined {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return process.getBuiltinModule('node:sqlite') as NodeSqlite | undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}

export function sqliteClient({ DatabaseSync }: NodeSqlite): SqlClient {
  const open = new Set<{ close(): void }>();
  return {
    dispose() {
      for (const database of open) database.close();
    },
    async open({ database: file }) {
      // These are the defaults of SQLite itself, and of its JDBC driver.
      const options = { enableForeignKeyConstraints: false, enableDoubleQuotedStringLiterals: true };
      const database = new DatabaseSync(file, options);
      open.add(database);
      const query = async (sql: string) => {
        const statement = database.prepare(sql);
        statement.setReadBigInts(true);
        return statement.all().map((row) => Object.values(row).map(String));
      };
      const close = async () => {
        open.delete(database);
        database.close();
      };
      return { version: `SQLite ${await query('select sqlite_version()')}`, query, close };
    },
  };
}
