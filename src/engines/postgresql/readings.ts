// What the meter asks PostgreSQL. It needs version 15, from which on the counters are in shared memory.

import type { Connection } from '../../sql/connection.ts';
import { OWN_DATABASE } from './own-database.ts';

export interface DatabaseCounters {
  oid: string;
  name: string;
  transactions: number;
  logins: number;
  resetAt: string | null;
}

export interface Session {
  pid: number;
  database: string;
  isIdle: boolean;
  isWriting: boolean;
  /** When its last statement began. `null` before its first. */
  lastStatement: string | null;
}

export interface Reading {
  sessions: Session[];
  databases: DatabaseCounters[];
  /** Grows with each transaction that has written anything, in any database. */
  writes: number;
}

/** The counters get this session's transactions as soon as the statement has ended, and not a second later. */
export const FLUSH = 'pg_stat_force_next_flush()';

/** The server's log stays the tests' own, and no limit that is meant for them ends our session. */
export const QUIET_SESSION = [
  "SET log_statement = 'none'",
  'SET log_min_duration_statement = -1',
  'SET log_duration = off',
  'SET statement_timeout = 0',
  'SET idle_session_timeout = 0',
  "SET application_name = 'db-matrix'",
].join('; ');

const OTHERS_DATABASES = `pg_database WHERE datname <> '${OWN_DATABASE}'`;

/** The sessions come first: one that has gone by then has handed in its counts. */
export const PREPARE_READING = `PREPARE reading AS SELECT json_build_object(
  'sessions', ARRAY(
    SELECT json_build_object('pid', pid, 'database', datid, 'isIdle', state IS NOT DISTINCT FROM 'idle',
      'isWriting', backend_xid IS NOT NULL, 'lastStatement', query_start)
    FROM pg_stat_get_activity(NULL)
    WHERE client_port IS NOT NULL AND pid <> pg_backend_pid() AND datid IN (SELECT oid FROM ${OTHERS_DATABASES})),
  'databases', ARRAY(
    SELECT json_build_object('oid', oid, 'name', datname,
      'transactions', pg_stat_get_db_xact_commit(oid) + pg_stat_get_db_xact_rollback(oid),
      'logins', pg_stat_get_db_sessions(oid), 'resetAt', pg_stat_get_db_stat_reset_time(oid))
    FROM ${OTHERS_DATABASES}),
  'writes', txid_snapshot_xmax(txid_current_snapshot()))::text, ${FLUSH}`;

export async function readServer(connection: Connection): Promise<Reading> {
  const [[json = ''] = []] = await connection.query('EXECUTE reading');
  return JSON.parse(json);
}

export interface TableReads {
  count: number;
  /** As `Date.now()` counts, whatever the server's clock says. Version 15 does not tell. */
  last?: number;
}

/** How the tables of the connection's database have been read, the catalogue's aside. */
export async function readTableReads(connection: Connection, majorVersion: number): Promise<TableReads> {
  const lastScan = majorVersion >= 16 ? 'max(greatest(last_seq_scan, last_idx_scan))' : 'NULL::timestamptz';
  const [[count, age] = []] = await connection.query(`${QUIET_SESSION};
    SELECT coalesce(sum(seq_scan + coalesce(idx_scan, 0)), 0), extract(epoch FROM now() - ${lastScan}) * 1000, ${FLUSH}
    FROM pg_stat_user_tables`);
  return { count: Number(count), last: age === 'null' ? undefined : Date.now() - Number(age) };
}
