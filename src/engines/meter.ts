import type { Period, Work, WorkUnit } from '../shared/work.ts';
import type { Connection } from '../sql/connection.ts';

/** Reads a server's own counters again and again, on one connection that lasts. Its own reading is not counted. */
export interface Meter {
  /** Notes what the clients have done since the last reading. */
  read(): Promise<void>;
  /** Reads a last time, and gives all that has been noted. */
  finish(): Promise<Work[]>;
  /** What has been noted so far, for when the connection is lost. */
  noted: Work[];
}

export interface MeterDescription {
  unit: WorkUnit;
  /**
   * `database` is the tests' own, in which no connection of ours may stay. `open` logs in to any, as the profile's user.
   * `undefined`: this server does not count, or not for this user.
   */
  start(database: string, open: (database: string) => Promise<Connection>): Promise<Meter | undefined>;
  /** Its last cell grows by one for each unit of work of the connection that asks. */
  ownWorkQuery: string;
  /** All that a session has added to the counters. Unset: the meter leaves out the sessions that make copies by itself. */
  countOwnWork?(connection: Connection): Promise<number>;
}

/** A reading, with the moment at which it was asked for and the one at which it was answered. */
export type Timed<Reading> = Reading & Period;

export async function timed<Reading>(read: () => Promise<Reading>): Promise<Timed<Reading>> {
  const from = Date.now();
  return { ...(await read()), from, to: Date.now() };
}

/** When anything happened that is in one reading and not in the one before. */
export function between(earlier: Period, later: Period): Period {
  return { from: earlier.from, to: later.to };
}
