// What the engines that run inside the tests' process share.

import type { Connection } from '../sql/connection.ts';
import { insideBlock } from '../sql/scripts/split.ts';
import { emptyWith } from './shared.ts';

export const DOLLAR_QUOTES = /\$\$[\s\S]*?(?:\$\$|$)/y;
export const inRoutine = (code: string) => /^CREATE\b/i.test(code) && insideBlock(code);

/** Where a second `BEGIN` is an error. */
export async function refusesToBegin(connection: Connection): Promise<boolean> {
  try {
    await connection.query('BEGIN');
  } catch {
    return true;
  }
  await connection.query('ROLLBACK');
  return false;
}

/** For a server, which may have other users' schemas. */
export const emptyStandardSchema = emptyWith({
  after: `SELECT 'DROP SEQUENCE "' || sequence_name || '"' FROM information_schema.sequences WHERE sequence_schema = CURRENT_SCHEMA`,
});
