// The containers of a project that is up.

import { engineOfService, engineProxiedBy } from '../../profiles/compose/server.ts';
import { type Services, withDependencies } from '../../profiles/compose/services.ts';
import { type Caller, type ContainerRef, runtimeCommand } from '../container/runtime.ts';

/** A service beside the profile's server. */
export interface Neighbour {
  service: string;
  container: ContainerRef;
  /** `awaited`: the tests begin once it has ended. `needed`: they use it. Any other may end, if it succeeds. */
  role: 'awaited' | 'needed' | 'other';
  /** It may work on the server: by itself, or for the tests. */
  mayUseServer: boolean;
}

export interface Inspected {
  Id?: string;
  Name?: string;
  State?: { Status?: string; ExitCode?: number; OOMKilled?: boolean; Health?: { Status?: string } };
  Config?: { Healthcheck?: { Test?: string[] } };
}

export function mayUseServer(name: string, server: string, services: Services): boolean {
  const [service, ...dependencies] = withDependencies([name], services);
  if (!service) return false;
  const namesServer = [...service.command, ...Object.values(service.env)].some((text) =>
    text.split(/[^\w.-]+/).includes(server),
  );
  const isDatabase = !!(engineOfService(service, services) ?? engineProxiedBy(service));
  return isDatabase || namesServer || dependencies.some((other) => other.name === server);
}

/** By the containers' names. One that does not exist is left out. `undefined`: the runtime does not answer. */
export async function inspectAll(
  containers: ContainerRef[],
  caller: Caller,
): Promise<Map<string, Inspected> | undefined> {
  const [first] = containers;
  if (!first) return new Map();
  const names = containers.map(({ name }) => name);
  const { ok, stdout, stderr } = await runtimeCommand(first.runtime, ['container', 'inspect', ...names], caller);
  if (!ok && !/no such/i.test(stderr)) return undefined;
  const found: Inspected[] = JSON.parse(stdout || '[]');
  return new Map(found.map((each) => [each.Name?.replace(/^\//, '') ?? '', each]));
}

/** How a neighbour has ended, if it should not have. */
export function untimelyEnd({ role }: Neighbour, found: Inspected | undefined): string | undefined {
  if (!found) return 'was removed';
  const { Status, ExitCode, OOMKilled } = found.State ?? {};
  if (Status !== 'exited' && Status !== 'dead') return undefined;
  if (OOMKilled) return 'ran out of memory';
  return ExitCode !== 0 || role === 'needed' ? `exited with code ${ExitCode}` : undefined;
}
