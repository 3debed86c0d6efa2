import type { Account, AccountVariables, GivenAccount } from '../engines/container.ts';

type Variables = Record<string, string>;

const PARTS = ['username', 'password', 'database', 'adminPassword'] as const;

function nameIn(env: Variables, names: string[] = []): string | undefined {
  return names.find((name) => env[name]);
}

/** What the image's own variables say. One that refers to the profile's account says nothing of its own. */
export function givenAccount(env: Variables, variables: AccountVariables = {}): GivenAccount {
  const given: GivenAccount = {};
  if (nameIn(env, variables.noAdminPassword)) given.adminPassword = '';
  for (const part of PARTS) {
    const value = env[nameIn(env, variables[part]) ?? ''];
    if (value && !value.includes('${db.')) given[part] = value;
  }
  return given;
}

/** `env` without those variables. The engine's launch sets them anew, in agreement with each other. */
export function withoutAccount(env: Variables, variables: AccountVariables = {}): Variables {
  const names = [...PARTS, 'noAdminPassword', 'randomAdminPassword'] as const;
  const taken = names.flatMap((part) => variables[part] ?? []);
  return Object.fromEntries(Object.entries(env).filter(([name]) => !taken.includes(name)));
}

function passwordPart(username: string, given: GivenAccount, { admin }: AccountVariables) {
  if (username.toLowerCase() === admin?.toLowerCase()) return 'adminPassword';
  return (given.username ?? username) === username ? 'password' : undefined;
}

export function givenPassword(
  username: string,
  given: GivenAccount,
  variables: AccountVariables = {},
): string | undefined {
  const part = passwordPart(username, given, variables);
  return part && given[part];
}

/** Why the image's own variables cannot be honoured beside the profile's account. */
export function accountConflict(
  env: Variables,
  account: Account,
  variables: AccountVariables = {},
): string | undefined {
  const names = PARTS.flatMap((part) => variables[part] ?? []);
  const indirect = nameIn(
    env,
    names.flatMap((name) => [`${name}_FILE`, `${name}_HASH`]),
  );
  if (indirect) return `${indirect} hides the account from db-matrix, which must log in with it.`;

  const given = givenAccount(env, variables);
  const differs = (part: (typeof PARTS)[number], key: keyof Account) => {
    const name = nameIn(env, variables[part]);
    const isDifferent = name && given[part] !== undefined && given[part] !== account[key];
    return isDifferent ? `${name} is not the same as the profile's ${key}.` : undefined;
  };
  const part = passwordPart(account.username, given, variables);
  const ofPassword = part && differs(part, 'password');
  if (ofPassword || variables.allowsSecondAccount) return ofPassword;
  return differs('username', 'username') ?? differs('database', 'database');
}
