// MySQL cannot copy a database, nor close one to its clients. So a template's definitions are text that we keep, and
// only its rows are on the server, in a database that has no trigger or event to change them.

import type { Connection } from '../../sql/connection.ts';
import type { Template, Templates } from '../templates.ts';
import { mysqlName } from './family.ts';
import { type Grant, readGrants } from './grants.ts';
import {
  type DatabaseObject,
  PLAIN_MODE,
  readRoutines,
  readTables,
  readTriggersAndEvents,
  readViews,
  type Table,
} from './objects.ts';
import { namesDatabaseInString, type Source, withDatabaseRenamed } from './rename.ts';

interface Details {
  createDatabase: string;
  tables: Table[];
  routinesAndViews: DatabaseObject[];
  /** They come after the rows, which must not set them off. */
  triggersAndEvents: DatabaseObject[];
  grants: Grant[];
}

type MysqlTemplate = Template<Details>;

/** A session in a database would be ended as that is dropped. */
const LEAVE_DATABASE = 'USE information_schema';

function sourceOf(name: string, { tables, routinesAndViews, triggersAndEvents }: Details): Source {
  const objects = [...tables, ...routinesAndViews, ...triggersAndEvents];
  return { name, objects: new Set(objects.map((object) => object.name.toLowerCase())) };
}

/** A view or a default may need another object first, so what fails is tried again for as long as others succeed. */
async function makeAll(
  connection: Connection,
  objects: DatabaseObject[],
  source: Source,
  target: string,
): Promise<void> {
  const failed: DatabaseObject[] = [];
  let lastError: unknown;
  for (const object of objects) {
    try {
      for (const sql of object.statements) await connection.query(withDatabaseRenamed(sql, source, target));
    } catch (error) {
      failed.push(object);
      lastError = error;
    }
  }
  if (failed.length === 0) return;
  if (failed.length === objects.length) throw lastError;
  await makeAll(connection, failed, source, target);
}

async function copyRows(connection: Connection, tables: Table[], from: string): Promise<void> {
  for (const { name, columns } of tables.filter(({ hasRows }) => hasRows)) {
    const table = mysqlName(name);
    await connection.query(`INSERT INTO ${table} (${columns}) SELECT ${columns} FROM ${mysqlName(from)}.${table}`);
  }
}

function createStatement({ source, details }: MysqlTemplate, name: string): string {
  return details.createDatabase.replace(mysqlName(source), () => mysqlName(name));
}

async function hasHistory(connection: Connection, { name }: Table): Promise<boolean> {
  const table = mysqlName(name);
  const query = `SELECT (SELECT COUNT(*) FROM ${table} FOR SYSTEM_TIME ALL) > (SELECT COUNT(*) FROM ${table})`;
  return (await connection.query(query))[0]?.[0] === '1';
}

async function lossesOf(connection: Connection, source: Source, details: Details): Promise<string[]> {
  const losses: string[] = [];
  for (const table of details.tables.filter(({ isVersioned }) => isVersioned)) {
    if (await hasHistory(connection, table)) losses.push(`the history of the system-versioned table ${table.name}`);
  }
  for (const { kind, name, statements } of [...details.routinesAndViews, ...details.triggersAndEvents]) {
    if (!statements.some((sql) => namesDatabaseInString(sql, source))) continue;
    losses.push(`a ${kind.toLowerCase()} ${name} of their own: a string in it names ${source.name}, and stays so`);
  }
  return losses;
}

async function describe(connection: Connection, source: string, isOwnServer: boolean) {
  await connection.query(`USE ${mysqlName(source)}`);
  const [[, createDatabase = ''] = []] = await connection.query(`SHOW CREATE DATABASE ${mysqlName(source)}`);
  const grants = await readGrants(connection, source);
  const details: Details = {
    createDatabase,
    tables: await readTables(connection),
    routinesAndViews: [...(await readRoutines(connection)), ...(await readViews(connection))],
    triggersAndEvents: await readTriggersAndEvents(connection),
    // A grant outlasts its database, so none is made on a server that outlasts the set-up.
    grants: isOwnServer ? grants : [],
  };
  const losses = await lossesOf(connection, sourceOf(source, details), details);
  if (!isOwnServer) losses.push(...new Set(grants.map(({ grantee }) => `the grants to ${grantee}`)));
  const [[bytes] = []] = await connection.query(
    'SELECT COALESCE(SUM(data_length + index_length), 0) FROM information_schema.tables WHERE table_schema = DATABASE()',
  );
  return { details, losses, bytes: Number(bytes) };
}

export const templates: Templates<Details> = {
  async logIn({ open }) {
    const connection = await open('');
    await connection.query(`${PLAIN_MODE}, foreign_key_checks = 0`);
    return connection;
  },

  async take({ connection, create, isOwnServer }, source, name) {
    const template = { name, source, ...(await describe(connection, source, isOwnServer)) };
    const withRows = template.details.tables.filter(({ hasRows }) => hasRows);
    await create(name, createStatement(template, name));
    await connection.query(`USE ${mysqlName(name)}`);
    await makeAll(connection, withRows, sourceOf(source, template.details), name);
    await copyRows(connection, withRows, source);
    await connection.query(LEAVE_DATABASE);
    return template;
  },

  async copy({ connection, create }, template, name) {
    const { tables, routinesAndViews, triggersAndEvents, grants } = template.details;
    const source = sourceOf(template.source, template.details);
    await create(name, createStatement(template, name));
    await connection.query(`USE ${mysqlName(name)}`);
    await makeAll(connection, [...tables, ...routinesAndViews], source, name);
    await copyRows(connection, tables, template.name);
    await makeAll(connection, triggersAndEvents, source, name);
    for (const { before, after } of grants) await connection.query(before + mysqlName(name) + after);
    await connection.query(LEAVE_DATABASE);
  },
};
