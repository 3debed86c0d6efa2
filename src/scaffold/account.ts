// Tests often have a server's account written into them. A profile with the same one needs no change to them.

import { withAddress } from '../engines/jdbc-url.ts';
import { containerOf, ENGINES, type EngineName } from '../engines/registry.ts';
import { chooseFor, wordsIn } from '../engines/words.ts';
import { givenAccount } from '../plan/account.ts';
import { isLoopback } from '../sql/urls/address.ts';
import type { Service } from './habits/services.ts';
import { isUnknown } from './habits/shell.ts';
import type { ProfileKeys, ProfilePart } from './project.ts';
import type { Findings } from './variables/find.ts';

interface OwnAccount {
  engine: EngineName;
  file: string;
  username?: string;
  password?: string;
  database?: string;
  port?: number;
}

/**
 * A service that names no password asks for none. Where it has a user beside its administrator, `commandLine` tells which
 * of them the tests log in as.
 */
function accountOfService({ engine, file, env, port }: Service, commandLine: string): OwnAccount {
  const variables = containerOf(engine).accountVariables;
  const given = givenAccount(env, variables);
  const admin = variables?.admin;
  if (admin && ((given.username ?? admin) === admin || wordsIn(commandLine).includes(admin))) {
    return { engine, file, port, username: admin, password: given.adminPassword ?? '', database: given.database };
  }
  // PostgreSQL's image names the database after the user, and with "trust" takes no password.
  const username = given.username ?? variables?.usualUsername;
  const password = variables?.anyPassword?.some(([name, value]) => env[name] === value) ? '' : (given.password ?? '');
  return { engine, file, port, username, password, database: given.database ?? (admin ? undefined : username) };
}

/** The local connection that the tests name most often. */
function accountsInCode(urls: Findings['urls']): OwnAccount[] {
  const local = urls.filter(({ host, username, database }) => isLoopback(host || 'localhost') && username && database);
  const times = (text: string) => local.filter((url) => url.text === text).length;
  const commonestFirst = local.toSorted((a, b) => times(b.text) - times(a.text));
  return commonestFirst.map((url) => ({ ...url, password: url.password ?? '', port: Number(url.port) || undefined }));
}

export interface AccountSources {
  services: Service[];
  urls: Findings['urls'];
  commandLine: string;
}

/** The services' accounts come first, since the tests are known to work with them. */
export function accountFor(engine: EngineName, { services, urls, commandLine }: AccountSources): ProfilePart {
  const description = ENGINES[engine];
  const accounts = [...services.map((service) => accountOfService(service, commandLine)), ...accountsInCode(urls)];
  const own = description.container && chooseFor(engine, accounts, (account) => account.engine);
  if (!own) return {};
  const known = (text?: string) => (text === undefined || isUnknown(text) || /[{%]/.test(text) ? undefined : text);
  const [database, username, password] = [own.database, own.username, own.password].map(known);
  const keys: ProfileKeys = { database, username, password };
  if (own.port && own.port !== description.port && own.engine === engine && description.defaultUrl) {
    keys.url = withAddress(description.defaultUrl(database ?? 'app'), 'localhost', own.port, description.port);
    keys.database = undefined;
  }
  const isEmpty = Object.values(keys).every((value) => value === undefined);
  return isEmpty ? {} : { keys, guessed: [`A server's account is the one in ${own.file}.`] };
}
