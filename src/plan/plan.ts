import type { Dependency } from '../artifacts/coordinates.ts';
import { parseJdbcUrl } from '../engines/jdbc-url.ts';
import type { EngineName } from '../engines/registry.ts';
import type { Profile, Properties } from '../profiles/profile.ts';
import type { Problem } from '../shared/errors/errors.ts';
import type { Login } from '../sql/connection.ts';

export type Source = 'embedded' | 'container' | 'compose' | 'native' | 'external' | 'allocated';

export interface PlanProblem extends Problem {
  /** No input or secret at set-up can settle it, so `check` takes it for an error too. */
  isInProfile?: boolean;
}

/** Where the tests reach a service of a Compose project. */
export interface ServiceAddress {
  host: string;
  port: number;
  /** Each of its ports, by the number inside its container. */
  ports: Record<number, number>;
}

/** What set-up will do for one profile. Plain data, made without network or container runtime. */
export interface Plan {
  profile: Profile;
  engine: EngineName;
  source: Source;
  /** Only where a container runs. */
  image?: string;
  /** The database is a new file, which set-up makes in its own directory. */
  freshFile?: boolean;
  /** How many more databases there are, one for each test process. */
  workers?: number;
  /** The shell command that makes the schema. */
  migrate?: string;
  /** Where its container and the others of its set-up reach each other. */
  network?: string;
  /** The companions that its container refers to, which must be ready before it starts. */
  startsAfter?: string[];
  /** Once Compose's ports are chosen: the services that have one. */
  services?: Record<string, ServiceAddress>;
  /** The pooler through which the tests connect. `connection` leads to the server itself. */
  front?: ServiceAddress;
  /** A part that the engine does not have is empty. */
  connection: Login;
  /** The profile's own, or else the engine's default driver. */
  dependencies: Dependency[];
  /** The profile's, overridden by the inputs and by the connection. */
  properties: Properties;
  /** Warnings, and the errors that stop a set-up but not `list` or `show` (a licence, a forbidden password). */
  problems: PlanProblem[];
}

/** Whether db-matrix starts the server, and so decides its account and settings. */
export function isOwnServer(source: Source): boolean {
  return source === 'container' || source === 'compose' || source === 'native';
}

/** Whether the database lives only in the memory of the process that opens it. */
export function isInMemory({ connection }: Plan): boolean {
  return !!parseJdbcUrl(connection.jdbcUrl).inMemory;
}

/** Whether it is a companion of which only the port is known, so that there is nothing to log in to. */
export function isPlainService({ profile, connection }: Pick<Plan, 'profile' | 'connection'>): boolean {
  return !!profile.isOnlyCompanion && !connection.jdbcUrl;
}
