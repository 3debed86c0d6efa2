import type { Repository } from '../artifacts/coordinates.ts';
import type { RemoteCache } from '../artifacts/manifest.ts';
import type { Sources } from '../artifacts/sources.ts';
import type { Build } from '../engines/native.ts';
import type { EngineName } from '../engines/registry.ts';
import type { Plan } from '../plan/plan.ts';
import type { Logger } from '../shared/log.ts';
import type { ProcessId } from '../shared/processes/process-id.ts';
import type { ProcessUndo } from '../shared/processes/process-tree.ts';
import type { Settings } from '../shared/settings.ts';
import type { UndoLog } from '../shared/undo-log.ts';
import type { Neighbour } from './compose/members.ts';
import type { ContainerRef, Runtime } from './container/runtime.ts';

export interface ContainerUndo {
  kind: 'container';
  runtime: Runtime;
  /** The id of the set-up, which is a label of its containers. */
  owner: string;
}

/** The network of a set-up's containers, which has the label of one of them. */
export interface NetworkUndo {
  kind: 'network';
  runtime: Runtime;
  owner: string;
}

/** A Compose project: the containers, networks, volumes and images that have the set-up's label. */
export interface ComposeUndo extends Omit<ContainerUndo, 'kind'> {
  kind: 'compose';
}

export interface PortUndo {
  kind: 'port';
  file: string;
  /** What the file holds while the claim is ours. */
  owner: string;
}

export interface LeaseUndo {
  kind: 'lease';
  url: string;
  uuid: string;
}

/** A native server, and the directories that are its alone. */
export interface ServerUndo {
  kind: 'server';
  engine: EngineName;
  build: Build;
  dataDirectory: string;
  directories: string[];
  /** Known once it has started. */
  process?: ProcessId;
}

export interface DirectoryUndo {
  kind: 'directory';
  directory: string;
}

/** A template or a copy on a server that is not ours. */
export interface CopyUndo {
  kind: 'copy';
  plan: Plan;
  name: string;
  /** Known once it has been made. */
  identity?: string;
  /** The driver, where the log-in needs one. */
  classpath: string[];
}

export type DatabaseUndo =
  ContainerUndo | NetworkUndo | ComposeUndo | CopyUndo | ServerUndo | DirectoryUndo | PortUndo | LeaseUndo;

export interface DatabaseContext {
  settings: Settings;
  log: Logger;
  signal: AbortSignal;
  undoLog: UndoLog<DatabaseUndo | ProcessUndo>;
  /** Unique to one set-up: it labels what is started. */
  id: string;
  /** A private directory, removed at tear-down. */
  directory: string;
  /** The set-up outlives this command, so that `reset` may be asked of it. */
  mayBeReset?: boolean;
  /** The driver for logging in through JDBC, which may still be on its way. */
  classpath(): Promise<string[]>;
  /** Where a native server may be downloaded from: the profile's repositories, and those of the user's build. */
  findSources(own: Repository[]): Promise<Sources>;
  cache?: RemoteCache;
  /** Waits until these companions of the same set-up are ready. */
  awaitCompanions?(names: string[]): Promise<void>;
  /** With `wait: false`: told the address as soon as it is known, after which it cannot change. */
  announce?(database: Database): Promise<void>;
}

/** A plan whose address is final. */
export interface Database {
  plan: Plan;
  container?: ContainerRef;
  /** The other services of its Compose project. */
  neighbours?: Neighbour[];
  server?: { step: ServerUndo; logFile: string };
  /** Its workers' databases are on the undo log. Version 1.0.0 did not put them there. */
  logsCopies?: boolean;
  /** A stamp of each file that the `init` scripts have read, by its path. */
  scripts?: Record<string, string>;
  /** As the server gave it. */
  version?: string;
}
