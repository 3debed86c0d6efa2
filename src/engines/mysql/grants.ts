// The rights that accounts have on a database, or on something in it.

import type { Connection } from '../../sql/connection.ts';
import { mysqlLiteral, mysqlName } from './family.ts';

/** A GRANT statement, as the text before the database's name and the text after it. */
export interface Grant {
  before: string;
  after: string;
  /** As the server writes it: `'user'@'host'`. */
  grantee: string;
}

/** Each row: the grantee, the right, whether it may be passed on, the kind of object, its name, and a column. */
function queriesOf(database: string): string[] {
  const name = mysqlLiteral(database);
  const right = 'SELECT grantee, privilege_type, is_grantable';
  return [
    // A grant on a whole database names it by a pattern.
    `${right}, '', '', '' FROM information_schema.schema_privileges WHERE REPLACE(table_schema, '\\\\', '') = ${name}`,
    `${right}, '', table_name, '' FROM information_schema.table_privileges WHERE table_schema = ${name}`,
    `${right}, '', table_name, column_name FROM information_schema.column_privileges WHERE table_schema = ${name}`,
    `SELECT CONCAT(QUOTE(User), '@', QUOTE(Host)), REPLACE(Proc_priv, 'Grant', 'GRANT OPTION'), 'NO', Routine_type, Routine_name, ''
      FROM mysql.procs_priv WHERE Db = ${name}`,
  ];
}

function grantOf([grantee = '', right, isGrantable, kind, object, column]: string[]): Grant {
  const onColumn = column ? ` (${mysqlName(column)})` : '';
  const option = isGrantable === 'YES' ? ' WITH GRANT OPTION' : '';
  // MariaDB gives a role an empty host, and takes it only without one.
  const account = grantee.replace(/@''$/, '');
  return {
    before: `GRANT ${right}${onColumn} ON ${kind} `,
    after: `.${object ? mysqlName(object) : '*'} TO ${account}${option}`,
    grantee,
  };
}

/** Those of the connection's own user are left out, since it has every right on what it may make. */
export async function readGrants(connection: Connection, database: string): Promise<Grant[]> {
  const [[user = ''] = []] = await connection.query('SELECT CURRENT_USER()');
  const grants: Grant[] = [];
  for (const query of queriesOf(database)) {
    // A user who may not read a list has no grants in it to pass on.
    const rows = await connection.query(query).catch(() => []);
    grants.push(...rows.map(grantOf));
  }
  return grants.filter(({ grantee }) => grantee.replaceAll("'", '') !== user);
}
