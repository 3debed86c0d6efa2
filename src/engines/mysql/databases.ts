import { quoted } from '../../sql/quoting.ts';
import type { Databases } from '../databases.ts';
import { copyMysql } from './copy.ts';

const MARK = /db-matrix [\da-f]+/;

export const databases: Databases = {
  /** MySQL has nothing but the name. */
  async identityOf(connection, name) {
    const names = (await connection.query('SHOW DATABASES')).flat();
    if (!names.some((each) => each === name || each === name.toLowerCase())) return undefined;
    const [[, create = ''] = []] = await connection.query(`SHOW CREATE DATABASE ${quoted(name, '`')}`);
    return MARK.exec(create)?.[0] ?? '';
  },
  /** MariaDB has comments from 10.5 on. */
  async mark(connection, name, owner) {
    await connection.query(`ALTER DATABASE ${quoted(name, '`')} COMMENT 'db-matrix ${owner}'`).catch(() => {});
  },
  async drop(connection, name) {
    await connection.query('SET SESSION lock_wait_timeout = 30');
    await connection.query(`DROP DATABASE IF EXISTS ${quoted(name, '`')}`);
  },
  copy: copyMysql,
};
