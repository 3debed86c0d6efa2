import { httpClient, readBody } from '../artifacts/http/client.ts';
import { withConnection } from '../profiles/connection-keys.ts';
import type { Profile, Properties } from '../profiles/profile.ts';
import { timeLimit } from '../shared/async.ts';
import { Failure, messageOf, UsageError } from '../shared/errors/errors.ts';
import { readProperties } from '../shared/formats/properties.ts';
import { decodeText } from '../shared/formats/text.ts';
import type { Logger } from '../shared/log.ts';
import { hurrySignal } from '../shared/processes/interrupt.ts';
import { retry } from '../shared/retry.ts';
import type { Environment } from '../shared/settings.ts';
import type { DatabaseContext, LeaseUndo } from './context.ts';

export interface Lease {
  /** The connection, to lay over the profile's. */
  properties: Properties;
  secrets: string[];
}

const DEFAULT_SECONDS = 30 * 60;
const RELEASE_SECONDS = 5;
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 60_000;
const EXPIRY_MINUTES = '300';
const REQUEST_TIMEOUT = 60_000;

async function call(
  address: string,
  parameters: Record<string, string>,
  env: Environment,
  signal: AbortSignal,
): Promise<string> {
  const url = new URL(address);
  const query = Object.entries(parameters).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  url.search = [url.search.slice(1), ...query].filter(Boolean).join('&');
  const http = httpClient({ DB_MATRIX_STALL_SECONDS: String(REQUEST_TIMEOUT / 1000), ...env }, [], signal);
  try {
    return decodeText(await readBody(await http.get(url.href), 1024 * 1024)).text;
  } finally {
    http.close();
  }
}

/** Repeats a call with growing pauses, for as long as the next would start within `seconds`. */
async function persist<T>(
  what: string,
  seconds: number,
  log: Logger,
  signal: AbortSignal,
  attempt: () => Promise<T>,
): Promise<T> {
  const deadline = Date.now() + seconds * 1000;
  const pauseAfter = (error: unknown, number: number) => {
    if (error instanceof Failure) throw error;
    const pause = Math.min(FIRST_PAUSE * 2 ** (number - 1), LONGEST_PAUSE);
    if (Date.now() + pause > deadline) {
      throw new Failure(`The allocator did not ${what} within ${seconds} s: ${messageOf(error)}`, {
        remedy: 'Check allocator-url and that the allocator has a free database of this name, or raise timeout.',
      });
    }
    log.info(`The allocator did not ${what} (${messageOf(error)}); trying again in ${pause / 1000} s`);
    return pause;
  };
  return retry({ signal, pauseAfter }, attempt);
}

type Context = Pick<DatabaseContext, 'settings' | 'log' | 'signal' | 'undoLog'>;

/** Leases and erases a database. */
export async function allocate(profile: Profile, { settings, log, signal, undoLog }: Context): Promise<Lease> {
  const {
    allocatorUrl: url = '',
    allocatorRequestee: requestee,
    allocatorUrlPostfix,
    env,
    timeout: seconds = DEFAULT_SECONDS,
  } = settings;
  if (!/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
    throw new UsageError(`"${profile.name}" is to be allocated, but allocator-url is not an http or https URL.`, {
      remedy: 'Set allocator-url.',
    });
  }
  const answer = await persist(`give a database for "${profile.name}"`, seconds, log, signal, async () => {
    // An interrupt lets the request under way finish: only its answer names the lease that must then be released.
    const limit = AbortSignal.any([hurrySignal(), timeLimit(Math.min(REQUEST_TIMEOUT, seconds * 1000))]);
    const text = await call(
      url,
      { operation: 'alloc', label: profile.name, requestee, expiry: EXPIRY_MINUTES },
      env,
      limit,
    );
    if (text.trim() === '') throw new Error('an empty answer');
    return readProperties(text);
  });
  const {
    uuid,
    'db.jdbc_url': jdbcUrl,
    'db.jdbc_class': driverClass,
    'db.username': username,
    'db.password': password,
  } = answer;
  if (password) log.mask(password);
  if (uuid) await undoLog.record({ kind: 'lease', url, uuid });
  const missing = Object.entries({
    uuid,
    'db.jdbc_url': jdbcUrl?.match(/^jdbc:/i),
    'db.username': username,
    'db.password': password !== undefined,
  })
    .filter(([, value]) => !value)
    .map(([key]) => key);
  if (!uuid || missing.length > 0) {
    throw new Failure(`The allocator's answer lacks a valid ${missing.join(', ')}.`, {
      remedy: 'Check that allocator-url names the allocator itself.',
    });
  }
  await persist('erase the database', seconds, log, signal, () => call(url, { operation: 'erase', uuid }, env, signal));
  const postfixes = new Map(Object.entries(allocatorUrlPostfix).map(([name, text]) => [name.toLowerCase(), text]));
  const postfix = postfixes.get(profile.name.toLowerCase()) ?? postfixes.get(profile.baseName.toLowerCase()) ?? '';
  log.info(`Allocated a database for "${profile.name}"`);
  return {
    properties: withConnection(
      {},
      { url: jdbcUrl + postfix, username, password, driverClass: driverClass || undefined },
    ),
    secrets: password ? [password] : [],
  };
}

export async function release(
  { url, uuid }: LeaseUndo,
  env: Environment,
  log: Logger,
  outer: AbortSignal,
): Promise<void> {
  const signal = AbortSignal.any([outer, timeLimit(REQUEST_TIMEOUT)]);
  const dealloc = () => call(url, { operation: 'dealloc', uuid }, env, signal);
  await persist('take its database back', RELEASE_SECONDS, log, signal, dealloc).catch((error) => {
    throw new Failure(`The lease ${uuid} could not be given back. ${messageOf(error)}`, {
      remedy: 'Run "db-matrix down" once the allocator answers. If it no longer knows the lease, add --force.',
    });
  });
}
