const LONGEST_TIMER = 2 ** 31 - 1;

/** `compute`, run once for each key. */
export function memoize<Args extends unknown[], T>(keyOf: (...args: Args) => string, compute: (...args: Args) => T) {
  const known = new Map<string, T>();
  return (...args: Args): T => {
    const key = keyOf(...args);
    if (!known.has(key)) known.set(key, compute(...args));
    return known.get(key) as T;
  };
}

/** Marks work that is started early and awaited later, or never, so that its failure is not an unhandled one. */
export function awaitedLater<T>(work: Promise<T>): Promise<T> {
  work.catch(() => {});
  return work;
}

/**
 * Runs tasks side by side. The first failure stops the others, and is thrown once all have ended, so that
 * no work goes on behind a clean-up.
 */
export async function together<Tasks extends Promise<unknown>[]>(
  signal: AbortSignal,
  start: (signal: AbortSignal) => [...Tasks],
): Promise<{ [Index in keyof Tasks]: Awaited<Tasks[Index]> }> {
  const stop = new AbortController();
  const tasks = start(AbortSignal.any([signal, stop.signal]));
  try {
    return await Promise.all(tasks);
  } catch (error) {
    stop.abort(error);
    await Promise.allSettled(tasks);
    throw signal.aborted ? signal.reason : error;
  }
}

/** As `AbortSignal.timeout`, whose signal Node 20 may collect as garbage while `AbortSignal.any` still waits for it. */
export function timeLimit(ms: number): AbortSignal {
  const controller = new AbortController();
  // A timer of more than 24 days would go off at once.
  const wait = (left: number) => {
    const end = () =>
      left > LONGEST_TIMER ? wait(left - LONGEST_TIMER) : controller.abort(new Error('the time is up'));
    setTimeout(end, Math.min(left, LONGEST_TIMER)).unref();
  };
  wait(ms);
  return controller.signal;
}

/** `work`, unless the signal comes first. */
export function unlessAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
