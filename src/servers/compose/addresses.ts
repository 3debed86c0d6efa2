// Which ports of a project the tests get, and where.

import { moveTo } from '../../plan/connection.ts';
import type { Plan, ServiceAddress } from '../../plan/plan.ts';
import type { Compose } from '../../profiles/compose/keys.ts';
import { referencesOf } from '../../profiles/compose/references.ts';
import { engineOfService, portOfService } from '../../profiles/compose/server.ts';
import type { Services } from '../../profiles/compose/services.ts';
import { readConnection } from '../../profiles/connection-keys.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import type { DatabaseContext } from '../context.ts';
import { claimPort } from '../ports.ts';
import type { PublishedPort } from './isolate.ts';

export interface WantedPort {
  service: string;
  inner: number;
  /** On the host. */
  preferred?: number;
  /** The profile names it, so the tests wait for it. */
  isNeeded: boolean;
}

/** The port that is meant where none is named: for each service that has one. */
export function firstPorts({ profile }: Plan, compose: Compose, services: Services): Map<string, number> {
  const ports = new Map<string, number | undefined>();
  for (const [name, service] of services) ports.set(name, portOfService(service, engineOfService(service, services)));
  ports.set(compose.server.service, compose.server.port ?? ports.get(compose.server.service));
  ports.set(compose.service, profile.container.port ?? ports.get(compose.service));
  return new Map([...ports].flatMap(([name, port]) => (port ? [[name, port] as const] : [])));
}

/** Those that the profile needs come first. The others that the file publishes may be written into the tests. */
export function wantedPorts(
  plan: Plan,
  compose: Compose,
  services: Services,
  first: Map<string, number>,
): WantedPort[] {
  const { profile, connection } = plan;
  const wanted: WantedPort[] = [];
  const want = (service: string, inner: number | undefined, isNeeded: boolean) => {
    if (!inner) {
      const key = service === compose.service ? 'set "container.port"' : `write \${compose.${service}.port.NUMBER}`;
      throw new UsageError(`The port of the service "${service}" is not known.`, {
        ...profile.origin,
        remedy: `List it under "expose" in the Compose file, or ${key}.`,
      });
    }
    if (wanted.some((port) => port.service === service && port.inner === inner)) return;
    const preferred = services.get(service)?.ports.find((port) => port.inner === inner)?.outer;
    wanted.push({ service, inner, preferred, isNeeded });
  };
  for (const service of [compose.service, compose.server.service]) want(service, first.get(service), true);
  for (const { service, port } of referencesOf(profile)) want(service, port ?? first.get(service), true);
  for (const { name, ports } of services.values()) {
    for (const { inner } of ports.filter(({ isPublished }) => isPublished))
      want(name, inner, compose.also.includes(name) && inner === first.get(name));
  }
  if (wanted[0] && readConnection(profile.properties).url) wanted[0].preferred = connection.port;
  return wanted;
}

export async function claimPorts(
  wanted: WantedPort[],
  local: boolean,
  context: DatabaseContext,
): Promise<PublishedPort[]> {
  const claimed: PublishedPort[] = [];
  for (const { service, inner, preferred } of wanted) {
    const outer = await claimPort(preferred, local, context);
    if (preferred && outer !== preferred) context.log.info(`Port ${preferred} is taken, so "${service}" gets ${outer}`);
    claimed.push({ service, inner, outer });
  }
  return claimed;
}

/** The plan with its server, and each other service, at these ports. */
export function placed(
  wanted: Plan,
  { service: own, server }: Compose,
  ports: PublishedPort[],
  first: Map<string, number>,
  hostOf: (service: string) => string,
): Plan {
  const services: Record<string, ServiceAddress> = {};
  for (const { service, inner, outer } of ports) {
    const address = services[service] ?? { host: hostOf(service), port: outer, ports: {} };
    address.ports[inner] = outer;
    if (inner === first.get(service)) address.port = outer;
    services[service] = address;
  }
  const { host = '', port = 0 } = services[server.service] ?? {};
  return { ...moveTo(wanted, host, port), services, front: own === server.service ? undefined : services[own] };
}

/** The ports that a plan has been given. */
export function portsOf({ services = {} }: Plan): PublishedPort[] {
  return Object.entries(services).flatMap(([service, { ports }]) =>
    Object.entries(ports).map(([inner, outer]) => ({ service, inner: Number(inner), outer })),
  );
}
