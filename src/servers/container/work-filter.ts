// The server counts a health check's work like any other. The container's network shows when there was a real client.

import { FRESH_SESSIONS } from '../../plan/copies.ts';
import { overlapsAny, type Period, type WorkLog } from '../../shared/work.ts';
import type { Database, DatabaseContext } from '../context.ts';
import type { WorkFilter } from '../provider.ts';
import {
  commandsInside,
  HEALTH_CHECK_DOUBT,
  healthCheckOf,
  isRoutine,
  NOTHING_CONNECTED,
  NOTHING_LOGGED_IN,
} from './inside.ts';
import { OutsideClients } from './outside-clients.ts';
import { firstProcessOf, readTraffic, readTrafficOf } from './traffic.ts';

export async function withoutHealthCheck(
  { container, plan }: Database,
  context: DatabaseContext,
): Promise<WorkFilter | undefined> {
  if (!container) return undefined;
  const since = Date.now();
  const pid = firstProcessOf(container);
  const read = async () => (pid ? readTrafficOf(pid) : readTraffic(container, context));
  const first = await read();
  // One reads the server's counters.
  const ourConnections = 1 + (plan.profile.fresh ? FRESH_SESSIONS : 0);
  const clients = first && OutsideClients.from(first, since, ourConnections);

  const keepOnly = async (periods: Period[] | undefined, log: WorkLog): Promise<WorkLog> => {
    const work = log.work.filter(overlapsAny(periods ?? []));
    if (work.length === log.work.length) return log;
    const healthCheck = await healthCheckOf(container, context);
    if (healthCheck.length === 0) return log;
    const commands = periods && (await commandsInside(container, since, context));
    const isHealthChecks = commands?.every((command) => isRoutine(command, healthCheck));
    return { ...log, work, doubt: isHealthChecks ? undefined : HEALTH_CHECK_DOUBT };
  };

  return {
    // Asking the runtime would take too long, so a container on another machine is read only at the end.
    read: () => void (pid && clients?.note(readTrafficOf(pid), Date.now())),
    readLast: async () => clients?.note(await read(), Date.now()),
    async apply(log) {
      const periods = clients?.periods();
      const whyEmpty = periods && (periods.length > 0 ? NOTHING_LOGGED_IN : NOTHING_CONNECTED);
      return keepOnly(periods, { ...log, whyEmpty: whyEmpty ?? log.whyEmpty });
    },
  };
}
