// Has Compose read the profile's files. That comes before the plan, since the account is in them.

import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Compose } from '../../profiles/compose/keys.ts';
import { Outline } from '../../profiles/compose/outline.ts';
import { isConnection, namedServices, referencesOf } from '../../profiles/compose/references.ts';
import { engineOfService, findServer } from '../../profiles/compose/server.ts';
import { type Services, servicesOf } from '../../profiles/compose/services.ts';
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

/** Asks for these services and what they depend on. The files' other services must not stand in the way. */
async function askConfig(runtime: Runtime, compose: Compose, named: string[], context: DatabaseContext) {
  const config = (options: string[], flags: string[], input?: string) =>
    composeCommand(runtime, compose, [...options, 'config', '--format', 'json', ...flags, '--', ...named], context, {
      input,
    });
  const failsWith = ({ ok, stderr }: RuntimeAnswer, cause: RegExp) => !ok && cause.test(stderr);

  const options = compose.files.flatMap((file) => ['--file', file]);
  let answer = await config(options, []);
  if (failsWith(answer, /undefined service|is disabled/)) {
    options.push('--profile', '*');
    answer = await config(options, []);
  }
  if (!failsWith(answer, /env file .* not found/)) return answer;
  const unresolved = await config(options, ['--no-env-resolution']);
  return unresolved.ok ? config(['--file', '-', '--profile', '*'], [], unresolved.stdout) : answer;
}

async function askCompose(profile: Profile, compose: Compose, context: DatabaseContext): Promise<Model> {
  const runtimes = installedRuntimes(context.settings.env);
  for (const runtime of runtimes) {
    const answer = await askConfig(runtime, compose, namedServices(profile), context);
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

  const model = await askCompose(profile, compose, context);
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
