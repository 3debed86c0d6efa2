// Keeps copies of the template ready, lends them, and drops those that come back.

import type { Template } from '../../engines/templates.ts';
import { MIB } from '../../shared/formats/read-text.ts';
import { SECOND } from '../../shared/time.ts';
import type { Work } from '../../shared/work.ts';
import type { Copier } from '../copies/copier.ts';

/** How many copies are made ahead of need. */
const SPARE = 4;
/** A new copy would slow the borrower's log-in down, so it is begun this much later, while others are left. */
const HEAD_START = 30;
/** So many may be lent at once; fewer if they would take more than `ROOM`. */
const [FEWEST_LENT, MOST_LENT] = [8, 64];
const ROOM = 1024 * MIB;
/** A copy's counters go with it, so it stays until they have been read. With a backlog, there is work enough to show. */
const TIME_TO_COUNT = SECOND;
const LONGEST_BACKLOG = 8;
/** Older entries of our own work are forgotten. */
const MOST_OWN_WORK = 100_000;

/** What the pool knows of the time since some moment, and a server's counters do not. */
export interface Usage {
  /** What making and dropping copies has added to those counters. */
  ownWork: Work[];
  /** A test has opened a copy that is a file. */
  isCopyUsed: boolean;
}

export class TooManyLent extends Error {}

interface Borrower {
  resolve(name: string): void;
  reject(error: unknown): void;
}

/** One session that makes and drops copies. */
interface Session {
  copier: Copier;
  /** Set while it is at work. */
  job?: Promise<void>;
}

export class Pool {
  readonly limit: number;
  readonly #template: Template;
  readonly #openCopier: () => Promise<Copier>;
  readonly #sessions: Session[];
  readonly #spare: string[] = [];
  readonly #lent = new Set<string>();
  readonly #returned: { name: string; dropAt: number }[] = [];
  readonly #waiting: Borrower[] = [];
  readonly #ownWork: Work[] = [];
  #beingMade = 0;
  #lastUse = 0;
  /** No job starts until the next request. */
  #isResting = false;
  /** Why the last copy could not be made. */
  #failure: unknown;

