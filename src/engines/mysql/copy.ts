// MySQL cannot copy a database, so each object is made again from what SHOW CREATE gives.

import type { Connection } from '../../sql/connection.ts';
import { quoted } from '../../sql/quoting.ts';
import type { CreateDatabase } from '../databases.ts';
import { mysqlLiteral } from './family.ts';

/** The statements that make one object, or fill one table. */
type Recipe = string[];

const name = (text: string) => quoted(text, '`');
/** A zero in an AUTO_INCREMENT column is copied as it is. */
const PLAIN_MODE = "SET SESSION sql_mode = 'NO_AUTO_VALUE_ON_ZERO'";

/** The queries that list each kind, and where SHOW CREATE has its statement. Its `sql_mode` is always second. */
const PROGRAMS = [
  {
    list: 'SELECT routine_type, routine_name FROM information_schema.routines WHERE routine_schema = DATABASE() ORDER BY 1',
    at: 2,
  },
  {
    list: "SELECT 'TRIGGER', trigger_name FROM information_schema.triggers WHERE trigger_schema = DATABASE() ORDER BY action_order",
    at: 2,
  },
  { list: "SELECT 'EVENT', event_name FROM information_schema.events WHERE event_schema = DATABASE()", at: 3 },
];

async function readObjects(connection: Connection, source: string) {
  const show = async (kind: string, object: string) =>
    (await connection.query(`SHOW CREATE ${kind} ${name(object)}`))[0] ?? [];
  const listed = await connection.query(
    'SELECT table_name, table_type FROM information_schema.tables WHERE table_schema = DATABASE()',
  );
  const stored = await connection.query(
    "SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = DATABASE() AND COALESCE(generation_expression, '') = ''",
  );
  const definitions: Recipe[] = [];
  const rows: string[] = [];
  for (const [table = '', type] of listed) {
    const [, create = '', , collation] = await show(type === 'VIEW' ? 'VIEW' : 'TABLE', table);
    definitions.push(collation ? [`SET collation_connection = ${mysqlLiteral(collation)}`, create] : [create]);
    const columns = stored.filter(([of]) => of === table).map(([, column = '']) => name(column));
    if (type !== 'VIEW')
      rows.push(`INSERT INTO ${name(table)} (${columns}) SELECT ${columns} FROM ${name(source)}.${name(table)}`);
  }
  const programs: Recipe[][] = [];
  for (const { list, at } of PROGRAMS) {
    const recipes: Recipe[] = [];
    for (const [kind = '', object = ''] of await connection.query(list)) {
      const shown = await show(kind, object);
      const [mode = '', create = '', collation = ''] = [shown[1], shown[at], shown[at + 2]];
      recipes.push([
        `SET SESSION sql_mode = ${mysqlLiteral(mode)}, collation_connection = ${mysqlLiteral(collation)}`,
        create,
        PLAIN_MODE,
      ]);
    }
    programs.push(recipes);
  }
  const [routines = [], ...afterRows] = programs;
  return { definitions: [...routines, ...definitions], rows, afterRows: afterRows.flat() };
}

/** A view or a default may need another object first, so what fails is tried again for as long as others succeed. */
async function makeAll(connection: Connection, recipes: Recipe[], rename: (sql: string) => string): Promise<void> {
  const failed: Recipe[] = [];
  let lastError: unknown;
  for (const recipe of recipes) {
    try {
      for (const sql of recipe) await connection.query(rename(sql));
    } catch (error) {
      failed.push(recipe);
      lastError = error;
    }
  }
  if (failed.length === 0) return;
  if (failed.length === recipes.length) throw lastError;
  await makeAll(connection, failed, rename);
}

/** Copies the connection's database under each name. */
export async function copyMysql(
  connection: Connection,
  source: string,
  names: string[],
  create: CreateDatabase,
): Promise<void> {
  await connection.query(`${PLAIN_MODE}, foreign_key_checks = 0`);
  const [[, createDatabase = ''] = []] = await connection.query(`SHOW CREATE DATABASE ${name(source)}`);
  const { definitions, rows, afterRows } = await readObjects(connection, source);
  for (const target of names) {
    const rename = (sql: string) => sql.replaceAll(`${name(source)}.\``, () => `${name(target)}.\``);
    await create(
      target,
      createDatabase.replace(name(source), () => name(target)),
    );
    await connection.query(`USE ${name(target)}`);
    await makeAll(connection, definitions, rename);
    for (const sql of rows) await connection.query(sql);
    await makeAll(connection, afterRows, rename);
  }
}
