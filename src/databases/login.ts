import { setTimeout as sleep } from 'node:timers/promises';
import { timeLimit, unlessAborted } from '../core/async.ts';
import { Failure, messageOf } from '../core/errors.ts';
import { ENGINES, type EngineName } from '../engines/registry.ts';
import type { SqlClient } from '../sql/session.ts';
import type { DatabaseContext } from './context.ts';

async function clientFor(engine: EngineName, context: DatabaseContext): Promise<SqlClient> {
  const { protocol, probe } = ENGINES[engine];
  if (protocol === 'postgres') return (await import('../sql/postgres.ts')).postgresClient();
  if (protocol === 'mysql') return (await import('../sql/mysql.ts')).mysqlClient();
  const { projectDir, env } = context.settings;
  return (await import('../sql/jdbc.ts')).jdbcClient({
    classpath: await context.classpath(),
    directory: projectDir,
    env,
    probe,
  });
}

/** Lends a client for the engine to `use`, and closes it whatever happens. */
export async function withClient<T>(
  engine: EngineName,
  context: DatabaseContext,
  use: (client: SqlClient) => Promise<T>,
): Promise<T> {
  const client = await clientFor(engine, context);
  try {
    return await unlessAborted(context.signal, use(client));
  } finally {
    client.dispose();
  }
}

export interface Patience {
  /** As `Date.now()` counts. */
  deadline: number;
  signal: AbortSignal;
  /** Makes the failure from the last attempt's error. */
  giveUp(last: string): Failure;
}

/** Repeats `attempt` until it works. It is eager at first, when most servers come up. A `Failure` ends it at once. */
export async function retry<T>({ deadline, signal, giveUp }: Patience, attempt: () => Promise<T>): Promise<T> {
  const started = Date.now();
  const expired = timeLimit(Math.max(deadline - started, 1));
  const either = AbortSignal.any([signal, expired]);
  let last = 'no answer';
  while (!either.aborted) {
    try {
      return await unlessAborted(either, attempt());
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (!either.aborted) last = messageOf(error);
    }
    await sleep(Math.min(Math.max((Date.now() - started) / 200, 20), 1000));
  }
  signal.throwIfAborted();
  throw giveUp(last);
}
