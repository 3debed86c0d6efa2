import { ENGINES } from '../engines/registry.ts';
import type { Plan } from '../plan/plan.ts';
import { timeLimit, unlessAborted } from '../shared/async.ts';
import { pause } from '../shared/retry.ts';
import { SECOND } from '../shared/time.ts';
import type { Connection } from '../sql/connection.ts';
import { openClient } from './client.ts';
import type { DatabaseContext } from './context.ts';

export type LoginCounts = Record<string, number>;

const LIMIT = 5 * SECOND;

/** A server may count a log-in a moment late. */
const SETTLING = 300;

/** Asks the server, which is a log-in itself. `undefined` if the tests have locked us out. */
export async function askServer<T>(
  plan: Plan,
  context: DatabaseContext,
  question: (connection: Connection) => Promise<T>,
): Promise<T | undefined> {
  const client = await openClient(plan, context);
  const ask = async () => {
    const connection = await client.open(plan.connection);
    const answer = await question(connection);
    await connection.close();
    return answer;
  };
  try {
    return await unlessAborted(AbortSignal.any([context.signal, timeLimit(LIMIT)]), ask());
  } catch {
    return undefined;
  } finally {
    await client.dispose();
  }
}

/** `undefined` if the server keeps no count, or cannot be asked. */
export async function countLogins(plan: Plan, context: DatabaseContext): Promise<LoginCounts | undefined> {
  const count = ENGINES[plan.engine].countLogins;
  return count && askServer(plan, context, count);
}

/** Whether anything but `ours` log-ins has changed the counts. `undefined`: they do not tell. */
export function hadOtherLogins(
  before: LoginCounts | undefined,
  after: LoginCounts | undefined,
  ours: number,
): boolean | undefined {
  if (!before || !after) return undefined;
  let changes = 0;
  for (const key of Object.keys({ ...before, ...after })) changes += Math.abs((after[key] ?? 0) - (before[key] ?? 0));
  // A server that has not counted even ours has its statistics turned off.
  return changes < ours ? undefined : changes > ours;
}

/** Whether anybody else has logged in since `before` was counted. A "no" is asked again, once the counts have settled. */
export async function hadLoginSince(
  before: LoginCounts | undefined,
  plan: Plan,
  context: DatabaseContext,
): Promise<boolean | undefined> {
  const atOnce = hadOtherLogins(before, await countLogins(plan, context), 1);
  if (atOnce !== false) return atOnce;
  await pause(SETTLING, context.signal);
  return hadOtherLogins(before, await countLogins(plan, context), 2);
}
