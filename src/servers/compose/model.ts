// The parts of a project that we look at or change, as `compose config` prints it. Each `$` of a text is doubled.

export interface Mount {
  type: string;
  source?: string;
  target: string;
  read_only?: boolean;
  bind?: { selinux?: string; create_host_path?: boolean };
}

export interface Attachment {
  aliases?: string[];
  ipv4_address?: string;
  ipv6_address?: string;
}

export interface ServiceModel {
  image?: string;
  build?: Record<string, unknown>;
  container_name?: string;
  environment?: Record<string, string | null>;
  depends_on?: Record<string, { condition?: string }>;
  ports?: { target: number; published?: string; host_ip?: string; protocol?: string }[];
  volumes?: Mount[];
  volumes_from?: string[];
  networks?: Record<string, Attachment | null>;
  network_mode?: string;
  secrets?: { source: string; target?: string }[];
  restart?: string;
  scale?: number;
  deploy?: { replicas?: number };
  platform?: string;
  [key: string]: unknown;
}

export interface VolumeModel {
  external?: unknown;
  driver?: string;
  driver_opts?: Record<string, string>;
  labels?: Record<string, string>;
}

export interface Model {
  name?: string;
  services: Record<string, ServiceModel>;
  volumes?: Record<string, VolumeModel | null>;
  networks?: Record<string, Record<string, unknown> | null>;
  secrets?: Record<string, { file?: string; environment?: string }>;
}

export const escaped = (text: string) => text.replaceAll('$', () => '$$');
export const unescaped = (text: string) => text.replaceAll('$$', '$');

export function replicasOf({ scale, deploy }: ServiceModel): number {
  return scale ?? deploy?.replicas ?? 1;
}

/** The service whose network stack this one uses, which is mostly itself. */
export function networkOwnerOf(name: string, { services }: Model): string {
  return /^service:(.+)/.exec(services[name]?.network_mode ?? '')?.[1] ?? name;
}

/** Those that are expected to end: the profile's `run`, and those whose end another waits for. */
export function jobsOf({ services }: Model, run: string[]): string[] {
  const dependencies = Object.values(services).flatMap((service) => Object.entries(service.depends_on ?? {}));
  const awaited = dependencies.filter(([, { condition }]) => condition === 'service_completed_successfully');
  return [...run, ...awaited.map(([name]) => name)];
}
