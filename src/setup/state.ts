import type { RemoteCache } from '../artifacts/manifest.ts';
import type { Drivers } from '../artifacts/resolve.ts';
import type { Staged } from '../handoff/stage.ts';
import type { BuildUndo } from '../languages/jvm/integrate.ts';
import type { Plan } from '../plan/plan.ts';
import type { Database, DatabaseUndo } from '../servers/context.ts';
import type { Problem } from '../shared/errors/errors.ts';
import type { Logger } from '../shared/log.ts';
import type { ProcessId } from '../shared/processes/process-id.ts';
import type { ProcessUndo } from '../shared/processes/process-tree.ts';
import type { Proof } from '../shared/proof.ts';
import type { BuildSettings, Settings } from '../shared/settings.ts';
import type { WorkLog } from '../shared/work.ts';

/** The version of all that is in a set-up's directory. Files and keys may be added within one version. */
export const STATE_FORMAT = 1;

export interface Context {
  settings: Settings;
  log: Logger;
  signal: AbortSignal;
  cache?: RemoteCache;
}

/** What never changes about a set-up. */
export interface Header {
  format: number;
  id: string;
  /** As `Date.now()` counts. */
  created: number;
  profile: string;
  baseName: string;
  root: string;
  projectDir: string;
  /** The process that began it. */
  owner: ProcessId;
  /** It outlives that process, until `down` or the post step. One that `run` has made does not. */
  kept: boolean;
  /** The workflow job that it belongs to. */
  job?: string;
}

/**
 * Only the holder of the set-up's lock changes its phase.
 *
 * - `preparing`: the holder is setting it up or resetting it. With no holder, it has been abandoned.
 * - `starting`: it has been handed over under `wait: false`, and a background process is starting the database.
 * - `up`: it has been handed over, and the database is ready.
 * - `stopping`: tear-down has begun. With no holder, something is left for another try.
 */
export type Phase = 'preparing' | 'starting' | 'up' | 'stopping';

/** What set-up has decided to do. */
export interface Request {
  plan: Plan;
  settings: Omit<Settings, 'env'>;
  secrets: string[];
  /** The secret part of DB_FRESH_URL. */
  freshToken?: string;
  /** Changes when the profile does, so that a database made from its older form is not taken for it. */
  fingerprint: string;
}

/** What a command needs to use the profile. */
export interface Applied extends Staged {
  /** The connection's variables and the profile's own. */
  variables: Record<string, string>;
  /** The variables that must not be set. */
  unset?: string[];
  /** The variables that lead Gradle and Maven to the profile, and keep tools from replaying cached tests. */
  buildVariables: Record<string, string>;
  /** The variables that another profile had set and this one does not, with what they were before. */
  withdrawn: Record<string, string>;
  /** What each variable that this profile sets was before. */
  replaced: Record<string, string>;
  secrets: string[];
  build: BuildSettings;
}

/** Since when use of the database counts. */
export interface Watch {
  /** As `Date.now()` counts. */
  since: number;
  /** The server's work is counted, so there is no mark. */
  isCounted?: boolean;
  /** For a while, it could not be. */
  isIncomplete?: boolean;
  /** The provider's. Missing while we work on the database ourselves. */
  mark?: unknown;
  /** Use was seen before the present mark was made. */
  wasUsed?: boolean;
}

/** What a set-up writes down for the processes that come after it. Each is a file of its own. */
export interface Records {
  phase: Phase;
  request: Request;
  drivers: Drivers & { setupMs: number };
  /** What the JDBC helper logs in with. */
  loginClasspath: string[];
  /** The database, from when its address is known. */
  address: Database;
  ready: Database & { setupMs: number };
  applied: Applied;
  /** `migrate` has succeeded, and the copies have been made. */
  migrated: true;
  /** DB_FRESH_URL, and the process behind it. */
  fresh: { url: string; process: ProcessId };
  /** The `before` hook has succeeded. */
  hooked: true;
  /** The CLI flags that match the inputs of the setup action. */
  flags: string[];
  /** The background process that starts the database under `wait: false`, and why it could not. */
  worker: ProcessId;
  failed: Problem[];
  watch: Watch;
  /** The process that is counting the server's work, a request that it stop, and what each such process has counted. */
  counter: ProcessId;
  counterStop: true;
  work: WorkLog[];
  /** The `proof` and `min-tests` inputs of the setup action. */
  proof: Proof;
  minTests: number;
  /** The run action has judged the use, so the post step need not. */
  judged: true;
  /** Asks whoever is working on the set-up to give up. */
  stop: true;
}

/** A user's shell command, with all that it needs to run later. */
export interface Hook {
  title: string;
  script: string;
  cwd: string;
  variables: Record<string, string>;
  unset?: string[];
  secrets: string[];
  clientTools?: string[];
}

export type UndoStep = DatabaseUndo | BuildUndo | ProcessUndo | (Hook & { kind: 'hook' });
