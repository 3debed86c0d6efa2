import { authorityOf, type ConnectionStrings, queryOf } from '../../sql/connection-strings.ts';

export const connectionStrings: ConnectionStrings = {
  /** For go-mssqldb, to which the path of a URL is an instance. */
  goDsn(destination) {
    const { url, database } = destination;
    const parameters = new Map(database ? [['database', database]] : []);
    for (const name of ['encrypt', 'trustservercertificate']) {
      const value = url.parameters?.get(name);
      if (value) parameters.set(name, value);
    }
    return `sqlserver://${authorityOf(destination)}${queryOf(parameters)}`;
  },
  adoNet: ({ host, port, database, username, password, url }) => ({
    Server: `${host},${port}`,
    Database: database,
    'User ID': username,
    Password: password,
    Encrypt: url.parameters?.get('encrypt'),
    TrustServerCertificate: url.parameters?.get('trustservercertificate'),
  }),
};
