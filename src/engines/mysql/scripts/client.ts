import { messageOf } from '../../../shared/errors/errors.ts';
import type { ScriptClient } from '../../../sql/scripts/session.ts';
import type { MysqlConnection } from '../client.ts';
import { readMysqlScript } from './read.ts';
import { type MysqlContext, MysqlSession, makeDefiners } from './session.ts';

async function finish(context: MysqlContext): Promise<void> {
  try {
    await makeDefiners(context);
  } catch (error) {
    context.log.warn(`The definers that the scripts name could not be made: ${messageOf(error)}`, {
      remedy: 'Take the DEFINER clauses out, or make these users in a script.',
    });
  }
}

export const scriptClient: ScriptClient = {
  backslashEscapes: true,
  read: readMysqlScript,
  runner(shared) {
    const context: MysqlContext = { ...shared, definers: new Map() };
    return {
      openSession: (connection, state) => new MysqlSession(connection as MysqlConnection, context, state),
      finish: () => finish(context),
    };
  },
};
