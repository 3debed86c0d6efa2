import type { ScriptClient } from '../../../sql/scripts/session.ts';
import type { PostgresConnection } from '../client.ts';
import { readPsqlScript } from './read.ts';
import { PsqlSession } from './session.ts';

export const scriptClient: ScriptClient = {
  backslashEscapes: false,
  read: readPsqlScript,
  runner: (context) => ({ openSession: (connection) => new PsqlSession(connection as PostgresConnection, context) }),
};
