import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import { ENGINES } from '../engines/registry.ts';
import { isPlainService, type Plan } from '../plan/plan.ts';
import { WHY_SECRETS_ARE_MISSING } from '../profiles/variables.ts';
import { timeLimit, unlessAborted } from '../shared/async.ts';
import { Failure, messageOf } from '../shared/errors/errors.ts';
import { SECOND } from '../shared/time.ts';
import { type Connection, LoginRefused } from '../sql/connection.ts';
import type { JdbcConnection } from '../sql/jdbc.ts';
import type { DatabaseContext } from './context.ts';
import { probePort } from './open-port.ts';
import type { LoginRules, Provider, Startup } from './provider.ts';

const LOGIN_SECONDS = 30;
const RESET_SECONDS = 60;
const PROBE_MS = 200;
/** Several drivers have no code for a password that is missing. */
const ABOUT_ACCOUNT = /password|login failed/i;

/** The rules for a database that we have not started, and that should be ready already. */
export function existingLoginRules({ profile, connection, source }: Plan, remedy = ''): LoginRules {
  const address = connection.host && ` at ${[connection.host, connection.port].filter(Boolean).join(':')}`;
  const emptyNames = new Set(profile.empty?.map(({ name }) => name));
  const ofEmpty = [...emptyNames].map((name) => `; ${name} is empty`).join('');
  const lacksPassword = source !== 'embedded' && !connection.password;
  const why = ofEmpty || lacksPassword ? ` ${WHY_SECRETS_ARE_MISSING}` : '';
  const failure = (cause: string) =>
    new Failure(`The log-in to the ${source} database of "${profile.name}"${address} failed${cause}${ofEmpty}`, {
      remedy: `Check the URL, user and password${remedy}.${why}`,
    });
  const isRefusal = (error: unknown) =>
    error instanceof LoginRefused || (lacksPassword && ABOUT_ACCOUNT.test(messageOf(error)));
  // Trying a wrong password again could lock the account, and a file does not mend itself.
  const isFinal = (error: unknown) => isRefusal(error) || source === 'embedded';
  return {
    seconds: LOGIN_SECONDS,
    finalFailure: (error) => (isFinal(error) ? failure(`: ${messageOf(error)}`) : undefined),
    timedOut: (seconds, lastError) => failure(` for ${seconds} s: ${lastError}`),
  };
}

/** Drops what the profile names or owns in a database that we have not started. */
async function emptyBySql(connection: Connection, plan: Plan, { settings }: DatabaseContext): Promise<void> {
  const seconds = settings.timeout ?? RESET_SECONDS;
  const url = parseJdbcUrl(plan.connection.jdbcUrl);
  const dropTables = () => (connection as JdbcConnection).dropTables();
  const emptied =
    ENGINES[plan.engine].empty?.({ connection, login: plan.connection, url, seconds, dropTables }) ?? dropTables();
  // The server's own limit, where it has one, comes first and says more.
  await unlessAborted(timeLimit((seconds + 1) * SECOND), emptied).catch((error) => {
    throw new Failure(`The database of "${plan.profile.name}" could not be emptied: ${messageOf(error)}`, {
      remedy: 'Its user must own what is in it, and no other connection may hold a lock.',
    });
  });
}

/** A server that somebody else runs. */
export const external: Provider = {
  async start(plan, { announce }) {
    await announce?.({ plan });
    if (!isPlainService(plan)) return { database: { plan } };
    const beforeLogin = (startup: Startup) => startup.untilItWorks(() => probePort(plan.connection, PROBE_MS));
    return { database: { plan }, skipsLogin: true, beforeLogin };
  },
  async reset(_, database, context) {
    return { database, isReset: true, beforeInit: (connection) => emptyBySql(connection, database.plan, context) };
  },
  loginRules: (plan) => existingLoginRules(plan, ', or set containers to "always" to run it in a container'),
  protection: ({ modifyExternal }) =>
    modifyExternal ? undefined : 'If it is yours to change, set modify-external to true (--modify-external).',
  isDisposable: (_, { modifyExternal }) => modifyExternal,
};
