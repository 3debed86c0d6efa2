import { identifier, literal } from '../../sql/quoting.ts';
import type { Databases } from '../databases.ts';

export const databases: Databases = {
  async identityOf(connection, name) {
    const [[created] = []] = await connection.query(
      `SELECT create_date FROM sys.databases WHERE name = N${literal(name)}`,
    );
    return created;
  },
  async drop(connection, name) {
    await connection.query(`DROP DATABASE IF EXISTS ${identifier(name)}`);
  },
};
