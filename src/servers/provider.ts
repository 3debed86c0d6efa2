import type { Plan } from '../plan/plan.ts';
import type { Failure } from '../shared/errors/errors.ts';
import type { Settings } from '../shared/settings.ts';
import type { WorkLog } from '../shared/work.ts';
import type { Connection, SqlClient } from '../sql/connection.ts';
import type { Database, DatabaseContext } from './context.ts';

/** What a provider may use between a server's start and the log-in of the profile's user. */
export interface Startup {
  context: DatabaseContext;
  client(): Promise<SqlClient>;
  /** Repeats `attempt` until it succeeds, within the time that the database has to get ready. */
  untilItWorks<T>(attempt: () => Promise<T>): Promise<T>;
}

/** A database that exists, but that nobody has logged in to yet. */
export interface Started {
  database: Database;
  /** The same server as before is to be emptied. */
  isReset?: boolean;
  /** There is nothing to log in to, or no reason to. */
  skipsLogin?: boolean;
  beforeLogin?(startup: Startup): Promise<void>;
  beforeInit?(connection: Connection): Promise<void>;
}

/** How to wait for the log-in, and what to say if it does not come. */
export interface LoginRules {
  /** Unless `timeout` is set. */
  seconds: number;
  /** The milliseconds between the first attempts, where a server is ready very soon. */
  firstPause?: number;
  /** The failure to report at once, if trying again after this error is useless or harmful. */
  finalFailure?(error: unknown): Failure | undefined;
  timedOut(seconds: number, lastError: string): Failure;
}

/** What a server that we run can tell about itself. */
export interface Monitor {
  /** How it ended, such as `ran out of memory`; `undefined` while it runs, or if that cannot be learnt. */
  causeOfDeath(database: Database, signal: AbortSignal): Promise<string | undefined>;
  /** What to do, if the log of a start that has failed shows it. */
  remedyFor?(log: string): string | undefined;
  /** Its last lines; with `since`, only those after that moment, as `Date.now()` counts. */
  log(database: Database, lines: number, signal: AbortSignal, since?: number): Promise<string>;
}

/** What a database shows of its use since a mark. `why` is a clause for the user. */
export type DetectedUse = { use: 'used' } | { use: 'unused' | 'unknown'; why: string };

/** Tells whether a database has been used, with nothing between it and its users. A mark is plain data. */
export interface UseDetector<Mark = unknown> {
  mark(database: Database, context: DatabaseContext): Promise<Mark>;
  since(mark: Mark, database: Database, context: DatabaseContext): Promise<DetectedUse>;
}

/** Takes out of a server's work what its surroundings have done by themselves. It reads along with the counters. */
export interface WorkFilter {
  read(): void;
  readLast(): Promise<void>;
  apply(log: WorkLog): Promise<WorkLog>;
}

/** One source of databases. It stops what it has started through the steps that it puts on the undo log. */
export interface Provider {
  /** Gets what `start` will need into the store. A background process could not reach GitHub's cache for it. */
  fetchAhead?(plan: Plan, context: DatabaseContext): Promise<void>;
  start(plan: Plan, context: DatabaseContext): Promise<Started>;
  /** Takes away all that has been done to a database since `start`. `wanted` is the plan that `start` was given. */
  reset(wanted: Plan, database: Database, context: DatabaseContext): Promise<Started>;
  loginRules(plan: Plan): LoginRules;
  /** Why `init` and `reset` must leave the database alone, as the remedy to show. */
  protection?(settings: Settings): string | undefined;
  /** Whether the database is there for these tests alone. */
  isDisposable(plan: Plan, settings: Settings): boolean;
  /** The database runs inside the tests' own process, so there is nothing to start in the background. */
  isInProcess?: boolean;
  monitor?: Monitor;
  /** For a database whose work is not counted. Unset: others use it too, so it cannot tell about our tests. */
  useDetector?: UseDetector;
  filterWork?(database: Database, context: DatabaseContext): Promise<WorkFilter | undefined>;
  /** Whether it can start while the tests of these other plans run, without their noticing. */
  mayStartBeside?(plan: Plan, running: Plan[]): boolean;
}
