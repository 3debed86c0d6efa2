// `${compose.SERVICE.X}` leads the tests to another service of the Compose project.

import type { OutputName } from '../../shared/outputs.ts';
import type { Profile } from '../profile.ts';

/** Each is the profile's connection, at the address of that service. */
const CONNECTIONS: OutputName[] = ['url', 'jdbc-url', 'engine-url', 'go-dsn', 'ado-net'];
export const SERVICE_OUTPUTS: OutputName[] = ['host', 'port', ...CONNECTIONS];

const REFERENCE = /\$\{compose\.([\w.-]+?)\.(?:port\.(\d+)|([a-z-]+))\}/g;

export interface ServiceReference {
  text: string;
  service: string;
  output: OutputName;
  /** Inside the container. Unset: the service's first. */
  port?: number;
}

export function referencesIn(text: string): ServiceReference[] {
  return [...text.matchAll(REFERENCE)].map(([whole, service = '', port, output = 'port']) => ({
    text: whole,
    service,
    output: output as OutputName,
    port: port ? Number(port) : undefined,
  }));
}

export function referencesOf({ env, properties, buildProperties = {} }: Profile): ServiceReference[] {
  return [env, properties, buildProperties].flatMap(Object.values).flatMap(referencesIn);
}

export function isConnection({ output }: ServiceReference): boolean {
  return CONNECTIONS.includes(output);
}

/** The services that the profile names. Compose adds those that they depend on. */
export function namedServices(profile: Profile): string[] {
  if (!profile.compose) return [];
  const { service, also, run } = profile.compose;
  return [...new Set([service, ...also, ...run, ...referencesOf(profile).map((reference) => reference.service)])];
}
