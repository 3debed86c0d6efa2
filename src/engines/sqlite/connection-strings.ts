import path from 'node:path';
import type { ConnectionStrings, Destination } from '../../sql/connection-strings.ts';

function fileOf({ url, database }: Destination): string {
  return url.inMemory ? ':memory:' : database.replaceAll(path.sep, '/');
}

export const connectionStrings: ConnectionStrings = {
  ownScheme: 'file',
  url(scheme, destination) {
    // Prisma's "file:" and Rails's "sqlite3:" are followed by the path itself. Python's URLs have an empty host first.
    const separator = ['file', 'sqlite3'].includes(scheme) ? ':' : ':///';
    return scheme + separator + fileOf(destination);
  },
  goDsn: fileOf,
  adoNet: (destination) => ({ 'Data Source': fileOf(destination) }),
};
