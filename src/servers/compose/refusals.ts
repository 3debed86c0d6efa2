// What would join a set-up to the developer's own stack, or to the machine, however it is named.

import { statSync } from 'node:fs';
import type { Outline } from '../../profiles/compose/outline.ts';
import type { KeyPath } from '../../profiles/yaml/document.ts';
import type { Problem } from '../../shared/errors/errors.ts';
import { asTexts } from '../../shared/formats/values.ts';
import { type Model, type ServiceModel, unescaped, type VolumeModel } from './model.ts';

interface Refusal {
  at: KeyPath;
  /** Completes "The service …" or "The volume …". */
  cause: string;
  remedy: string;
}

const OTHER_FILE = 'To keep it for your own stack, list a second file in "compose.file" that resets it with !reset.';
const NAMESPACES = { network_mode: 'network', pid: 'processes', ipc: 'shared memory' };
const OUTSIDE_PARTS = {
  external_links: 'is linked to a container outside the project',
  provider: 'is made by a provider, outside the project',
  models: 'uses a model that runs outside the project',
  use_api_socket: 'controls the container runtime',
};
/** The host's name for a container, where it stands as an address: alone, in a URL, or after `host=`. */
const HOST_ADDRESS = /(?:^|[@/\s]|\bhost=)host\.(?:docker|containers)\.internal(?::(\d+))?/;

function isSocket(file: string): boolean {
  try {
    return file.endsWith('.sock') || statSync(file).isSocket();
  } catch {
    return false;
  }
}

function fixedAddresses({ networks = {} }: ServiceModel): string[] {
  return Object.values(networks).flatMap((each) => [each?.ipv4_address ?? [], each?.ipv6_address ?? []].flat());
}

/** A fixed address is given up, since the developer's stack has it too. That will not do if anything relies on it. */
function isReliedOn(address: string, { services }: Model): boolean {
  const texts = Object.values(services).map(({ networks, ...rest }) => JSON.stringify(rest));
  return texts.some((text) => text.includes(address));
}

/** Through the host, a port that the file publishes may be the developer's, and a migration would change that data. */
function leadsThroughHost(text: string, { services }: Model): boolean {
  const [address, port] = HOST_ADDRESS.exec(text) ?? [];
  const published = Object.values(services).flatMap(({ ports = [] }) => ports.map((each) => each.published));
  return !!address && (!port || published.includes(port));
}

function ofService(service: ServiceModel, model: Model): Refusal[] {
  const refusals: Refusal[] = [];
  const refuse = (at: KeyPath, cause: string, remedy = `Take it out. ${OTHER_FILE}`) =>
    refusals.push({ at, cause, remedy });
  for (const [key, what] of Object.entries(NAMESPACES)) {
    const mode = String(service[key] ?? '');
    if (mode === 'host') refuse([key], `shares the host's ${what}`);
    if (mode.startsWith('container:')) refuse([key], `shares the ${what} of a container outside the project`);
  }
  for (const [key, cause] of Object.entries(OUTSIDE_PARTS)) if (service[key]) refuse([key], cause);
  if (service.volumes_from?.some((source) => source.startsWith('container:')))
    refuse(['volumes_from'], 'uses the volumes of a container outside the project');
  for (const { type, source = '', target } of service.volumes ?? []) {
    if (type === 'npipe' || (type === 'bind' && isSocket(unescaped(source))))
      refuse(['volumes', target], `mounts the host's socket ${source}`);
  }
  for (const address of fixedAddresses(service).filter((each) => isReliedOn(each, model)))
    refuse(['networks'], `is reached at the fixed address ${address}`, "Reach it by the service's name.");
  const texts = { environment: Object.values(service.environment ?? {}), command: service.command };
  for (const [key, values] of Object.entries(texts)) {
    if (asTexts(values).some((text) => leadsThroughHost(text, model)))
      refuse([key], 'reaches a server through the host', "Reach it by the service's name.");
  }
  return refusals;
}

function ofVolume({ external, driver = 'local', driver_opts: options = {} }: VolumeModel): Refusal[] {
  const remedy = `Make it a plain volume. ${OTHER_FILE}`;
  if (external) return [{ at: ['external'], cause: 'is external', remedy }];
  if (driver !== 'local') return [{ at: ['driver'], cause: `is kept by the driver ${driver}`, remedy }];
  const isElsewhere = options.device && options.type !== 'tmpfs' && !/\br?bind\b/.test(options.o ?? '');
  return isElsewhere ? [{ at: ['driver_opts'], cause: `is on ${options.device}`, remedy }] : [];
}

export function findRefusals(model: Model, outline: Outline): Problem[] {
  const problemsOf = (kind: 'service' | 'volume', name: string, refusals: Refusal[]) =>
    refusals.map(
      ({ at, cause, remedy }): Problem => ({
        severity: 'error',
        message: `The ${kind} "${name}" ${cause}, so a set-up cannot be kept apart from what else runs here.`,
        remedy,
        ...outline.locate(`${kind}s`, name, ...at),
      }),
    );
  return [
    ...Object.entries(model.services).flatMap(([name, each]) => problemsOf('service', name, ofService(each, model))),
    ...Object.entries(model.volumes ?? {}).flatMap(([name, each]) => problemsOf('volume', name, ofVolume(each ?? {}))),
  ];
}
