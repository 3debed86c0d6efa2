import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { codeOf, Failure, messageOf } from '../shared/errors/errors.ts';
import { ifPresent } from '../shared/files/fs.ts';
import type { Logger } from '../shared/log.ts';
import { retry } from '../shared/retry.ts';
import { BadResponse, type HttpClient } from './http/client.ts';
import { isOnDisk, type Remote } from './sources.ts';

const ATTEMPTS = 4;
const FIRST_DELAY = 250;
const LONGEST_DELAY = 60_000;

/** What one URL answered in place of the file. */
export class FetchError extends Error {
  /** The repository works, and does not have the file. */
  readonly isMissing: boolean;

  constructor(url: string, answer: string, isMissing = false) {
    super(`${url}: ${answer}`);
    this.isMissing = isMissing;
  }
}

export function isMissingEverywhere(errors: FetchError[]): boolean {
  return errors.every(({ isMissing }) => isMissing);
}

/** The result of a fetch, or `undefined` where the repository does not have the file. */
export async function unlessMissing<T>(fetching: Promise<T>): Promise<T | undefined> {
  try {
    return await fetching;
  } catch (error) {
    if (error instanceof FetchError && error.isMissing) return undefined;
    throw error;
  }
}

/** 0 is that of a download which arrived damaged. */
const TRANSIENT_STATUSES = [0, 408, 429];
const MISSING_STATUSES = [404, 410];
const LASTING_CODES = ['ENOTFOUND', 'ENOSPC', 'EACCES', 'EROFS'];

function isTransient(error: unknown): boolean {
  if (error instanceof BadResponse) return TRANSIENT_STATUSES.includes(error.status) || error.status >= 500;
  const code = codeOf(error) ?? '';
  const isCertificateError = code.includes('CERT') || code.includes('SIGNATURE');
  return !isCertificateError && !LASTING_CODES.includes(code);
}

const wasReset = (error: unknown) => codeOf(error) === 'ECONNRESET';
const answerOf = (error: unknown) => (wasReset(error) ? 'the connection was reset' : messageOf(error));

function delayAfter(error: unknown, attempt: number): number {
  const requested = error instanceof BadResponse ? error.retryAfter : undefined;
  return requested ?? FIRST_DELAY * 2 ** (attempt - 1);
}

function finalError(url: string, error: unknown, attempt: number): FetchError {
  const delay = delayAfter(error, attempt);
  let answer = answerOf(error);
  if (delay > LONGEST_DELAY) answer += `, retry after ${Math.round(delay / 1000)} s`;
  if (attempt > 1) answer += ` (${attempt} tries)`;
  return new FetchError(url, answer, error instanceof BadResponse && MISSING_STATUSES.includes(error.status));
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

  /** Hands the file to `consume`, again if that throws. Throws a `FetchError` once the repository is given up. */
  async fetch<T>(remote: Remote, file: string, consume: (body: Readable, size?: number) => Promise<T>): Promise<T> {
    const url = `${remote.url}/${file}`;
    const earlierAnswer = this.#unreachable.get(remote.url);
    if (earlierAnswer) throw new FetchError(url, earlierAnswer);
    const onDisk = isOnDisk(remote);
    let hasAnswered = onDisk;

    const pauseAfter = (error: unknown, attempt: number): number => {
      if (error instanceof Failure || error instanceof FetchError) throw error;
      const delay = delayAfter(error, attempt);
      const mayRetry = !onDisk && attempt < ATTEMPTS && delay <= LONGEST_DELAY;
      if (mayRetry && isTransient(error)) {
        this.#log.info(`${url}: ${answerOf(error)}; trying again in ${delay / 1000} s`);
        return delay;
      }
      const wasReached = hasAnswered || error instanceof BadResponse || wasReset(error);
      if (!wasReached) this.#unreachable.set(remote.url, answerOf(error));
      throw finalError(url, error, attempt);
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
  if (!handle) throw new BadResponse('no such file', 404);
  return handle.createReadStream();
}

/** The first result that a repository gives; the error of each that gives none is added to `errors`. */
export async function firstOf<T>(
  remotes: Remote[],
  errors: FetchError[],
  ask: (remote: Remote) => Promise<T>,
): Promise<T | undefined> {
  for (const remote of remotes) {
    try {
      return await ask(remote);
    } catch (error) {
      if (!(error instanceof FetchError)) throw error;
      errors.push(error);
    }
  }
  return undefined;
}

function remedyFor(errors: FetchError[]): string {
  if (isMissingEverywhere(errors))
    return 'Check the coordinate, or add its repository to the profile or to the "repositories" input.';
  if (errors.some(({ message }) => /self.signed certificate|unable to (get|verify).* certificate/.test(message)))
    return "Node does not use the JDK's trust store. Set NODE_EXTRA_CA_CERTS to a PEM file with your own authority's certificate.";
  return 'Check the network, proxy and credentials, or name a mirror in the "repositories" input.';
}

export function unavailable(coordinate: string, errors: FetchError[]): Failure {
  if (errors.length === 0) {
    return new Failure(`No Maven repository is known to fetch ${coordinate} from.`, {
      remedy:
        'Name one in the "repositories" input (--repositories), or install Maven or Gradle, which say where Central is.',
    });
  }
  const answers = errors.map(({ message }) => `  ${message}`).join('\n');
  return new Failure(`${coordinate} could not be fetched:\n${answers}`, { remedy: remedyFor(errors) });
}
