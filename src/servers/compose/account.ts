// A service makes its own account. What the profile needs beyond that, its administrator adds, as in a container.

import type { Launch } from '../../engines/container.ts';
import { parseJdbcUrl } from '../../engines/jdbc-url.ts';
import { containerOf } from '../../engines/registry.ts';
import { serviceAccount } from '../../plan/compose.ts';
import type { Plan } from '../../plan/plan.ts';
import type { ComposeServer } from '../../profiles/compose/keys.ts';
import type { Login } from '../../sql/connection.ts';
import { logIn } from '../login.ts';
import { adminLogin, makeAccount } from '../make-account.ts';
import type { Startup } from '../provider.ts';

type AccountWork = Pick<Launch, 'provision' | 'grant'>;

export function accountWorkFor({ engine, connection, image = '' }: Plan, server: ComposeServer): AccountWork {
  const given = serviceAccount(server, engine);
  const { provision, grant } = containerOf(engine).launch({
    ...connection,
    url: parseJdbcUrl(connection.jdbcUrl),
    image,
    given,
    isStarted: true,
    imageEnv: {},
    serverSettings: {},
    secretSettings: [],
    randomPassword: '',
    tune: false,
  });
  const isMadeByService = given.username === connection.username && given.database === connection.database;
  return {
    provision: isMadeByService ? undefined : provision,
    grant: given.adminPassword === undefined ? undefined : grant,
  };
}

/** Waits for the profile's log-in. A script of the service's may make the account, and may keep the administrator out. */
export async function awaitAccount(plan: Plan, { provision }: AccountWork, startup: Startup): Promise<void> {
  if (!provision) return (await logIn(plan, startup)).close();
  const client = await startup.client();
  const tryLogin = async (login: Login) => (await client.open(login)).close();
  const isMissing = await startup.untilItWorks(async () => {
    const isUp = await tryLogin(adminLogin(plan, provision)).then(
      () => true,
      () => false,
    );
    try {
      await tryLogin(plan.connection);
      return false;
    } catch (error) {
      if (isUp) return true;
      throw error;
    }
  });
  if (isMissing) await makeAccount(plan, provision, startup);
}
