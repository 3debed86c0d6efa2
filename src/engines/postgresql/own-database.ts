import type { Connection } from '../../sql/connection.ts';
import { majorVersionOf } from '../../sql/version.ts';
import { byFileCopy } from './server.ts';

/** Where our own sessions stay, if they must be in nobody's way. As a template, it is left out of most lists. */
export const OWN_DATABASE = 'db_matrix';

const DUPLICATE = /already exists|duplicate key/;

/** Another session of ours may be making it at the same time. */
export async function makeOwnDatabase(connection: Connection): Promise<void> {
  const existing = await connection.query(`SELECT 1 FROM pg_database WHERE datname = '${OWN_DATABASE}'`);
  if (existing.length > 0) return;
  const strategy = byFileCopy(majorVersionOf(connection));
  await connection
    .query(`CREATE DATABASE ${OWN_DATABASE} TEMPLATE template0 IS_TEMPLATE true${strategy}`)
    .catch((error) => {
      if (!DUPLICATE.test(String(error))) throw error;
    });
}
