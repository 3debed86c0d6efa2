// A template passes on all that is in the database. What the server keeps about the database is put back by hand.

import type { Connection } from '../../sql/connection.ts';
import { identifier, literal } from '../../sql/quoting.ts';
import { majorVersionOf } from '../../sql/version.ts';
import type { Admin, Templates } from '../templates.ts';
import { makeOwnDatabase, OWN_DATABASE } from './own-database.ts';
import { restOfServer } from './rest-of-server.ts';
import { byFileCopy } from './server.ts';

interface Details {
  /** Options of CREATE DATABASE. */
  options: string;
  /** Each statement is the text before a copy's name, and the text after it. */
  statements: [string, string][];
  /** What ALTER DATABASE … SET has stored, as a role and an array in SQL. */
  settings: string[];
}

const oidOf = (database: string) => `(SELECT oid FROM pg_database WHERE datname = ${literal(database)})`;

/** None where the database has the rights that every new one has. */
async function grantsOn(connection: Connection, database: string, owner: string): Promise<Details['statements']> {
  const from = `FROM pg_database WHERE oid = ${oidOf(database)} AND datacl IS NOT NULL`;
  if ((await connection.query(`SELECT 1 ${from}`)).length === 0) return [];
  const grants = await connection.query(`
    SELECT privilege_type, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE quote_ident(pg_get_userbyid(grantee)) END,
      CASE WHEN is_grantable THEN ' WITH GRANT OPTION' ELSE '' END
    FROM aclexplode((SELECT datacl ${from}))`);
  return [
    ['REVOKE ALL ON DATABASE', `FROM PUBLIC, ${identifier(owner)}`],
    ...grants.map(([right, role, option]): [string, string] => [`GRANT ${right} ON DATABASE`, `TO ${role}${option}`]),
  ];
}

async function describe(connection: Connection, database: string) {
  const [[owner = '', limit, comment, bytes, isSuperuser] = []] = await connection.query(`
    SELECT pg_get_userbyid(datdba), datconnlimit, quote_nullable(shobj_description(oid, 'pg_database')),
      pg_database_size(oid), current_setting('is_superuser')
    FROM pg_database WHERE oid = ${oidOf(database)}`);
  const stored = await connection.query(
    `SELECT format('%s, %L', setrole, setconfig) FROM pg_db_role_setting WHERE setdatabase = ${oidOf(database)}`,
  );
  const statements = await grantsOn(connection, database, owner);
  if (comment !== 'NULL') statements.push(['COMMENT ON DATABASE', `IS ${comment}`]);
  if (isSuperuser === 'on') {
    const options = ` OWNER ${identifier(owner)} CONNECTION LIMIT ${limit}`;
    return { bytes: Number(bytes), losses: [], details: { options, statements, settings: stored.flat() } };
  }
  const losses = stored.length > 0 ? ['what ALTER DATABASE … SET has stored, which only a superuser can copy'] : [];
  return { bytes: Number(bytes), losses, details: { options: '', statements, settings: [] } };
}

/** A database can be copied only while nobody is in it. On a server of ours, whoever is there has to leave. */
async function withoutVisitors({ connection, isOwnServer }: Admin, database: string, work: () => Promise<void>) {
  const visitors = `FROM pg_stat_activity WHERE datid = ${oidOf(database)} AND pid <> pg_backend_pid()`;
  if (!isOwnServer || (await connection.query(`SELECT 1 ${visitors}`)).length === 0) return work();
  await connection.query(`ALTER DATABASE ${identifier(database)} ALLOW_CONNECTIONS false`);
  try {
    await connection.query(`SELECT pg_terminate_backend(pid) ${visitors}`);
    await work();
  } finally {
    await connection.query(`ALTER DATABASE ${identifier(database)} ALLOW_CONNECTIONS true`);
  }
}

function copyStatement(connection: Connection, source: string, name: string): string {
  return `CREATE DATABASE ${identifier(name)} TEMPLATE ${identifier(source)}${byFileCopy(majorVersionOf(connection))}`;
}

export const templates: Templates<Details> = {
  async logIn({ database, isOwnServer, isBesideTests, open }) {
    if (!isOwnServer) return open(database);
    const connection = await open('postgres');
    if (!isBesideTests && database !== 'postgres') return connection;
    await makeOwnDatabase(connection);
    await connection.close();
    return open(OWN_DATABASE);
  },

  async take(admin, source, name) {
    const { connection, isOwnServer } = admin;
    const description = await describe(connection, source);
    // IS_TEMPLATE keeps it out of most lists. Elsewhere it would let other users copy it, and stop us from dropping it.
    const statement = `${copyStatement(connection, source, name)} ALLOW_CONNECTIONS false IS_TEMPLATE ${isOwnServer}`;
    await withoutVisitors(admin, source, () => admin.create(name, statement));
    return { name, source, ...description };
  },

  async copy({ connection, create }, { name: template, details }, name) {
    await create(name, copyStatement(connection, template, name) + details.options);
    const statements = [
      ...details.statements.map(([before, after]) => `${before} ${identifier(name)} ${after}`),
      ...details.settings.map((row) => `INSERT INTO pg_db_role_setting VALUES (${oidOf(name)}, ${row})`),
    ];
    if (statements.length > 0) await connection.query(statements.join('; '));
  },

  restOfServer,
};
