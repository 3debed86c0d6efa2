import type { Logger } from '../shared/log.ts';
import type { Settings } from '../shared/settings.ts';
import type { Journal } from '../shared/undo-log.ts';
import type { LeaseUndo } from './allocator.ts';
import type { PortUndo } from './container/ports.ts';
import type { ContainerRef, ContainerUndo } from './container/runtime.ts';
import type { Plan } from './plan/plan.ts';

export type DatabaseUndo = ContainerUndo | PortUndo | LeaseUndo;

export interface DatabaseContext {
  settings: Settings;
  log: Logger;
  signal: AbortSignal;
  journal: Journal<DatabaseUndo>;
  /** Unique to one set-up: it labels what is started. */
  id: string;
  /** A private directory, removed at tear-down. */
  directory: string;
  /** The driver for logging in through JDBC, which may still be on its way. */
  classpath(): Promise<string[]>;
  /** With `wait: false`: told the address as soon as it is known, after which it cannot change. */
  announce?(database: Database): Promise<void>;
}

/** A plan whose address is final. */
export interface Database {
  plan: Plan;
  container?: ContainerRef;
  /** As the server gave it. */
  version?: string;
}
