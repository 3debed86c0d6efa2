// Learns what a server of ours does and when, from its own counters. Nothing stands between it and its clients.

import type { Meter } from '../engines/meter.ts';
import { ENGINES } from '../engines/registry.ts';
import { isOwnServer, type Plan } from '../plan/plan.ts';
import { timeLimit, unlessAborted } from '../shared/async.ts';
import { messageOf } from '../shared/errors/errors.ts';
import { SECOND } from '../shared/time.ts';
import { type Work, type WorkLog, withoutOwnWork } from '../shared/work.ts';
import { openClient } from './client.ts';
import type { Database, DatabaseContext } from './context.ts';
import { providerOf } from './providers.ts';

/** A server that does not answer within this time is given up. */
const LIMIT = 10 * SECOND;

export interface WorkCounter {
  /** Whether anything is new. Never throws: once the connection is lost, the rest is a gap. */
  read(): Promise<boolean>;
  /** `ownWork` is what our other sessions have added to the counters meanwhile. */
  finish(ownWork: Work[]): Promise<WorkLog>;
}

export function mayCountWork({ engine, source }: Plan): boolean {
  return isOwnServer(source) && !!ENGINES[engine].meter;
}

/** `undefined` where the server does not count its work, or does not let us ask. */
export async function startWorkCounter(database: Database, context: DatabaseContext): Promise<WorkCounter | undefined> {
  const { plan } = database;
  const description = ENGINES[plan.engine].meter;
  if (!description || !mayCountWork(plan)) return undefined;
  const client = await openClient(plan, context);
  const open = (name: string) => client.open({ ...plan.connection, database: name });
  const inTime = <T>(work: Promise<T>) => unlessAborted(AbortSignal.any([context.signal, timeLimit(LIMIT)]), work);

  let meter: Meter | undefined;
  try {
    meter = await inTime(description.start(plan.connection.database || plan.connection.username, open));
  } catch (error) {
    context.log.debug(`The work of "${plan.profile.name}" cannot be counted: ${messageOf(error)}`);
  }
  if (!meter) {
    await client.dispose();
    return undefined;
  }
  const started = meter;
  // After our log-in, so that it is not among the new connections.
  const filter = await providerOf(plan).filterWork?.(database, context);
  let readUntil = Date.now();
  let isLost = false;
  const unlessLost = async <T>(ask: () => Promise<T>) => {
    const asked = Date.now();
    try {
      const answer = isLost ? undefined : await inTime(ask());
      if (!isLost) readUntil = asked;
      return answer;
    } catch {
      isLost = true;
      return undefined;
    }
  };

  return {
    async read() {
      const known = started.noted.length;
      await unlessLost(() => started.read());
      filter?.read();
      return started.noted.length > known;
    },
    async finish(ownWork) {
      await filter?.readLast();
      const counted = (await unlessLost(() => started.finish())) ?? started.noted;
      const work = withoutOwnWork(counted, ownWork);
      await client.dispose();
      const gaps = isLost ? [{ from: readUntil, to: Date.now() }] : [];
      const log = { unit: description.unit, work, gaps, whyEmpty: 'nothing logged in to the server' };
      return filter ? filter.apply(log) : log;
    },
  };
}
