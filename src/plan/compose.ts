// What a plan takes from a Compose service, and what is wrong with it.

import type { Account, GivenAccount } from '../engines/container.ts';
import { containerOf, ENGINES, type EngineName, UNKNOWN_ENGINE } from '../engines/registry.ts';
import { ecosystemOf } from '../engines/words.ts';
import type { ComposeServer } from '../profiles/compose/keys.ts';
import { referencesOf } from '../profiles/compose/references.ts';
import { isLoopback } from '../sql/urls/address.ts';
import { givenAccount } from './account.ts';
import type { Plan, PlanProblem } from './plan.ts';

/** The account that the service makes: what its variables say, and else what its image does by itself. */
export function serviceAccount({ account }: ComposeServer, engine: EngineName): GivenAccount & Account {
  const variables = containerOf(engine).accountVariables ?? {};
  const { admin, usualUsername } = variables;
  const usual = { ...ENGINES[engine].account, ...ecosystemOf(engine).images?.account };
  const given = givenAccount(account, variables);
  // An image that has an administrator makes no other user without a password.
  const named = admin && !given.password ? undefined : given.username;
  const username = named ?? usualUsername ?? admin ?? usual.username ?? '';
  const database = given.database ?? (usualUsername ? username : (usual.database ?? ''));
  return { ...given, username, password: given.password ?? '', database };
}

/** What a profile has unless it says otherwise. A server with no database gets one, if its administrator is known. */
export function defaultAccount(
  server: ComposeServer,
  engine: EngineName,
  usualDatabase: string,
): GivenAccount & Account {
  const made = serviceAccount(server, engine);
  const getsDatabase = !made.database && made.adminPassword !== undefined;
  return getsDatabase ? { ...made, database: usualDatabase } : made;
}

/** A URL, or an input, has led the profile to another database. */
function problemsOfUnused({ profile, source, connection }: Plan): PlanProblem[] {
  const [reference] = referencesOf(profile);
  const unused = `"compose" is not used, since the database of "${profile.name}" is ${source}`;
  if (reference) {
    const remedy = 'Let db-matrix start the services, or leave this profile out.';
    return [{ severity: 'error', message: `${unused}, so ${reference.text} has no value.`, remedy }];
  }
  const isByUrl = source === 'embedded' || (source === 'external' && !isLoopback(connection.host));
  const remedy = 'A URL that is to lead to the service has the host localhost.';
  return isByUrl ? [{ severity: 'warning', message: `${unused}.`, remedy }] : [];
}

export function composeProblems(plan: Plan): PlanProblem[] {
  const { profile, engine, source, connection } = plan;
  const { compose } = profile;
  if (!compose) return [];
  if (source !== 'compose') return problemsOfUnused(plan);
  const { server, isResolved } = compose;
  const problems: PlanProblem[] = [];
  const lacksEngine = engine === UNKNOWN_ENGINE && !profile.engine && !connection.jdbcUrl && !profile.isOnlyCompanion;
  if (lacksEngine && !isResolved) {
    const message = `The Compose file alone does not show the engine of the service "${server.service}".`;
    problems.push({ severity: 'warning', message, remedy: 'Set "engine", so that the matrix has it.' });
  } else if (lacksEngine) {
    const message = `Neither the image nor the variables of the service "${server.service}" show its engine.`;
    problems.push({
      severity: 'error',
      message,
      remedy: 'Set "engine" or "url". A service that is no SQL database needs "companion: true".',
    });
  }
  const unread = Object.keys(server.account).find((name) => name.endsWith('_FILE'));
  if (isResolved && unread && !connection.password) {
    const message = `${unread} of the service "${server.service}" names a file that only its container has.`;
    problems.push({ severity: 'error', message, remedy: 'Set "username", "password" and "database".' });
  }
  return problems;
}
