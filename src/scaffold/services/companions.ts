// A service that is no SQL database becomes a companion, with the variables that lead the tests to it.

import { isToolImage, repositoryIn } from '../../engines/images.ts';
import { ENGINE_NAMES, UNKNOWN_ENGINE } from '../../engines/registry.ts';
import { engineProxiedBy, portOfService } from '../../profiles/compose/server.ts';
import type { Service } from '../../profiles/compose/services.ts';
import { storeOf } from '../../profiles/compose/stores.ts';
import { isLoopback } from '../../sql/urls/address.ts';
import type { Container } from '../habits/services.ts';
import { parseOwnUrl } from '../own-url.ts';
import type { Notes, ServerKeys } from '../project.ts';
import type { Variable } from '../variables/find.ts';
import type { ComposeService } from './compose-files.ts';
import { fileFromProfile } from './from-compose.ts';
import { containerPart } from './from-workflow.ts';

export interface Companion extends Notes {
  name: string;
  /** Unset: it cannot be one, and `todo` says why. */
  keys?: ServerKeys & { engine?: string; companion: true; env?: Record<string, string> };
}

const ADDRESS = '${db.host}:${db.port}';
/** A URL, or only its host and port. */
const WITH_ADDRESS =
  /^(?<start>(?<scheme>[\w+]+):\/\/(?:[^@/]*@)?)?(?<host>[\w.-]+|\$\{\w+\})(?::(?<port>\d+|\$\{\w+\}))?(?<end>[/?].*)?$/;

function profileName({ name }: Service): string {
  const plain =
    name
      .toLowerCase()
      .replace(/[^a-z\d-]+/g, '-')
      .replace(/^-+|-+$/g, '') || 'service';
  return ENGINE_NAMES.some((engine) => engine === plain) ? `${plain}-service` : plain;
}

/** What may stand for the service in a variable's name. */
function wordsFor(service: Service): string[] {
  const { name, scheme } = storeOf(service) ?? {};
  const words = [service.name, name, scheme === 'http' ? undefined : scheme];
  return words.flatMap((word) => word?.toUpperCase().replace(/\W/g, '_') ?? []);
}

/** A value that leads to the service, with the companion's address in place of its own. */
function redirected(value: string, service: Service, port: number, isNamed: boolean): string | undefined {
  const { start = '', scheme, host = '', port: itsPort = '', end = '' } = WITH_ADDRESS.exec(value)?.groups ?? {};
  const isLocal = isLoopback(host) || host === service.name || host.startsWith('$');
  if (!isLocal || (!start && !itsPort) || (start + end).includes('$') || parseOwnUrl(value)) return undefined;
  const outer = service.ports.find(({ inner }) => inner === port)?.outer;
  const hasItsScheme = !!scheme && scheme !== 'http' && scheme === storeOf(service)?.scheme;
  const isItsPort = Number(itsPort) === (host === service.name ? port : (outer ?? port));
  const isIts = isItsPort || (!Number(itsPort) && (isNamed || hasItsScheme));
  return isIts ? start + ADDRESS + end : undefined;
}

function valueFor({ name, values }: Variable, service: Service, port: number): string | undefined {
  const words = wordsFor(service);
  const isNamed = words.some((word) => name.includes(word));
  const own = values.map((value) => redirected(value, service, port, isNamed)).find(Boolean);
  if (own) return own;
  // REDIS_URL is the service's, while REDIS_CLUSTER_URL is likely another's.
  const part = new RegExp(`(?:^|_)(?:${words.join('|')})_?(?:TEST_)?(URL|URI|HOST|PORT|ADDR)(?:NAME|ESS)?$`).exec(
    name,
  )?.[1];
  if (part === 'HOST') return '${db.host}';
  if (part === 'PORT') return '${db.port}';
  if (part === 'ADDR') return ADDRESS;
  const scheme = storeOf(service)?.scheme;
  return part && scheme && `${scheme}://${ADDRESS}`;
}

function companion(
  service: Service & { file: string },
  keys: ServerKeys,
  port: number,
  variables: Variable[],
): Companion {
  const name = profileName(service);
  const values = variables.flatMap((variable) => {
    const value = valueFor(variable, service, port);
    return value ? [[variable.name, value]] : [];
  });
  const env = values.length > 0 ? Object.fromEntries(values) : undefined;
  const advice = `No variable leads the tests to ${name}, whose port can differ between runs. Give them \${db.host} and \${db.port} in the "env" of its profile.`;
  return {
    name,
    keys: { ...keys, companion: true, env },
    guessed: [`The tests also need the service "${service.name}" of ${service.file}, which is the companion ${name}.`],
    todo: env ? [] : [advice],
  };
}

function whyNoCompanion(service: Container): string | undefined {
  if (service.image.includes('${')) return 'only a run knows its image';
  if (engineProxiedBy(service)) return 'it must be told where its database is';
  if (isToolImage(service.image) || !portOfService(service, undefined)) return 'it has no port for the tests';
  return undefined;
}

export function companionLike(service: Container, variables: Variable[]): Companion {
  const port = portOfService(service, undefined);
  const reason = whyNoCompanion(service);
  if (reason || !port) {
    const todo = `The service "${service.name}" of ${service.file} has no profile, since ${reason}. If the tests need it, write one and name it in "with".`;
    return { name: profileName(service), todo: [todo] };
  }
  const { server, todo = [] } = containerPart(service, port);
  const scheme = storeOf(service)?.scheme;
  const isSchemeOfImage = repositoryIn(service.image).split('/').at(-1) === scheme;
  const keys = { image: service.image, ...server, 'url-scheme': isSchemeOfImage ? undefined : scheme };
  const made = companion(service, keys, port, variables);
  return { ...made, todo: [...todo, ...(made.todo ?? [])] };
}

export function companionOfCompose(service: ComposeService, variables: Variable[]): Companion {
  const keys = { engine: UNKNOWN_ENGINE, compose: { file: fileFromProfile(service), service: service.name } };
  return companion(service, keys, portOfService(service, undefined) ?? 0, variables);
}
