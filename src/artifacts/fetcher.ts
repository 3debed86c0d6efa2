import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { codeOf, Failure, messageOf } from '../shared/errors/errors.ts';
import { ifPresent } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import { retry } from '../shared/retry.ts';
import { type HttpClient, HttpFault } from './http/client.ts';
import type { Remote } from './sources.ts';

const ATTEMPTS = 4;
const FIRST_DELAY = 250;
const LONGEST_DELAY = 60_000;

/** What one URL answered in place of the file. */
export class Refusal extends Error {
  /** The repository works, and does not have the file. */
  readonly missing: boolean;

  constructor(url: string, answer: string, missing: boolean) {
    super(`${url}: ${answer}`);
    this.missing = missing;
  }
}

function isTransient(error: unknown): boolean {
  if (error instanceof HttpFault) return [0, 408, 429].includes(error.status) || error.status >= 500;
  return !/^(ENOTFOUND|ENOSPC|EACCES|EROFS)$|CERT|SIGNATURE/.test(codeOf(error) ?? '');
}

/** Reads files of Maven repositories, over HTTP or from disk, with bounded retries. */
export class Fetcher {
  readonly #http: HttpClient;
  readonly #log: Logger;
  readonly #signal: AbortSignal;
  /** The repositories that never answered, which are not waited for again. */
  readonly #unreachable = new Map<string, string>();

  constructor(http: HttpClient, log: Logger, signal: AbortSignal) {
    this.#http = http;
    this.#log = log;
    this.#signal = signal;
  }

  /** Hands the file to `consume`, again if that throws. Throws a `Refusal` once the repository is given up. */
  async fetch<T>(remote: Remote, file: string, consume: (body: Readable, size?: number) => Promise<T>): Promise<T> {
    const url = `${remote.url}/${file}`;
    const earlierAnswer = this.#unreachable.get(remote.url);
    if (earlierAnswer) throw new Refusal(url, earlierAnswer, false);
    const onDisk = url.startsWith('file:');
    let hasAnswered = onDisk;

    const pauseAfter = (error: unknown, attempt: number): number => {
      if (error instanceof Failure || error instanceof Refusal) throw error;
      const fault = error instanceof HttpFault ? error : undefined;
      const wasReset = codeOf(error) === 'ECONNRESET';
      let answer = wasReset ? 'the connection was reset' : messageOf(error);
      const delay = fault?.retryAfter ?? FIRST_DELAY * 2 ** (attempt - 1);
      if (!onDisk && attempt < ATTEMPTS && delay <= LONGEST_DELAY && isTransient(error)) {
        this.#log.info(`${url}: ${answer}; trying again in ${delay / 1000} s`);
        return delay;
      }
      if (!fault && !hasAnswered && !wasReset) this.#unreachable.set(remote.url, answer);
      if (delay > LONGEST_DELAY) answer += `, retry after ${Math.round(delay / 1000)} s`;
      if (attempt > 1) answer += ` (${attempt} tries)`;
      throw new Refusal(url, answer, fault?.status === 404 || fault?.status === 410);
    };

    return retry({ signal: this.#signal, pauseAfter }, async () => {
      if (onDisk) return consume(await openFile(url));
      hasAnswered = false;
      const body = await this.#http.get(url, { scope: `${remote.url}/`, headers: remote.headers });
      hasAnswered = true;
      try {
        return await consume(body, Number(body.headers['content-length']) || undefined);
      } finally {
        if (!body.complete) body.destroy();
      }
    });
  }
}

async function openFile(url: string): Promise<Readable> {
  const handle = await ifPresent(open(fileURLToPath(url)));
  if (!handle) throw new HttpFault('no such file', 404);
  return handle.createReadStream();
}

/** The first result that a repository gives; each refusal is added to `refusals`. */
export async function firstOf<T>(
  remotes: Remote[],
  refusals: Refusal[],
  ask: (remote: Remote) => Promise<T>,
): Promise<T | undefined> {
  for (const remote of remotes) {
    try {
      return await ask(remote);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
    }
  }
  return undefined;
}

function remedyFor(refusals: Refusal[]): string {
  if (refusals.every(({ missing }) => missing))
    return 'Check the coordinate, or add its repository to the profile or to the "repositories" input.';
  if (refusals.some(({ message }) => /self.signed certificate|unable to (get|verify).* certificate/.test(message)))
    return "Node does not use the JDK's trust store. Set NODE_EXTRA_CA_CERTS to a PEM file with your own authority's certificate.";
  return 'Check the network, proxy and credentials, or name a mirror in the "repositories" input.';
}

export function unavailable(coordinate: string, refusals: Refusal[]): Failure {
  if (refusals.length === 0) {
    return new Failure(`No Maven repository is known to fetch ${coordinate} from.`, {
      remedy:
        'Name one in the "repositories" input (--repositories), or install Maven or Gradle, which say where Central is.',
    });
  }
  return new Failure(
    `${coordinate} could not be fetched:\n${refusals.map(({ message }) => `  ${message}`).join('\n')}`,
    { remedy: remedyFor(refusals) },
  );
}
