// Makes of the developer's project one that shares no name, port, address or data with it.

import type { Image } from '../container/image.ts';
import { escaped, jobsOf, type Model, networkOwnerOf, replicasOf, type ServiceModel } from './model.ts';
import { isolateMounts } from './mounts.ts';

export interface PublishedPort {
  service: string;
  inner: number;
  outer: number;
}

export interface Isolation {
  project: string;
  /** They mark all that the project makes as the set-up's. */
  labels: Record<string, string>;
  /** By service. One that is built has none. */
  images: Map<string, Image>;
  /** The host's address for the ports. */
  bind: string;
  ports: PublishedPort[];
  server: string;
  run: string[];
}

/** That of a service's first container. */
export function containerNameOf(project: string, service: string): string {
  return `${project}-${service}-1`;
}

/** The service that builds the image of this one, if any does. */
export function builderOf(name: string, { services }: Model): string | undefined {
  const { build, image } = services[name] ?? {};
  if (build) return name;
  return Object.keys(services).find((other) => services[other]?.build && services[other].image === image);
}

/** A build gets a name of its own, so that the developer's image stays as it is. */
function imageKeys(name: string, model: Model, { project, labels, images }: Isolation): ServiceModel {
  const builder = builderOf(name, model);
  if (!builder) return { image: images.get(name)?.reference, pull_policy: 'never' };
  const image = `${project}-${builder}`.toLowerCase();
  const { tags, cache_to, ...build } = model.services[name]?.build ?? {};
  return builder === name
    ? { image, build: { ...build, labels }, pull_policy: undefined }
    : { image, pull_policy: 'never' };
}

/** The others may know it by the name that its container was to have. */
function attachmentsOf({ networks, container_name: formerName }: ServiceModel): ServiceModel['networks'] {
  if (!networks) return undefined;
  const attached = Object.entries(networks).map(([network, attachment]) => {
    return [network, { aliases: [...(attachment?.aliases ?? []), ...(formerName ? [formerName] : [])] }];
  });
  return Object.fromEntries(attached);
}

/** A service may count on being restarted until those that it needs are there. Any other end is to be noticed. */
function restartOf(
  name: string,
  { restart = 'no', depends_on: needs }: ServiceModel,
  { server, run }: Isolation,
): string {
  if (restart === 'no' || (name === server && !needs)) return 'no';
  if (restart.startsWith('on-failure')) return restart;
  return run.includes(name) ? 'no' : 'on-failure';
}

function isolateService(name: string, model: Model, isolation: Isolation): ServiceModel {
  const { project, labels, bind, ports } = isolation;
  // The developer's proxy would act on the labels, and another driver for logs may keep none that we can read.
  const { profiles, logging, label_file, develop, mac_address, ...service } = model.services[name] ?? {};
  return {
    ...service,
    ...imageKeys(name, model, isolation),
    container_name: replicasOf(service) === 1 ? containerNameOf(project, name) : undefined,
    labels,
    networks: attachmentsOf(service),
    restart: restartOf(name, service, isolation),
    ports: ports
      .filter((port) => networkOwnerOf(port.service, model) === name)
      .map(({ inner, outer }) => ({ target: inner, published: String(outer), host_ip: bind })),
  };
}

export function isolate(resolved: Model, given: Isolation): Model {
  const labels = Object.fromEntries(Object.entries(given.labels).map(([name, value]) => [name, escaped(value)]));
  const isolation = { ...given, labels };
  const services = Object.keys(resolved.services).map((name) => [name, isolateService(name, resolved, isolation)]);
  // Each is a new bridge, also one that was external or had a subnet of its own.
  const networks = Object.keys(resolved.networks ?? {}).map((name) => [name, { labels }]);
  const model: Model = {
    ...resolved,
    name: given.project,
    services: Object.fromEntries(services),
    networks: Object.fromEntries(networks),
  };
  isolateMounts(model, given.images, jobsOf(resolved, given.run), labels);
  return model;
}
