import { randomBytes, randomInt } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRunning, isVisible, type ProcessId, processIdOf } from '../processes/process-id.ts';
import { waitFor } from '../retry.ts';
import { SECOND } from '../time.ts';

const HEARTBEAT = 2 * SECOND;
const STALE_AFTER = 30 * SECOND;

export type Release = () => void;

/**
 * A lock between processes, which a crash frees. Each contender makes an empty file that names its process, and has
 * won if no other living contender has one. So nothing is ever taken over, and a full disk does not prevent it.
 *
 * Lock libraries judge a holder by its heartbeat alone: a crashed one blocks until that is stale, and a suspended one
 * loses its lock. Here the heartbeat counts only for a holder that cannot be seen, such as one in another container.
 */
export class Lock {
  readonly #directory: string;
  readonly #prefix: string;

  constructor(home: string, name: string) {
    this.#directory = path.join(home, 'state', 'locks');
    this.#prefix = `${name}~`;
  }

  /** The process that holds it now. */
  holder(): ProcessId | undefined {
    return this.#contenders()[0]?.id;
  }

  /** Takes the lock, unless another has it. */
  async tryAcquire(): Promise<Release | undefined> {
    const { pid, started = '', space } = processIdOf();
    const file = path.join(
      this.#directory,
      this.#prefix + [pid, started, space, randomBytes(4).toString('hex')].join('~'),
    );
    mkdirSync(this.#directory, { recursive: true });
    while (!this.holder()) {
      writeFileSync(file, '');
      if (this.#contenders().every((contender) => contender.file === file)) return this.#hold(file);
      // Two have come at the same moment. Both step back, and the first to return wins.
      rmSync(file, { force: true });
      await sleep(randomInt(5, 50));
    }
    return undefined;
  }

  /** Waits for the lock, for up to `limit` milliseconds. */
  acquire(limit: number, signal: AbortSignal): Promise<Release | undefined> {
    return waitFor(() => this.tryAcquire(), limit, signal);
  }

  #hold(file: string): Release {
    const heartbeat = setInterval(() => {
      try {
        utimesSync(file, new Date(), new Date());
      } catch {
        // The user has removed the state.
      }
    }, HEARTBEAT).unref();
    return () => {
      clearInterval(heartbeat);
      rmSync(file, { force: true });
    };
  }

  #contenders(): Contender[] {
    return livingContenders(this.#directory).filter(({ file }) => path.basename(file).startsWith(this.#prefix));
  }
}

interface Contender {
  file: string;
  id: ProcessId;
}

function isAlive({ file, id }: Contender): boolean {
  if (isVisible(id) && id.started) return isRunning(id);
  const beatsLately = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < STALE_AFTER;
  return beatsLately && (!isVisible(id) || isRunning(id));
}

/** Those of every lock. The files of the dead are removed on the way. */
function livingContenders(directory: string): Contender[] {
  const names = statSync(directory, { throwIfNoEntry: false }) ? readdirSync(directory) : [];
  const living: Contender[] = [];
  for (const name of names) {
    const [, pid, started, space] = name.split('~');
    const contender = { file: path.join(directory, name), id: { pid: Number(pid), started, space } };
    if (!(contender.id.pid > 0)) continue;
    if (isAlive(contender)) living.push(contender);
    else rmSync(contender.file, { force: true });
  }
  return living;
}
