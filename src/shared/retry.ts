import { setTimeout as sleep } from 'node:timers/promises';

export interface RetryRules {
  signal: AbortSignal;
  /** The milliseconds to wait after the attempt of this number (from 1) has failed. It throws to give up. */
  pauseAfter(error: unknown, attempt: number): number;
}

/** Repeats `attempt` until it succeeds, the rules give up, or the signal comes. */
export async function retry<T>(
  { signal, pauseAfter }: RetryRules,
  attempt: (number: number) => Promise<T>,
): Promise<T> {
  for (let number = 1; ; number++) {
    signal.throwIfAborted();
    try {
      return await attempt(number);
    } catch (error) {
      signal.throwIfAborted();
      await pause(pauseAfter(error, number), signal);
    }
  }
}

/** Waits, unless the signal comes first. Then it throws the signal's own reason. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => signal.throwIfAborted());
}

const POLL_INTERVAL = 20;

/** Asks until `probe` gives something, and gives that; or `undefined` once `limit` milliseconds have passed. */
export async function waitFor<T>(
  probe: () => T | Promise<T>,
  limit: number,
  signal: AbortSignal,
): Promise<T | undefined> {
  const deadline = Date.now() + limit;
  for (;;) {
    const value = await probe();
    if (value) return value;
    if (Date.now() >= deadline) return undefined;
    await pause(POLL_INTERVAL, signal);
  }
}
