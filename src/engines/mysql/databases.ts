import type { Databases } from '../databases.ts';
import { mysqlLiteral, mysqlName } from './family.ts';

const MARK = /db-matrix [\da-f]+/;

export const databases: Databases = {
  /** MySQL has nothing but the name. */
  async identityOf(connection, name) {
    const names = (await connection.query('SHOW DATABASES')).flat();
    if (!names.some((each) => each === name || each === name.toLowerCase())) return undefined;
    const [[, create = ''] = []] = await connection.query(`SHOW CREATE DATABASE ${mysqlName(name)}`);
    return MARK.exec(create)?.[0] ?? '';
  },
  /** MariaDB has comments from 10.5 on. */
  async mark(connection, name, owner) {
    await connection.query(`ALTER DATABASE ${mysqlName(name)} COMMENT 'db-matrix ${owner}'`).catch(() => {});
  },
  async drop(connection, name) {
    // A test's open transaction would hold the drop up. Its session may have ended meanwhile.
    const sessions = await connection.query(
      `SELECT id FROM information_schema.processlist WHERE db = ${mysqlLiteral(name)} AND id <> CONNECTION_ID()`,
    );
    for (const [id] of sessions) await connection.query(`KILL ${id}`).catch(() => {});
    await connection.query('SET SESSION lock_wait_timeout = 30');
    await connection.query(`DROP DATABASE IF EXISTS ${mysqlName(name)}`);
  },
};
