import { readFile } from 'node:fs/promises';
import { homedir, hostname } from 'node:os';
import path from 'node:path';
import { kindOf } from '../../shared/files/fs.ts';
import { isLoopback } from '../../sql/urls/address.ts';
import type { DatabaseContext } from '../context.ts';
import { type ContainerRef, inspect, type Runtime, runtimeCommand } from './runtime.ts';

/** How the tests reach a container. */
export type Route =
  /** Through a port that the runtime publishes on `bind`. */
  | { kind: 'published'; host: string; bind: string; local: boolean }
  /** The tests run in a container too, and the database joins its network. Only a named network resolves names. */
  | { kind: 'shared'; network: string; named: boolean };

interface Networked {
  NetworkSettings?: { Networks?: Record<string, { IPAddress?: string }> };
}

const DEFAULT_NETWORKS = ['bridge', 'podman'];

async function endpointOf(runtime: Runtime, context: DatabaseContext): Promise<string> {
  const { env } = context.settings;
  const { DOCKER_HOST, DOCKER_CONTEXT, CONTAINER_HOST } = runtime.env;
  if (runtime.command === 'podman') return CONTAINER_HOST ?? '';
  if (DOCKER_HOST) return DOCKER_HOST;
  const config = await readFile(
    path.join(env.DOCKER_CONFIG ?? path.join(homedir(), '.docker'), 'config.json'),
    'utf8',
  ).catch(() => '');
  if (!DOCKER_CONTEXT && !config.includes('"currentContext"')) return '';
  return (await runtimeCommand(runtime, ['context', 'inspect', '--format', '{{.Endpoints.docker.Host}}'], context))
    .stdout;
}

/**
 * The container whose host name is ours, by `/proc/self/mountinfo`. Where the engine runs inside our container, that also lists
 * those of its own containers, for as long as files are copied to or from them.
 */
export function ownContainerIn(mounts: string): string | undefined {
  return /containers\/([\da-f]{64})\/(?:userdata\/)?hostname \/etc\/hostname /.exec(mounts)?.[1];
}

/** The networks of the container that we run in, if this engine runs it. */
async function ownNetworks(runtime: Runtime, context: DatabaseContext): Promise<string[]> {
  if (!['/.dockerenv', '/run/.containerenv'].some(kindOf)) return [];
  const mounts = await readFile('/proc/self/mountinfo', 'utf8').catch(() => '');
  const self = ownContainerIn(mounts) ?? hostname();
  const { found } = await inspect<Networked>(runtime, 'container', self, context);
  return Object.keys(found?.NetworkSettings?.Networks ?? {}).filter((name) => name !== 'host' && name !== 'none');
}

export async function findRoute(runtime: Runtime, context: DatabaseContext): Promise<Route> {
  const [networks, endpoint] = await Promise.all([ownNetworks(runtime, context), endpointOf(runtime, context)]);
  const network = networks.find((name) => !DEFAULT_NETWORKS.includes(name)) ?? networks[0];
  if (network) return { kind: 'shared', network, named: !DEFAULT_NETWORKS.includes(network) };
  const host = /^(tcp|ssh|https?):/.test(endpoint) ? URL.parse(endpoint)?.hostname.replace(/[[\]]/g, '') : undefined;
  if (!host || isLoopback(host)) return { kind: 'published', host: '127.0.0.1', bind: '127.0.0.1', local: true };
  const { lookup } = await import('node:dns/promises');
  // That machine's loopback is out of reach, so the port goes on the one address that we know it by.
  const { address } = await lookup(host, { verbatim: false }).catch(() => ({ address: host }));
  return { kind: 'published', host, bind: address, local: false };
}

export async function addressIn(
  network: string,
  { runtime, name }: ContainerRef,
  context: DatabaseContext,
): Promise<string> {
  const { found } = await inspect<Networked>(runtime, 'container', name, context);
  return found?.NetworkSettings?.Networks?.[network]?.IPAddress ?? name;
}
