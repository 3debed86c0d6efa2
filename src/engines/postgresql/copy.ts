import type { Connection } from '../../sql/connection.ts';
import { identifier, literal } from '../../sql/quoting.ts';
import { majorVersionOf } from '../../sql/version.ts';
import type { CreateDatabase } from '../databases.ts';
import { byFileCopy } from './server.ts';

const oidOf = (database: string) => `(SELECT oid FROM pg_database WHERE datname = ${literal(database)})`;

/** Copies the connection's database under each name. Nobody else may be connected to it. */
export async function copyPostgres(
  connection: Connection,
  source: string,
  names: string[],
  create: CreateDatabase,
): Promise<void> {
  const strategy = byFileCopy(majorVersionOf(connection));
  // A template passes on all but what ALTER DATABASE … SET has stored.
  const settings = `FROM pg_db_role_setting WHERE setdatabase = ${oidOf(source)}`;
  const hasSettings = (await connection.query(`SELECT 1 ${settings}`)).length > 0;
  for (const name of names) {
    await create(name, `CREATE DATABASE ${identifier(name)} TEMPLATE ${identifier(source)}${strategy}`);
    if (hasSettings)
      await connection.query(`INSERT INTO pg_db_role_setting SELECT ${oidOf(name)}, setrole, setconfig ${settings}`);
  }
}
