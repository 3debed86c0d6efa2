import { throughFront } from '../../plan/connection.ts';
import { databaseUrl, goDsn } from '../../plan/connection-strings.ts';
import { FRESH_SESSIONS, freshPlan } from '../../plan/copies.ts';
import type { Plan } from '../../plan/plan.ts';
import type { DatabaseContext } from '../../servers/context.ts';
import { openCopier, readTemplate } from '../copies/template.ts';
import { Pool, TooManyLent, type Usage } from './pool.ts';

export interface LentDatabase {
  name: string;
  url: string;
  jdbcUrl: string;
  goDsn: string;
}

/** A request that cannot be met now. The message says what to do. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const [TOO_MANY, UNAVAILABLE] = [429, 503];

interface Opened {
  pool: Pool;
  plan: Plan;
}

/** Lends the copies of whichever template the set-up has. A reset closes it, and opens it again. */
export class Lender {
  readonly #readyPlan: () => Promise<Plan | undefined>;
  readonly #context: DatabaseContext;
  #opened: Promise<Opened> | undefined;
  #isClosed = false;

  constructor(readyPlan: () => Promise<Plan | undefined>, context: DatabaseContext) {
    this.#readyPlan = readyPlan;
    this.#context = context;
  }

  async #openPool(): Promise<Opened> {
    const [plan, template] = [await this.#readyPlan(), await readTemplate(this.#context)];
    if (!plan || !template) {
      throw new Refusal(UNAVAILABLE, 'The database is not ready, or "migrate" has not run. Wait for the set-up.');
    }
    const pool = await Pool.open(template, FRESH_SESSIONS, () => openCopier(plan, this.#context, true));
    return { pool, plan };
  }

  #whenOpen(): Promise<Opened> {
    if (this.#isClosed) throw new Refusal(UNAVAILABLE, 'The database is being reset. Ask again after that.');
    this.#opened ??= this.#openPool().catch((error) => {
      this.#opened = undefined;
      throw error;
    });
    return this.#opened;
  }

  async #presentPool(): Promise<Pool | undefined> {
    return (await this.#opened?.catch(() => undefined))?.pool;
  }

  async open(): Promise<void> {
    this.#isClosed = false;
    await this.#whenOpen();
  }

  async lend(): Promise<LentDatabase> {
    const { pool, plan } = await this.#whenOpen();
    const name = await pool.lend().catch((error) => {
      if (!(error instanceof TooManyLent)) throw error;
      const remedy =
        'Send DELETE to the "release" URL of each when its test has ended. "db-matrix reset" takes all back.';
      throw new Refusal(TOO_MANY, `${pool.limit} fresh databases are in use, which is the limit. ${remedy}`);
    });
    const copy = freshPlan(throughFront(plan), name);
    return { name, url: databaseUrl(copy), jdbcUrl: copy.connection.jdbcUrl, goDsn: goDsn(copy) };
  }

  async takeBack(name: string): Promise<boolean> {
    return !!(await this.#presentPool())?.takeBack(name);
  }

  async settle(since: number): Promise<Usage> {
    return (await this.#presentPool())?.settle(since) ?? { ownWork: [], isCopyUsed: false };
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const pool = await this.#presentPool();
    this.#opened = undefined;
    await pool?.close();
  }

  async stop(): Promise<void> {
    this.#isClosed = true;
    await (await this.#presentPool())?.stop();
  }
}
