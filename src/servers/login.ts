import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import type { Plan } from '../plan/plan.ts';
import { timeLimit, unlessAborted } from '../shared/async.ts';
import { Failure, messageOf } from '../shared/errors/errors.ts';
import { pause, retry } from '../shared/retry.ts';
import { SECOND } from '../shared/time.ts';
import type { Connection, Login, SqlClient } from '../sql/connection.ts';
import { openClient } from './client.ts';
import type { Database, DatabaseContext } from './context.ts';
import type { LoginRules, Monitor, Provider, Started, Startup } from './provider.ts';

const WATCH_INTERVAL = 700;
const LOG_LINES = 30;

type LoggedIn = Connection & { login: Login };

/** The server has ended, or has not answered in time. Its log will say why. */
class NeverReady extends Failure {}

export async function endOfLog(monitor: Monitor, database: Database, signal: AbortSignal): Promise<string> {
  const log = (await monitor.log(database, LOG_LINES, signal)) || '(empty)';
  return `The end of its log:\n${log.replace(/^/gm, '  | ')}`;
}

/** The rules for a server that we have started. `what` is its image, or says that it is native. */
export function ownLoginRules(
  profile: string,
  what: string | undefined,
  seconds: number,
  remedy = "Check the profile's account, or raise timeout.",
): LoginRules {
  return {
    seconds,
    timedOut: (limit, lastError) =>
      new Failure(
        `The database of "${profile}" (${what}) was not ready within ${limit} s. The last error: ${lastError}`,
        { remedy },
      ),
  };
}

function whatDescribes({ image, source }: Plan): string {
  if (source === 'compose') return 'that service in the Compose file';
  return image ? "the profile's image, version and container settings" : "the profile's version and server-settings";
}

/** Resolves with the failure once the server has ended. Rejects when the signal comes. */
async function deathOf(monitor: Monitor, database: Database, signal: AbortSignal): Promise<Failure> {
  for (;;) {
    await pause(WATCH_INTERVAL, signal);
    const cause = await monitor.causeOfDeath(database, signal);
    if (!cause) continue;
    const { profile, image, source } = database.plan;
    return new NeverReady(`The database of "${profile.name}" (${image ?? source}) ${cause} before it was ready.`, {
      remedy: `Check ${whatDescribes(database.plan)}.`,
    });
  }
}

/** Retries within one limit for all that a database does to get ready. It is eager at first, when most come up. */
function retryWithin(seconds: number, rules: LoginRules, outer: AbortSignal): Startup['untilItWorks'] {
  const started = Date.now();
  const signal = AbortSignal.any([outer, timeLimit(seconds * SECOND)]);
  let lastError = 'no answer';
  const pauseAfter = (error: unknown) => {
    const final = error instanceof Failure ? error : rules.finalFailure?.(error);
    if (final) throw final;
    lastError = messageOf(error);
    return Math.min(Math.max((Date.now() - started) / 200, rules.firstPause ?? 20), SECOND);
  };
  return async (attempt) => {
    try {
      return await retry({ signal, pauseAfter }, () => unlessAborted(signal, attempt()));
    } catch (error) {
      if (outer.aborted || !signal.aborted) throw error;
      const { message, remedy } = rules.timedOut(seconds, lastError);
      throw new NeverReady(message, { remedy });
    }
  };
}

/** Logs in as the profile's user. A URL with several servers has each tried in turn. */
export async function logIn({ connection: login }: Plan, startup: Startup): Promise<LoggedIn> {
  const client = await startup.client();
  const { addresses } = parseJdbcUrl(login.jdbcUrl);
  let attempts = 0;
  return startup.untilItWorks(async () => {
    const { host = login.host, port = login.port } = addresses[attempts++ % addresses.length] ?? {};
    const tried = { ...login, host, port };
    return { ...(await client.open(tried)), login: tried };
  });
}

/** What follows every provider's start: makes the account, and does `work`, unless the server ends or never answers. */
export async function makeReady<T>(
  provider: Provider,
  started: Started,
  outer: DatabaseContext,
  work: (startup: Startup) => Promise<T>,
): Promise<T> {
  const { monitor } = provider;
  const { database } = started;
  const over = new AbortController();
  const signal = AbortSignal.any([outer.signal, over.signal]);
  const context = { ...outer, signal };
  const watching =
    monitor &&
    deathOf(monitor, database, signal).then(
      (failure) => over.abort(failure),
      () => {},
    );

  const rules = provider.loginRules(database.plan);
  let client: Promise<SqlClient> | undefined;
  const startup: Startup = {
    context,
    client() {
      signal.throwIfAborted();
      client ??= openClient(database.plan, context);
      return client;
    },
    untilItWorks: retryWithin(context.settings.timeout ?? rules.seconds, rules, signal),
  };
  try {
    await unlessAborted(signal, Promise.resolve(started.beforeLogin?.(startup)));
    return await unlessAborted(signal, work(startup));
  } catch (error) {
    if (!monitor || !(error instanceof NeverReady)) throw error;
    const end = await endOfLog(monitor, database, outer.signal);
    throw new Failure(`${error.message}\n${end}`, { remedy: monitor.remedyFor?.(end) ?? error.remedy });
  } finally {
    over.abort();
    await client?.then((opened) => opened.dispose()).catch(() => {});
    await watching;
  }
}
