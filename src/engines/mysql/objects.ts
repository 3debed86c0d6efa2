// What a database holds, as the statements that would make it again.

import type { Connection } from '../../sql/connection.ts';
import { mysqlLiteral, mysqlName } from './family.ts';

export interface DatabaseObject {
  /** Such as `TABLE` or `TRIGGER`. */
  kind: string;
  name: string;
  statements: string[];
}

export interface Table extends DatabaseObject {
  /** Those that are stored, as a list in SQL. */
  columns: string;
  hasRows: boolean;
  /** It keeps the earlier versions of its rows. */
  isVersioned: boolean;
}

/** A zero in an AUTO_INCREMENT column is copied as it is. */
export const PLAIN_MODE = "SET SESSION sql_mode = 'NO_AUTO_VALUE_ON_ZERO'";

async function show(connection: Connection, kind: string, name: string): Promise<string[]> {
  const [row = []] = await connection.query(`SHOW CREATE ${kind} ${mysqlName(name)}`);
  return row;
}

function listTables(connection: Connection, condition: string): Promise<string[][]> {
  return connection.query(
    `SELECT table_name, table_type FROM information_schema.tables WHERE table_schema = DATABASE() AND ${condition}`,
  );
}

/** MariaDB's sequences are among them. */
export async function readTables(connection: Connection): Promise<Table[]> {
  const stored = await connection.query(
    "SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = DATABASE() AND COALESCE(generation_expression, '') = ''",
  );
  const tables: Table[] = [];
  for (const [name = '', type] of await listTables(connection, "table_type <> 'VIEW'")) {
    const [, create = ''] = await show(connection, 'TABLE', name);
    const columns = stored.filter(([table]) => table === name).map(([, column = '']) => mysqlName(column));
    const hasRows = (await connection.query(`SELECT 1 FROM ${mysqlName(name)} LIMIT 1`)).length > 0;
    const isVersioned = type === 'SYSTEM VERSIONED';
    tables.push({ kind: 'TABLE', name, statements: [create], columns: columns.join(', '), hasRows, isVersioned });
  }
  return tables;
}

export async function readViews(connection: Connection): Promise<DatabaseObject[]> {
  const views: DatabaseObject[] = [];
  for (const [name = ''] of await listTables(connection, "table_type = 'VIEW'")) {
    const [, create = '', , collation = ''] = await show(connection, 'VIEW', name);
    views.push({ kind: 'VIEW', name, statements: [`SET collation_connection = ${mysqlLiteral(collation)}`, create] });
  }
  return views;
}

/** `list` gives each one's kind and name. `column` is where SHOW CREATE has its statement. */
async function readPrograms(connection: Connection, list: string, column: number): Promise<DatabaseObject[]> {
  const programs: DatabaseObject[] = [];
  for (const [kind = '', name = ''] of await connection.query(list)) {
    const shown = await show(connection, kind, name);
    const [mode = '', create = '', collation = ''] = [shown[1], shown[column], shown[column + 2]];
    const settings = `SET SESSION sql_mode = ${mysqlLiteral(mode)}, collation_connection = ${mysqlLiteral(collation)}`;
    programs.push({ kind, name, statements: [settings, create, PLAIN_MODE] });
  }
  return programs;
}

export function readRoutines(connection: Connection): Promise<DatabaseObject[]> {
  const list =
    'SELECT routine_type, routine_name FROM information_schema.routines WHERE routine_schema = DATABASE() ORDER BY 1';
  return readPrograms(connection, list, 2);
}

export async function readTriggersAndEvents(connection: Connection): Promise<DatabaseObject[]> {
  const triggers =
    "SELECT 'TRIGGER', trigger_name FROM information_schema.triggers WHERE trigger_schema = DATABASE() ORDER BY action_order";
  const events = "SELECT 'EVENT', event_name FROM information_schema.events WHERE event_schema = DATABASE()";
  return [...(await readPrograms(connection, triggers, 2)), ...(await readPrograms(connection, events, 3))];
}
