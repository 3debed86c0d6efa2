import { identifier, literal } from '../../sql/quoting.ts';
import { majorVersionOf } from '../../sql/version.ts';
import type { Databases } from '../databases.ts';

/** What also holds for a server that only speaks the protocol. */
export const databasesOfProtocol: Databases = {
  async identityOf(connection, name) {
    const [[oid] = []] = await connection.query(`SELECT oid FROM pg_database WHERE datname = ${literal(name)}`);
    return oid;
  },
  async drop(connection, name) {
    await connection.query(`DROP DATABASE IF EXISTS ${identifier(name)}`);
  },
};

export const databases: Databases = {
  ...databasesOfProtocol,
  async drop(connection, name) {
    // A test's pool may still be connected.
    const force = majorVersionOf(connection) >= 13 ? ' WITH (FORCE)' : '';
    await connection.query(`DROP DATABASE IF EXISTS ${identifier(name)}${force}`);
  },
};
