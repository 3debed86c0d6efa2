// The passwords of a resolved project: where the account's are, and which must be hidden.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseEnv } from 'node:util';
import type { Compose, ComposeServer } from '../../profiles/compose/keys.ts';
import type { Services } from '../../profiles/compose/services.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { readText } from '../../shared/formats/read-text.ts';
import type { Environment } from '../../shared/settings.ts';
import { type Model, unescaped } from './model.ts';

const SECRET_NAME = /(pass(word|wd)?|pwd|_pw|secret|token|_key)$/i;
const PASSWORD_IN_URL = /:\/\/[^\s:/@]*:([^\s/@]+)@/g;
/** A variable such as ALLOW_EMPTY_PASSWORD is a switch. */
const SWITCH = /^(|\d|true|false|yes|no)$/i;
const SECRETS_DIRECTORY = '/run/secrets';

const textOf = (file: string) => (kindOf(file) === 'file' ? readFileSync(file, 'utf8') : undefined);

/** The variables that the files can use. */
export function variablesFor({ files: [first = ''], env }: Compose, own: Environment): Environment {
  return { ...parseEnv(textOf(path.join(path.dirname(first), '.env')) ?? ''), ...own, ...env };
}

/** What a service finds in a file, if that is one of its secrets or is mounted from here. */
function contentAt(file: string, name: string, model: Model, variables: Environment): string | undefined {
  const { secrets = [], volumes = [] } = model.services[name] ?? {};
  const secret = secrets.find(({ source, target = source }) => path.posix.resolve(SECRETS_DIRECTORY, target) === file);
  if (secret) {
    const { file: source, environment = '' } = model.secrets?.[secret.source] ?? {};
    return source ? textOf(unescaped(source)) : variables[environment];
  }
  const mount = volumes.find(({ type, target }) => type === 'bind' && `${file}/`.startsWith(`${target}/`));
  return mount && textOf(path.join(unescaped(mount.source ?? ''), path.posix.relative(mount.target, file)));
}

/** The account's variables, with the value of each that names a file, as the image's entry point would read it. */
export function withFilesRead(
  { account }: ComposeServer,
  model: Model,
  variables: Environment,
): Record<string, string> {
  const read = { ...account };
  for (const [name, file] of Object.entries(account).filter(([each]) => each.endsWith('_FILE'))) {
    const contents = Object.keys(model.services).map((service) => contentAt(file, service, model, variables));
    const content = contents.find((each) => each !== undefined);
    if (content === undefined) continue;
    read[name.replace(/_FILE$/, '')] = content.replace(/\n+$/, '');
    delete read[name];
  }
  return read;
}

function passwordsAmong(variables: Environment): string[] {
  return Object.entries(variables).flatMap(([name, value = '']) => [
    ...(SECRET_NAME.test(name) && !/^(OLD)?PWD$/.test(name) ? [value] : []),
    ...[...value.matchAll(PASSWORD_IN_URL)].map(([, password = '']) => password),
  ]);
}

/** The passwords that come from outside the Compose files. One that is written in them is no secret. */
export function secretsIn(files: string[], variables: Environment, services: Services, account: Environment): string[] {
  const written = files.map((file) => readText(file)).join('\n');
  const used = Object.entries(variables).filter(([name]) => written.includes(name));
  const sources = [Object.fromEntries(used), account, ...[...services.values()].map(({ env }) => env)];
  const passwords = new Set(sources.flatMap(passwordsAmong));
  return [...passwords].filter((password) => !SWITCH.test(password) && !unescaped(written).includes(password));
}
