// PostgreSQL counts transactions for each database, but a session hands in its count up to 10 s late, or as it ends.
// The list of sessions shows at once when one is at work. So the list gives the time, and the counters give the number.

import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '../../shared/time.ts';
import type { Period, Work } from '../../shared/work.ts';
import type { Connection } from '../../sql/connection.ts';
import { majorVersionOf } from '../../sql/version.ts';
import { between, type Meter, type MeterDescription, type Timed, timed } from '../meter.ts';
import { OWN_PREFIX } from '../templates.ts';
import { makeOwnDatabase, OWN_DATABASE } from './own-database.ts';
import {
  type DatabaseCounters,
  FLUSH,
  PREPARE_READING,
  QUIET_SESSION,
  type Reading,
  readServer,
  readTableReads,
  type Session,
  type TableReads,
} from './readings.ts';

type Open = (database: string) => Promise<Connection>;

const LONGEST_DELAY = 12 * SECOND;
/** A session outlasts its client by a moment. */
const [ENDING_TRIES, ENDING_PAUSE] = [10, 10];
/** Each costs a log-in. With more, any of them may have read a table. */
const MOST_DATABASES_ASKED = 8;

/** What is known of one database's clients. */
interface Clients {
  work: Work[];
  /** When they were at work, for the counts that may still come. Counts that come without it are autovacuum's. */
  busy?: Period;
  /** Transactions that the counters will still get, and that are ours, a log-in's, or noted already. */
  accountedFor: number;
  /** The last reading has counted a log-in. Its session may have begun just after the list was made. */
  mayBeUnlisted?: boolean;
}

const sessionsIn = ({ sessions }: Reading, oid: string) => sessions.filter(({ database }) => database === oid);
const isAmong = (sessions: Session[], { pid }: Session) => sessions.some((other) => other.pid === pid);

const isCopy = ({ name }: DatabaseCounters) => name.startsWith(OWN_PREFIX);

function missingFrom(reading: Reading, other: Reading): DatabaseCounters[] {
  return other.databases.filter(({ oid }) => !reading.databases.some((database) => database.oid === oid));
}

/** Each is one write, and ours. */
function copiesMadeOrDropped(before: Reading, now: Reading): number {
  return [...missingFrom(before, now), ...missingFrom(now, before)].filter(isCopy).length;
}

function hasNewStatement({ pid, lastStatement }: Session, before: Session[]): boolean {
  return !!lastStatement && before.find((other) => other.pid === pid)?.lastStatement !== lastStatement;
}

class PostgresMeter implements Meter {
  readonly noted: Work[] = [];
  readonly #connection: Connection;
  readonly #home: string;
  readonly #open: Open;
  readonly #sessionsAtStart: Session[];
  readonly #tableReadsAtStart: Map<string, number>;
  readonly #clients = new Map<string, Clients>();
  #last: Timed<Reading>;

  constructor(connection: Connection, home: string, open: Open, first: Timed<Reading>, reads: Map<string, number>) {
    this.#connection = connection;
    this.#home = home;
    this.#open = open;
    this.#sessionsAtStart = first.sessions;
    this.#tableReadsAtStart = reads;
    this.#last = first;
  }

  async read(): Promise<void> {
    const [before, now] = [this.#last, await timed(() => readServer(this.#connection))];
    this.#last = now;
    const hasWrites = now.writes - before.writes > copiesMadeOrDropped(before, now);
    for (const database of now.databases) this.#compare(database, before, now, hasWrites);
    for (const database of missingFrom(now, before)) {
      if (isCopy(database)) this.#assumeTables(database.oid);
      else this.#noteLostCounts(database.oid, between(before, now));
    }
  }

  #clientsOf(oid: string): Clients {
    const clients = this.#clients.get(oid) ?? { work: [], accountedFor: 0 };
    this.#clients.set(oid, clients);
    return clients;
  }

