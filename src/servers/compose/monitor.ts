import { containerLog, containerMonitor } from '../container/health.ts';
import type { Database } from '../context.ts';
import type { Monitor } from '../provider.ts';
import { inspectAll, untimelyEnd } from './members.ts';

async function lossOfNeighbour({ neighbours = [] }: Database, signal: AbortSignal): Promise<string | undefined> {
  const found = await inspectAll(
    neighbours.map(({ container }) => container),
    { signal },
  );
  if (!found) return undefined;
  for (const neighbour of neighbours) {
    const end = untimelyEnd(neighbour, found.get(neighbour.container.name));
    if (end) return `lost the service "${neighbour.service}" (it ${end})`;
  }
  return undefined;
}

/** The server's log, and then that of each other service, with its name ahead of each line. */
async function logOfAll(database: Database, lines: number, signal: AbortSignal, since?: number): Promise<string> {
  const ofNeighbours = (database.neighbours ?? []).map(async ({ service, container }) => {
    const log = await containerLog(container, lines, signal, since);
    return log.replace(/^(?=.)/gm, () => `${service}: `);
  });
  const logs = await Promise.all([containerMonitor.log(database, lines, signal, since), ...ofNeighbours]);
  return logs.filter(Boolean).join('\n');
}

export function remedyForLog(log: string): string | undefined {
  if (!/read-only file system/i.test(log)) return undefined;
  return "A set-up may only read the host's files. Give the service a named volume for what it writes.";
}

export const composeMonitor: Monitor = {
  causeOfDeath: async (database, signal) =>
    (await containerMonitor.causeOfDeath(database, signal)) ?? lossOfNeighbour(database, signal),
  remedyFor: remedyForLog,
  log: logOfAll,
};
