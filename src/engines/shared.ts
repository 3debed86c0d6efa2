import type { Engine } from './engine.ts';

/** Passes the password rules of every engine. */
export const STRONG_PASSWORD = 'App_pass1';

/** Empties a database by its tables, with the statements that `before` and `after` select around that. */
export function emptyWith(queries: { before?: string; after?: string }): NonNullable<Engine['empty']> {
  return async ({ connection, dropTables }) => {
    const runSelected = async (query: string | undefined) => {
      for (const [statement = ''] of query ? await connection.query(query) : []) await connection.query(statement);
    };
    await runSelected(queries.before);
    await dropTables();
    await runSelected(queries.after);
  };
}

export function isRegularName(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name);
}