  #note(clients: Clients, work: Work): void {
    clients.work.push(work);
    this.noted.push(work);
  }

  /** For a database that can no longer be asked whether its tables were read. */
  #assumeTables(oid: string): void {
    for (const work of this.#clientsOf(oid).work) work.hasTables ||= work.count > 0;
  }

  /** The database has been dropped, or its statistics reset. */
  #noteLostCounts(oid: string, period: Period): void {
    const clients = this.#clientsOf(oid);
    this.#assumeTables(oid);
    this.#note(clients, { ...period, count: 1, hasTables: true });
    clients.accountedFor = 0;
  }

  #compare(database: DatabaseCounters, before: Timed<Reading>, now: Timed<Reading>, hasWrites: boolean): void {
    const clients = this.#clientsOf(database.oid);
    const period = between(before, now);
    let earlier = before.databases.find(({ oid }) => oid === database.oid);
    if (earlier && earlier.resetAt !== database.resetAt) {
      this.#noteLostCounts(database.oid, period);
      earlier = undefined;
    }
    const [sessions, earlierSessions] = [sessionsIn(now, database.oid), sessionsIn(before, database.oid)];
    const logins = Math.max(database.logins - (earlier?.logins ?? 0), 0);
    const statements = sessions.filter((session) => hasNewStatement(session, earlierSessions)).length;
    const hasEndedSession = earlierSessions.some((session) => !isAmong(sessions, session));
    const hasBusySession = [...sessions, ...earlierSessions].some(({ isIdle }) => !isIdle);
    const wasBusy = logins > 0 || statements > 0 || hasEndedSession || hasBusySession;
    if (wasBusy) clients.busy = { from: clients.busy?.from ?? period.from, to: period.to };

    const hasWritten = wasBusy && (hasWrites || sessions.some(({ isWriting }) => isWriting));
    if (logins > 0 || statements > 0 || hasWritten) {
      this.#note(clients, { ...period, count: statements, hasTables: hasWritten });
    }
    // A log-in is a transaction, and so is our last reading.
    clients.accountedFor += logins + statements + (database.name === this.#home ? 1 : 0);
    const transactions = Math.max(database.transactions - (earlier?.transactions ?? 0), 0);
    const unseen = transactions - clients.accountedFor;
    if (unseen > 0 && clients.busy && clients.mayBeUnlisted) clients.busy.to = period.to;
    if (unseen > 0 && clients.busy) this.#note(clients, { ...clients.busy, count: unseen, hasTables: false });
    clients.accountedFor = Math.max(-unseen, 0);

    clients.mayBeUnlisted = logins > 0;
    const hasNoSession = sessions.length === 0 && !clients.mayBeUnlisted;
    const hasAllCounts = hasNoSession || (!!clients.busy && now.to - clients.busy.to > LONGEST_DELAY);
    if (hasAllCounts) Object.assign(clients, { busy: undefined, accountedFor: 0 });
  }

  /** Until when the tables of a database may have been read. Only a connection to it can tell. */
  async #lastTableRead({ oid, name }: DatabaseCounters): Promise<number> {
    if (this.#clientsOf(oid).busy) return Infinity;
    const reads = await tableReadsOf(name, this.#open).catch(() => undefined);
    if (reads?.count === (this.#tableReadsAtStart.get(name) ?? 0)) return 0;
    return reads?.last ?? Infinity;
  }

  async finish(): Promise<Work[]> {
    const hasNewSession = () => this.#last.sessions.some((session) => !isAmong(this.#sessionsAtStart, session));
    await this.read();
    for (let tries = 0; tries < ENDING_TRIES && hasNewSession(); tries++) {
      await sleep(ENDING_PAUSE);
      await this.read();
    }
    if ([...this.#clients.values()].some(({ mayBeUnlisted }) => mayBeUnlisted)) await this.read();
    const doubtfulWork = ({ oid }: DatabaseCounters) =>
      this.#clientsOf(oid).work.filter(({ count, hasTables }) => count > 0 && !hasTables);
    const toAsk = this.#last.databases.filter((database) => doubtfulWork(database).length > 0);
    const markReads = async (database: DatabaseCounters) => {
      const lastRead = toAsk.length > MOST_DATABASES_ASKED ? Infinity : await this.#lastTableRead(database);
      for (const work of doubtfulWork(database)) work.hasTables = work.from <= lastRead;
    };
    await Promise.all(toAsk.map(markReads));
    return this.noted;
  }
}

async function tableReadsOf(database: string, open: Open): Promise<TableReads> {
  const connection = await open(database);
  try {
    return await readTableReads(connection, majorVersionOf(connection));
  } finally {
    await connection.close();
  }
}

async function isCounting(connection: Connection): Promise<boolean> {
  if (!connection.version.startsWith('PostgreSQL') || !(majorVersionOf(connection) >= 15)) return false;
  const needed = ['is_superuser', 'track_counts', 'track_activities'].map((name) => `current_setting('${name}')`);
  const [values = []] = await connection.query(`SELECT ${needed.join(', ')}`);
  return values.every((value) => value === 'on');
}

/** A database in which somebody stays can be neither dropped nor copied. */
async function moveToOwnDatabase(connection: Connection, open: Open): Promise<Connection> {
  await connection.query(QUIET_SESSION);
  await makeOwnDatabase(connection);
  await connection.query(`SELECT ${FLUSH}`);
  await connection.close();
  return open(OWN_DATABASE);
}

/** The first reading, once the sessions of set-up have ended and handed in their counts. */
async function firstReading(connection: Connection): Promise<Timed<Reading>> {
  await connection.query(`${QUIET_SESSION}; ${PREPARE_READING}; SELECT ${FLUSH}`);
  for (let tries = 0; ; tries++) {
    const reading = await timed(() => readServer(connection));
    if (reading.sessions.length === 0 || tries === ENDING_TRIES) return reading;
    await sleep(ENDING_PAUSE);
  }
}

export const postgresMeter: MeterDescription = {
  unit: 'transactions',
  ownWorkQuery: "SELECT split_part(virtualtransaction, '/', 2) FROM pg_locks WHERE pid = pg_backend_pid() LIMIT 1",
  async start(database, open) {
    let connection = await open('postgres');
    if (!(await isCounting(connection))) return undefined;
    const home = database === 'postgres' ? OWN_DATABASE : 'postgres';
    if (home === OWN_DATABASE) connection = await moveToOwnDatabase(connection, open);
    // Later versions tell when a table was last read, and so need no number to compare with.
    const reads = new Map<string, number>();
    if (majorVersionOf(connection) < 16) reads.set(database, (await tableReadsOf(database, open)).count);
    return new PostgresMeter(connection, home, open, await firstReading(connection), reads);
  },
};
