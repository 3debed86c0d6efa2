// Has Compose read the profile's files. That comes before the plan, since the account is in them.

import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Compose } from '../../profiles/compose/keys.ts';
import { Outline } from '../../profiles/compose/outline.ts';
import { isConnection, namedServices, referencesOf } from '../../profiles/compose/references.ts';
import { engineOfService, findServer } from '../../profiles/compose/server.ts';
import { type Services, servicesOf, withDependencies } from '../../profiles/compose/services.ts';
import { storeOf } from '../../profiles/compose/stores.ts';
import type { Profile } from '../../profiles/profile.ts';
import { type Problem, ProfileErrors, UsageError } from '../../shared/errors/errors.ts';
import { writeAtomically } from '../../shared/files/fs.ts';
import { installedRuntimes, type Runtime, type RuntimeAnswer } from '../container/runtime.ts';
import type { DatabaseContext } from '../context.ts';
import { complaintOf, composeCommand, lacksCompose, noCompose } from './command.ts';
import { type Model, replicasOf } from './model.ts';
import { findRefusals } from './refusals.ts';
import { secretsIn, variablesFor, withFilesRead } from './secrets.ts';

const resolvedFile = ({ directory }: DatabaseContext) => path.join(directory, 'compose', 'resolved.json');

/** The project as Compose has read it, when the set-up began. */
export async function readModel(context: DatabaseContext): Promise<Model> {
  return JSON.parse(await readFile(resolvedFile(context), 'utf8'));
}

/** A file that takes `env_file` from these services. */
async function writeWithoutEnvFiles(services: string[], { directory }: DatabaseContext): Promise<string> {
  const file = path.join(directory, 'compose', 'without-env-files.yaml');
  const lines = services.map((name) => `  ${JSON.stringify(name)}: { env_file: !reset [] }\n`);
  await writeAtomically(file, `services:\n${lines.join('')}`);
  return file;
}

/** Asks for these services and what they depend on. The files' other services must not stand in the way. */
async function askConfig(
  runtime: Runtime,
  compose: Compose,
  named: string[],
  outline: Outline,
  context: DatabaseContext,
): Promise<RuntimeAnswer> {
  const options = compose.files.flatMap((file) => ['--file', file]);
  const config = () =>
    composeCommand(runtime, compose, [...options, 'config', '--format', 'json', '--', ...named], context);
  const failsWith = ({ ok, stderr }: RuntimeAnswer, cause: RegExp) => !ok && cause.test(stderr);
  const started = withDependencies(named, outline.services).map(({ name }) => name);
  const others = [...outline.services.keys()].filter(
    (name) => !started.includes(name) && outline.keysOf(name).env_file,
  );

  let answer = await config();
  if (failsWith(answer, /undefined service|is disabled/)) {
    options.push('--profile', '*');
    answer = await config();
  }
  if (!failsWith(answer, /env file .* not found/) || others.length === 0) return answer;
  // Not every Compose 2 has --no-env-resolution, or heeds it.
  options.push('--profile', '*', '--file', await writeWithoutEnvFiles(others, context));
  const without = await config();
  const startsOther = without.ok && others.some((name) => name in JSON.parse(without.stdout).services);
  return startsOther ? answer : without;
}

async function askCompose(
  profile: Profile,
  compose: Compose,
  outline: Outline,
  context: DatabaseContext,
): Promise<Model> {
  const runtimes = installedRuntimes(context.settings.env);
  for (const runtime of runtimes) {
    const answer = await askConfig(runtime, compose, namedServices(profile), outline, context);
    if (lacksCompose(answer)) continue;
    if (answer.ok) return JSON.parse(answer.stdout);
    throw new UsageError(`Compose cannot read the file for "${profile.name}": ${complaintOf(answer)}`, {
      file: compose.files[0],
      remedy: 'Correct the file. A variable that it needs can be given in "compose.env".',
    });
  }
  throw noCompose(profile.name, runtimes);
}

/** What the profile asks of services that they cannot give. */
function mismatches(profile: Profile, { server }: Compose, model: Model, services: Services): Problem[] {
  const problems: Problem[] = [];
  const add = (message: string, remedy: string) =>
    problems.push({ severity: 'error', message, remedy, ...profile.origin });
  const references = referencesOf(profile);
  for (const name of new Set([
    server.service,
    ...namedServices(profile).slice(0, 1),
    ...references.map((each) => each.service),
  ])) {
    const service = model.services[name] ?? {};
    if (replicasOf(service) !== 1)
      add(`The service "${name}" is not one container, so it has no one address.`, 'Give it one replica.');
    if (service.network_mode === 'none') add(`The service "${name}" has no network.`, 'Take its "network_mode" out.');
  }
  for (const { text, service: name } of references.filter(isConnection)) {
    const service = services.get(name);
    const kind = service && (engineOfService(service, services) ?? storeOf(service)?.name);
    if (!kind || kind === server.engine) continue;
    add(
      `${text} would be this profile's connection, but "${name}" runs ${kind}.`,
      `Build it from \${compose.${name}.host} and \${compose.${name}.port}.`,
    );
  }
  return problems;
}

/** The profile with what Compose says of its server, and the secrets that have come to light. */
export async function resolveCompose(
  profile: Profile,
  compose: Compose,
  context: DatabaseContext,
): Promise<{ profile: Profile; secrets: string[] }> {
  const outline = new Outline(compose.files, compose.env);
  const variables = variablesFor(compose, context.settings.env);
  // Compose may quote one in a complaint.
  for (const secret of secretsIn(outline.files, variables, new Map(), {})) context.log.mask(secret);

  const model = await askCompose(profile, compose, outline, context);
  const services = servicesOf(model.services);
  const found = findServer(namedServices(profile), services, profile.engine);
  const server = { ...found, account: withFilesRead(found, model, variables) };
  const secrets = secretsIn(outline.files, variables, services, server.account);
  for (const secret of secrets) context.log.mask(secret);

  const resolved = { ...compose, server, isResolved: true };
  const problems = [...findRefusals(model, outline), ...mismatches(profile, resolved, model, services)];
  if (problems.length > 0) throw new ProfileErrors(problems);
  await writeAtomically(resolvedFile(context), JSON.stringify(model), 0o600);
  return { profile: { ...profile, compose: resolved }, secrets };
}
