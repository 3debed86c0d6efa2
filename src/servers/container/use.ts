import type { Database, DatabaseContext } from '../context.ts';
import type { DetectedUse, UseDetector } from '../provider.ts';
import { countLogins, hadLoginSince, hadOtherLogins, type LoginCounts } from '../server-logins.ts';
import {
  commandsInside,
  HEALTH_CHECK_DOUBT,
  healthCheckOf,
  isRoutine,
  NOTHING_CONNECTED,
  NOTHING_LOGGED_IN,
} from './inside.ts';
import { hadOutsideClient, readTraffic, type Traffic } from './traffic.ts';

interface Mark {
  time: number;
  traffic?: Traffic;
  logins?: LoginCounts;
}

async function judgeOutsideClient(mark: Mark, { plan }: Database, context: DatabaseContext): Promise<DetectedUse> {
  if ((await hadLoginSince(mark.logins, plan, context)) !== false) return { use: 'used' };
  return { use: 'unused', why: NOTHING_LOGGED_IN };
}

/** The server counts a health check's log-ins like any other. */
function judgeLoginsAlone(healthCheck: string[]): DetectedUse {
  if (healthCheck.length === 0) return { use: 'used' };
  return { use: 'unknown', why: HEALTH_CHECK_DOUBT };
}

/**
 * The container's network counters show a client, and ignore health checks. Where the server counts its log-ins,
 * those rule out a client that only probed the port or was refused.
 */
export const containerUseDetector: UseDetector<Mark> = {
  async mark({ plan, container }, context) {
    if (!container) return { time: Date.now() };
    const logins = await countLogins(plan, context);
    // After our log-in, so that it is not among the new connections.
    const traffic = await readTraffic(container, context);
    return { time: Date.now(), logins, traffic };
  },

  async since(mark, database, context) {
    const { plan, container } = database;
    if (!container) return { use: 'unknown', why: 'its container is not known' };
    const hadClient = hadOutsideClient(mark.traffic, await readTraffic(container, context));
    if (hadClient) return judgeOutsideClient(mark, database, context);

    const hadLogins = hadOtherLogins(mark.logins, await countLogins(plan, context), 1);
    if (hadClient === undefined) {
      if (hadLogins) return judgeLoginsAlone(await healthCheckOf(container, context));
      // With the counters unread, only a new log-in could have been use. With them, there was traffic without one.
      if (hadLogins === false && !mark.traffic) return { use: 'unused', why: 'nothing logged in to the server' };
      return { use: 'unknown', why: "the container's network counters do not show whether a client worked on it" };
    }
    const untouched: DetectedUse = { use: 'unused', why: NOTHING_CONNECTED };
    if (hadLogins === false) return untouched;
    const [commands, healthCheck] = await Promise.all([
      commandsInside(container, mark.time, context),
      healthCheckOf(container, context),
    ]);
    if (commands.every((command) => isRoutine(command, healthCheck))) return untouched;
    if (hadLogins) return judgeLoginsAlone(healthCheck);
    return { use: 'unknown', why: 'a command ran inside its container' };
  },
};
