import { statSync } from 'node:fs';
import { nativeOf } from '../../engines/registry.ts';
import type { Database, DatabaseContext } from '../context.ts';
import type { UseDetector } from '../provider.ts';
import { askServer, countLogins, hadLoginSince, type LoginCounts } from '../server-logins.ts';
import { readLog } from './monitor.ts';

interface Mark {
  logins?: LoginCounts;
  logSize: number;
}

/** By the server's count, or else by its log. `undefined`: neither tells. */
async function hadLogin(
  mark: Mark,
  { plan, server }: Database,
  context: DatabaseContext,
): Promise<boolean | undefined> {
  if (mark.logins) return hadLoginSince(mark.logins, plan, context);
  const { loggedLogin } = nativeOf(plan.engine);
  if (!loggedLogin || !server) return undefined;
  if (loggedLogin.test(await readLog(server.logFile, mark.logSize))) return true;
  // Our own log-in shows whether the server logs them at all.
  await askServer(plan, context, async () => {});
  return loggedLogin.test(await readLog(server.logFile, mark.logSize)) ? false : undefined;
}

/** Nobody but the tests knows a native server, so a log-in is use. */
export const nativeUseDetector: UseDetector<Mark> = {
  async mark({ plan, server }, context) {
    const logins = await countLogins(plan, context);
    // After our log-in, so that it is not among the new lines.
    return { logins, logSize: (server && statSync(server.logFile, { throwIfNoEntry: false })?.size) ?? 0 };
  },

  async since(mark, database, context) {
    const { plan } = database;
    const wasUsed = await hadLogin(mark, database, context);
    if (wasUsed) return { use: 'used' };
    if (wasUsed === undefined) return { use: 'unknown', why: 'the server does not tell of its log-ins' };
    const older = await askServer(plan, context, (connection) => connection.query(nativeOf(plan.engine).otherClients));
    if (older?.length === 0) return { use: 'unused', why: 'nothing logged in to the server' };
    return { use: 'unknown', why: 'a connection from before the tests is still open' };
  },
};
