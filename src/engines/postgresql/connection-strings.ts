import {
  type AdoNetKeywords,
  type ConnectionStrings,
  type Destination,
  serverUrl,
} from '../../sql/connection-strings.ts';
import { keywordString, libpqVariables, withoutProfile } from './libpq.ts';
import { libpqParameters } from './parameters.ts';

function npgsql(destination: Destination): AdoNetKeywords {
  const { host, port, database, username, password } = destination;
  const parameters = libpqParameters(destination);
  return {
    Host: host,
    Port: port,
    Database: database,
    Username: username,
    Password: password,
    'SSL Mode': parameters.get('sslmode')?.replace('-', ''),
    'Root Certificate': parameters.get('sslrootcert'),
    Options: parameters.get('options'),
  };
}

/** SQLAlchemy hands each parameter to its driver, and these two refuse libpq's. */
const [ASYNCPG, PG8000] = ['+asyncpg', '+pg8000'];

function url(scheme: string, destination: Destination): string {
  const parameters = libpqParameters(destination);
  if (destination.caFile && [ASYNCPG, PG8000].some((driver) => scheme.endsWith(driver))) {
    parameters.delete('sslmode');
    parameters.delete('sslrootcert');
    // It takes the CA from PGSSLROOTCERT.
    if (scheme.endsWith(ASYNCPG)) parameters.set('ssl', 'verify-full');
  }
  return serverUrl(scheme, destination, parameters);
}

export const connectionStrings: ConnectionStrings = {
  scheme: 'postgresql',
  url,
  verifiesUnder: (scheme) => !scheme.endsWith(PG8000),
  goDsn: keywordString,
  adoNet: npgsql,
  clientVariables: { of: libpqVariables, withoutProfile },
};
