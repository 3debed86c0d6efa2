// A server counts the work of its neighbours like the tests'. So here a client is one that comes from outside them all:
// to the server itself, or to a pooler in front of it.

import { FRESH_SESSIONS } from '../../plan/copies.ts';
import { readOfProcess } from '../../shared/processes/proc.ts';
import { overlapsAny } from '../../shared/work.ts';
import { commandsInside, healthCheckOf, isRoutine, NOTHING_CONNECTED, NOTHING_LOGGED_IN } from '../container/inside.ts';
import { OutsideClients } from '../container/outside-clients.ts';
import type { ContainerRef } from '../container/runtime.ts';
import { isOpenToOutside, listensToOutside, type Socket, socketsIn } from '../container/sockets.ts';
import { firstProcessOf, readSockets, readTraffic, readTrafficOf, type Traffic } from '../container/traffic.ts';
import { containerUseDetector } from '../container/use.ts';
import { withoutHealthCheck } from '../container/work-filter.ts';
import type { Database, DatabaseContext } from '../context.ts';
import type { UseDetector, WorkFilter } from '../provider.ts';
import { inspectAll } from './members.ts';

const NEIGHBOUR_DOUBT = 'its other services, or a health check, may be all that worked on it';

type Readings<T> = (T | undefined)[];

/** The server, and the neighbours that run and may use it. */
async function groupOf({ container, neighbours = [] }: Database, context: DatabaseContext): Promise<ContainerRef[]> {
  const related = neighbours
    .filter((each) => each.mayUseServer && each.role !== 'awaited')
    .map((each) => each.container);
  const found = await inspectAll(related, context);
  const running = related.filter(({ name }) => found?.get(name)?.State?.Status === 'running');
  return container ? [container, ...running] : [];
}

/** The connections that a member has accepted from none of the members, and that are open. */
function openFromOutside(tables: Socket[][]): number {
  const own = new Set(tables.flat().map(({ address }) => address.slice(-8)));
  const inbound = tables.flatMap((table) => {
    const listening = table.filter(listensToOutside).map(({ port }) => port);
    return table.filter((socket) => isOpenToOutside(socket) && listening.includes(socket.port));
  });
  // An IPv6 socket has an IPv4 address in its last eight digits.
  return inbound.filter(({ otherAddress }) => !own.has(otherAddress.slice(-8))).length;
}

const isComplete = <T>(readings: Readings<T>): readings is T[] => readings.every(Boolean);

/** As if the group were one container. A connection is made before it is accepted, so `later` gives those made. */
function asOne(earlier: Readings<Traffic>, later: Readings<Traffic>, tables: Readings<Socket[]>): Traffic | undefined {
  if (!isComplete(earlier) || !isComplete(later) || !isComplete(tables)) return undefined;
  const sum = (readings: Traffic[], key: 'accepted' | 'made') => readings.reduce((total, each) => total + each[key], 0);
  const established = openFromOutside(tables);
  return { accepted: sum(earlier, 'accepted'), made: sum(later, 'made'), established, segmentsFromOutside: 0 };
}

async function readGroup(group: ContainerRef[], context: DatabaseContext): Promise<Traffic | undefined> {
  const counters = () => Promise.all(group.map((container) => readTraffic(container, context)));
  const [earlier, later] = [await counters(), await counters()];
  return asOne(earlier, later, await Promise.all(group.map((container) => readSockets(container, context))));
}

/** A function for quick readings, if the group runs on this machine. The tables are slow, and seldom change. */
function quickReader(group: ContainerRef[]): (() => Traffic | undefined) | undefined {
  const pids = group.map(firstProcessOf);
  if (!isComplete(pids)) return undefined;
  const tableOf = (pid: number) => socketsIn(`${readOfProcess(pid, 'net/tcp')}\n${readOfProcess(pid, 'net/tcp6')}`);
  let last = { counts: '', tables: [] as Readings<Socket[]> };
  return () => {
    const [earlier, later] = [pids.map(readTrafficOf), pids.map(readTrafficOf)];
    const counts = later.map((each) => `${each?.accepted} ${each?.established}`).join();
    if (counts !== last.counts) last = { counts, tables: pids.map(tableOf) };
    return asOne(earlier, later, last.tables);
  };
}

/** Whether the tests may have worked through a command inside a container, which no network shows. */
async function hadCommandInside(group: ContainerRef[], since: number, context: DatabaseContext): Promise<boolean> {
  const hadCommand = async (container: ContainerRef) => {
    const [commands, healthCheck] = await Promise.all([
      commandsInside(container, since, context),
      healthCheckOf(container, context),
    ]);
    return commands.some((command) => !isRoutine(command, healthCheck));
  };
  return (await Promise.all(group.map(hadCommand))).includes(true);
}

export async function withoutNeighbours(database: Database, context: DatabaseContext): Promise<WorkFilter | undefined> {
  const group = await groupOf(database, context);
  if (group.length < 2) return withoutHealthCheck(database, context);
  const since = Date.now();
  const readQuickly = quickReader(group);
  const read = async () => (readQuickly ? readQuickly() : readGroup(group, context));
  const first = await read();
  // One reads the server's counters.
  const ourConnections = 1 + (database.plan.profile.fresh ? FRESH_SESSIONS : 0);
  const clients = first && OutsideClients.from(first, since, ourConnections);
  return {
    read: () => void (readQuickly && clients?.note(readQuickly(), Date.now())),
    readLast: async () => clients?.note(await read(), Date.now()),
    async apply(log) {
      const periods = clients?.periods();
      const work = log.work.filter(overlapsAny(periods ?? []));
      const whyEmpty = periods?.length === 0 ? NOTHING_CONNECTED : NOTHING_LOGGED_IN;
      const isSure = work.length === log.work.length || (periods && !(await hadCommandInside(group, since, context)));
      return { ...log, work, whyEmpty, doubt: isSure ? log.doubt : NEIGHBOUR_DOUBT };
    },
  };
}

interface Mark {
  time: number;
  ofServer: Awaited<ReturnType<typeof containerUseDetector.mark>>;
  group: ContainerRef[];
  traffic?: Traffic;
}

const fromOutside = ({ accepted, made }: Traffic) => accepted - made;

export const composeUseDetector: UseDetector<Mark> = {
  async mark(database, context) {
    const ofServer = await containerUseDetector.mark(database, context);
    const group = await groupOf(database, context);
    return {
      time: Date.now(),
      ofServer,
      group,
      traffic: group.length < 2 ? undefined : await readGroup(group, context),
    };
  },

  async since({ time, ofServer, group, traffic: before }, database, context) {
    if (group.length < 2) return containerUseDetector.since(ofServer, database, context);
    // Before the server is asked, which is a connection of ours.
    const after = await readGroup(group, context);
    const byServer = await containerUseDetector.since(ofServer, database, context);
    if (byServer.use === 'unused') return byServer;
    // Our own log-ins at set-up show whether clients from outside can be told at all.
    if (!before || !after || fromOutside(before) <= 0) return { use: 'unknown', why: NEIGHBOUR_DOUBT };
    if (fromOutside(after) > fromOutside(before)) return { use: 'used' };
    const isSure = before.established === 0 && !(await hadCommandInside(group, time, context));
    return isSure ? { use: 'unused', why: NOTHING_CONNECTED } : { use: 'unknown', why: NEIGHBOUR_DOUBT };
  },
};