  /** Resolves once the spare copies are there. */
  static async open(template: Template, sessions: number, openCopier: () => Promise<Copier>): Promise<Pool> {
    const copiers: Copier[] = [];
    while (copiers.length < sessions) copiers.push(await openCopier());
    const pool = new Pool(template, copiers, openCopier);
    pool.#startJobs();
    await pool.#idle();
    if (pool.#failure === undefined) return pool;
    await pool.close();
    throw pool.#failure;
  }

  private constructor(template: Template, copiers: Copier[], openCopier: () => Promise<Copier>) {
    this.#template = template;
    this.#sessions = copiers.map((copier) => ({ copier }));
    this.#openCopier = openCopier;
    this.limit = Math.min(Math.max(Math.floor(ROOM / template.bytes), FEWEST_LENT), MOST_LENT);
  }

  /** Gives the name of a copy that nobody has had. */
  async lend(): Promise<string> {
    if (this.#lent.size + this.#waiting.length >= this.limit) throw new TooManyLent();
    const lent = new Promise<string>((resolve, reject) => this.#waiting.push({ resolve, reject }));
    this.#handOut();
    this.#wake();
    return lent;
  }

  /** False if that copy is not lent. */
  takeBack(name: string): boolean {
    if (!this.#lent.delete(name)) return false;
    this.#noteUse(name);
    this.#returned.push({ name, dropAt: Date.now() + TIME_TO_COUNT });
    setTimeout(() => this.#startJobs(), TIME_TO_COUNT + 1).unref();
    this.#wake();
    return true;
  }

  /** Ends the jobs that are under way, so that all which the counters show of us is in the answer. */
  async settle(since: number): Promise<Usage> {
    await this.#rest();
    for (const name of this.#lent) this.#noteUse(name);
    return { ownWork: this.#ownWork.filter(({ to }) => to >= since), isCopyUsed: this.#lastUse > since };
  }

  /** Drops every copy. One that cannot be dropped stays on the undo log, or goes with its server. */
  async close(): Promise<void> {
    for (const { reject } of this.#waiting.splice(0)) reject(new Error('the database is being reset or stopped'));
    await this.#rest();
    const names = [...this.#spare.splice(0), ...this.#lent, ...this.#returned.splice(0).map(({ name }) => name)];
    this.#lent.clear();
    const dropSome = async ({ copier }: Session) => {
      for (let name = names.pop(); name; name = names.pop()) await copier.drop(name).catch(() => {});
      await copier.close();
    };
    await Promise.all(this.#sessions.map(dropSome));
  }

  /** Lets go of the server, and leaves the copies to the tear-down. */
  async stop(): Promise<void> {
    this.#waiting.length = 0;
    await this.#rest();
    await Promise.all(this.#sessions.map(({ copier }) => copier.close()));
  }

  #noteUse(name: string): void {
    this.#lastUse = Math.max(this.#lastUse, this.#sessions[0]?.copier.lastUseOf?.(name) ?? 0);
  }

  #handOut(): void {
    while (this.#waiting.length > 0 && this.#spare.length > 0) {
      const name = this.#spare.shift() as string;
      this.#lent.add(name);
      this.#waiting.shift()?.resolve(name);
    }
  }

  #wake(): void {
    this.#isResting = false;
    this.#failure = undefined;
    setTimeout(() => this.#startJobs(), this.#spare.length >= SPARE - 1 ? HEAD_START : 0).unref();
  }

  async #rest(): Promise<void> {
    this.#isResting = true;
    await this.#idle();
  }

  async #idle(): Promise<void> {
    const jobs = () => this.#sessions.flatMap(({ job }) => job ?? []);
    while (jobs().length > 0) await Promise.all(jobs());
  }

  #nextJob(session: Session): Promise<void> | undefined {
    const ahead = this.#isResting || this.#failure !== undefined ? 0 : SPARE;
    const isCopyWanted = this.#spare.length + this.#beingMade < this.#waiting.length + ahead;
    const [oldest] = this.#returned;
    const hasBacklog = this.#returned.length > LONGEST_BACKLOG;
    if (isCopyWanted && (!hasBacklog || this.#isResting)) return this.#makeCopy(session);
    if (this.#isResting || !oldest || !(hasBacklog || oldest.dropAt <= Date.now())) return undefined;
    this.#returned.shift();
    // A copy that a test has made impossible to drop stays until the tear-down.
    return this.#work(session, (copier) => copier.drop(oldest.name)).catch(() => {});
  }

  #startJobs(): void {
    for (const session of this.#sessions.filter(({ job }) => !job)) {
      session.job = this.#nextJob(session)?.finally(() => {
        session.job = undefined;
        this.#startJobs();
      });
    }
  }

  async #makeCopy(session: Session): Promise<void> {
    this.#beingMade++;
    try {
      this.#spare.push(await this.#work(session, (copier) => this.#copyOrNothing(copier)));
      this.#handOut();
    } catch (error) {
      this.#failure = error;
      this.#waiting.shift()?.reject(error);
    } finally {
      this.#beingMade--;
    }
  }

  async #copyOrNothing(copier: Copier): Promise<string> {
    const name = copier.newName();
    try {
      await copier.copy(this.#template, name);
      return name;
    } catch (error) {
      await copier.drop(name).catch(() => {});
      throw error;
    }
  }

  /** A test may have ended our session, so a failure gets a second try on a new one. */
  async #work<T>(session: Session, job: (copier: Copier) => Promise<T>): Promise<T> {
    const from = Date.now();
    const result = await job(session.copier).catch(async () => {
      await session.copier.close();
      session.copier = await this.#openCopier();
      return job(session.copier);
    });
    const count = await session.copier.takeOwnWork?.();
    if (count) this.#ownWork.push({ from, to: Date.now(), count, hasTables: true });
    if (this.#ownWork.length > MOST_OWN_WORK) this.#ownWork.shift();
    return result;
  }
}
