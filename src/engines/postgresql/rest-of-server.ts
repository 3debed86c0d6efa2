import type { Connection } from '../../sql/connection.ts';
import { literal } from '../../sql/quoting.ts';
import { majorVersionOf } from '../../sql/version.ts';
import { OWN_PREFIX } from '../templates.ts';
import { OWN_DATABASE } from './own-database.ts';

/** All that belongs to no one database, and that SQL can change. */
const SERVER_WIDE = [
  'pg_authid',
  'pg_auth_members',
  'pg_tablespace',
  'pg_parameter_acl',
  'pg_file_settings',
  'pg_hba_file_rules',
  'pg_replication_slots',
  'pg_replication_origin',
  'pg_subscription',
  'pg_prepared_xacts',
  "pg_shdescription WHERE classoid <> 'pg_database'::regclass",
];

/** A session hands in its counts as it ends, so this waits for that. */
const END_SESSIONS = `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
  WHERE client_port IS NOT NULL AND pid <> pg_backend_pid()`;

/** Before version 15 the counts of changed rows come late. */
export async function restOfServer(connection: Connection, databases: string[]): Promise<string | undefined> {
  if (majorVersionOf(connection) < 15) return undefined;
  await connection.query(END_SESSIONS);
  const names = [...databases, OWN_DATABASE].map(literal).join(', ');
  const others = `pg_database WHERE datname NOT IN (${names}) AND NOT starts_with(datname, '${OWN_PREFIX}')`;
  const rowsOf = (from: string) => `ARRAY(SELECT t::text FROM (SELECT * FROM ${from}) t ORDER BY 1)`;
  const changedRows = `(SELECT datname, datdba, datacl, datallowconn, datconnlimit, datistemplate,
    pg_stat_get_db_tuples_inserted(oid) AS inserted, pg_stat_get_db_tuples_updated(oid) AS updated,
    pg_stat_get_db_tuples_deleted(oid) AS deleted, pg_stat_get_db_stat_reset_time(oid) FROM ${others}) d`;
  const settings = `pg_db_role_setting WHERE setdatabase = 0 OR setdatabase IN (SELECT oid FROM ${others})`;
  const [[summary, isComplete] = []] = await connection.query(`
    SELECT sha256(convert_to(concat(${[...SERVER_WIDE, changedRows, settings].map(rowsOf).join(', ')}), 'UTF8'))::text,
      current_setting('track_counts') = 'on'
        AND NOT EXISTS (SELECT FROM ${others} AND datname NOT IN ('postgres', 'template0', 'template1'))`);
  // A database of the scripts' own may have a sequence, whose use the counts do not show.
  return isComplete === 'true' ? summary : undefined;
}
