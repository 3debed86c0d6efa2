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

export const connectionStrings: ConnectionStrings = {
  scheme: 'postgresql',
  url: (scheme, destination) => serverUrl(scheme, destination, libpqParameters(destination)),
  goDsn: keywordString,
  adoNet: npgsql,
  clientVariables: { of: libpqVariables, withoutProfile },
};
