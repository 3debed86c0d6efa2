import { randomBytes } from 'node:crypto';
import type { RemoteCache } from '../artifacts/manifest.ts';
import type { Drivers } from '../artifacts/resolve.ts';
import type { Database, DatabaseUndo } from '../databases/context.ts';
import type { Plan } from '../databases/plan/plan.ts';
import type { BuildUndo } from '../integrations/integrate.ts';
import type { Profile } from '../profiles/profile.ts';
import { digest } from '../shared/digest.ts';
import type { Problem } from '../shared/errors.ts';
import type { Logger } from '../shared/log.ts';
import { type Owner, ownerOf } from '../shared/process-id.ts';
import type { BuildSettings, Settings } from '../shared/settings.ts';
import type { Applied } from './apply.ts';
import type { HookUndo } from './hooks.ts';
import { claimDirectory, listDirectories, STATE_FORMAT, StateDirectory } from './store.ts';

/** What set-up writes down as it goes, for the processes that come after it. */
export interface Records {
  request: { plan: Plan; settings: Omit<Settings, 'env'>; secrets: string[]; fingerprint: string };
  /** The process that starts the database under `wait: false`. */
  worker: Owner;
  /** Asks the worker to give up. */
  stop: true;
  drivers: Drivers & { setupMs: number };
  /** What the JDBC helper logs in with. */
  loginClasspath: string[];
  /** The database, from when its address is known. */
  address: Database;
  ready: Database & { setupMs: number };
  failed: Problem[];
  applied: Applied & {
    build: BuildSettings;
    /** What each variable that we set was before. */
    replaced: Record<string, string>;
  };
  /** The CLI flags that match the inputs of the setup action. */
  flags: string[];
  /** The `before` hook has succeeded. */
  hooked: true;
}

export type Undo = DatabaseUndo | BuildUndo | HookUndo;

/** One profile's life from set-up to tear-down. */
export type Session = StateDirectory<Records, Undo>;

export interface Context {
  settings: Settings;
  log: Logger;
  signal: AbortSignal;
  cache?: RemoteCache;
}

/** Names the workflow job that we run in. */
export function jobOf({ env }: Pick<Settings, 'env'>): string | undefined {
  return env.GITHUB_RUN_ID && [env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT, env.GITHUB_JOB].join('/');
}

export async function listSessions(home: string): Promise<Session[]> {
  return (await listDirectories(home)).map(({ directory, header }) => new StateDirectory(directory, header));
}

/** A new session. A project has one kept session for each profile: `undefined` if that one exists. */
export async function createSession(
  { name, baseName }: Profile,
  settings: Settings,
  kept: boolean,
): Promise<Session | undefined> {
  const { root, projectDir, home } = settings;
  const id = randomBytes(8).toString('hex');
  const header = {
    format: STATE_FORMAT,
    id,
    created: Date.now(),
    profile: name,
    baseName,
    root,
    projectDir,
    owner: ownerOf(),
    kept,
    job: jobOf(settings),
  };
  const directory = await claimDirectory(home, kept ? digest([projectDir, name]) : id, header);
  return directory ? new StateDirectory(directory, header) : undefined;
}
