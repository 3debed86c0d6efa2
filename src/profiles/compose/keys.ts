import type { EngineName } from '../../engines/registry.ts';

/** A port of a container, and the one on the host that the file asks for. */
export interface ServicePort {
  inner: number;
  outer?: number;
}

/** What the Compose files say about the profile's server. */
export interface ComposeServer {
  /** Not the profile's own service, if that is a pooler or a proxy in front of this one. */
  service: string;
  engine?: EngineName;
  image?: string;
  /** Inside its container. */
  port?: number;
  /** Those of its variables that make the account. */
  account: Record<string, string>;
}

/** A profile's `compose`. */
export interface Compose {
  /** As Compose is given them, with the override file. */
  files: string[];
  service: string;
  /** More services to start. */
  also: string[];
  /** Services that must have run to their end before the tests begin. */
  run: string[];
  /** Variables for the files to use. */
  env: Record<string, string>;
  /** Each file that Compose will read, as far as that can be told without it. */
  reads: string[];
  /** What the services mount, or are built from. */
  uses: string[];
  /** As the files alone show it. Set-up asks Compose, and replaces it. */
  server: ComposeServer;
  /** Compose has been asked. */
  isResolved?: boolean;
}
