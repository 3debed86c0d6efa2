// Which service is the profile's server, with its engine, port and account.

import {
  engineBehind,
  engineOfImage,
  engineOfVariables,
  isToolImage,
  repositoryIn,
  withOfficialNames,
} from '../../engines/images.ts';
import { containerOf, ENGINES, type EngineName, UNKNOWN_ENGINE } from '../../engines/registry.ts';
import { serves } from '../../engines/words.ts';
import type { ComposeServer } from './keys.ts';
import { type Service, type Services, withDependencies } from './services.ts';
import { storeOf } from './stores.ts';

export function engineProxiedBy({ name, image = '' }: Service): EngineName | undefined {
  return engineOfImage(image) ? undefined : (engineBehind(repositoryIn(image)) ?? engineBehind(name));
}

/** A client often has the server's variables too. So they count only where no service that it depends on has an engine. */
export function engineOfService(service: Service, services: Services): EngineName | undefined {
  const { name, image = '', env } = service;
  const ofImage = engineOfImage(image);
  if (ofImage || isToolImage(image) || storeOf(service) || engineProxiedBy(service)) return ofImage;
  const ofVariables = engineOfVariables(env);
  const dependencies = withDependencies([name], services).slice(1);
  const isClient = dependencies.some((other) => engineOfImage(other.image ?? '') ?? engineOfVariables(other.env));
  return isClient ? undefined : ofVariables;
}

/** The variables that make the account, under the official image's names. Some may name a file that holds the value. */
export function accountVariablesOf({ env }: Service, engine: EngineName): Record<string, string> {
  const { admin, usualUsername, allowsSecondAccount, anyPassword, ...lists } =
    containerOf(engine).accountVariables ?? {};
  const names = [...Object.values(lists).flat(), ...(anyPassword ?? []).map(([name]) => name)];
  const given = Object.entries(withOfficialNames(env, engine));
  return Object.fromEntries(given.filter(([name]) => names.includes(name.replace(/_FILE$/, ''))));
}

/** The port on which a service listens, as far as the file and its engine tell. */
export function portOfService(service: Service, engine: EngineName | undefined): number | undefined {
  const { command, env, ports } = service;
  const usualOrFirst = (usual: number | undefined) =>
    ports.some(({ inner }) => inner === usual) ? usual : (ports[0]?.inner ?? usual);
  if (!engine) return usualOrFirst(storeOf(service)?.port);
  const { portArgument, portVariable, port: portOfImage } = containerOf(engine);
  const moved = Number(portArgument?.exec(command.join(' '))?.[1] ?? env[portVariable ?? '']);
  return moved || usualOrFirst(portOfImage?.({ target: '', addresses: [] }) ?? ENGINES[engine].port);
}

/** `named` are the services that the profile names, its own first. `stated` is its `engine`. */
export function findServer(named: string[], services: Services, stated: EngineName | undefined): ComposeServer {
  const [own] = withDependencies(named.slice(0, 1), services);
  if (!own) return { service: named[0] ?? '', account: {} };
  if (stated === UNKNOWN_ENGINE)
    return { service: own.name, image: own.image, port: portOfService(own, undefined), account: {} };

  const ownEngine = engineOfService(own, services);
  const wanted = stated ?? ownEngine ?? engineProxiedBy(own);
  const isWanted = (service: Service) => {
    const engine = engineOfService(service, services);
    return !!wanted && !!engine && serves(engine, wanted);
  };
  // A proxy need not depend on its server. Any other service is in front only of one that it depends on.
  const candidates = withDependencies([own.name], services);
  if (engineProxiedBy(own)) candidates.push(...withDependencies(named, services));
  const server = (ownEngine ? undefined : candidates.find(isWanted)) ?? own;
  const engine = stated ?? engineOfService(server, services) ?? wanted;
  // A replica has the account of its primary.
  const relatives = [server, ...withDependencies([server.name], services).filter(isWanted)];
  const accounts = engine ? relatives.map((service) => accountVariablesOf(service, engine)) : [];
  return {
    service: server.name,
    engine,
    image: server.image,
    port: portOfService(server, engine),
    account: Object.assign({}, ...accounts.reverse()),
  };
}
