import type { Connection } from '../sql/connection.ts';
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

/** A question to the server, whose answer is yes unless the query gives `no`. */
export function selectsOtherThan(no: string, query: string): (connection: Connection) => Promise<boolean> {
  return async (connection) => (await connection.query(query))[0]?.[0] !== no;
}

/** A version without the marks that people add to it: `v17`, `17.x`. */
export function bareVersion(version: string): string {
  return version.replace(/^v(?=\d)/i, '').replace(/\.[x*]$/i, '');
}

/** Images whose tags are the versions themselves, once `tidy` has been applied. */
export function taggedImages(repository: string, tags: RegExp, forms: string, tidy = (version: string) => version) {
  const of = (version: string) => {
    const tag = tidy(bareVersion(version));
    return tags.test(tag) ? `${repository}:${tag}` : undefined;
  };
  return { of, forms };
}

/** The settings that may be arguments, and those that must go into a file. */
export function splitSettings(
  all: Record<string, string>,
  secretNames: string[],
): Record<'open' | 'secret', Record<string, string>> {
  const where = (isSecret: boolean) =>
    Object.fromEntries(Object.entries(all).filter(([name]) => secretNames.includes(name) === isSecret));
  return { open: where(false), secret: where(true) };
}
