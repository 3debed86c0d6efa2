export type Environment = Readonly<Record<string, string | undefined>>;

/** Where profiles are looked for. All paths in settings are absolute. */
export interface SearchSettings {
  /** The workspace in an action; the git top level, else the current directory, for the CLI. */
  root: string;
  projectDir: string;
  profilesDirs: string[];
  env: Environment;
}

export interface SelectSettings {
  only: string[];
  ignore: string[];
  changedSince?: string;
}

/** The inputs that multiply the profiles. The first two are YAML, which only the matrix reads. */
export interface MatrixSettings {
  axes?: string;
  exclude?: string;
  shards?: number;
}

/** More databases would cost more than they save. */
export const MAX_WORKERS = 64;

export const NATIVE_MODES = ['auto', 'always', 'never'] as const;
export type NativeMode = (typeof NATIVE_MODES)[number];

export interface DatabaseSettings {
  containers: 'auto' | 'always' | 'never';
  native: NativeMode;
  /** Profile or engine names whose image licence the user accepts, or `all` (also spelt `true`). */
  acceptLicense: string[];
  registryMirror?: string;
  /** Seconds. Unset: the engine's own default. */
  timeout?: number;
  /** More databases in the same server, one for each test process. */
  workers?: number;
  /** A shell command that makes the schema. */
  migrate?: string;
  wait: boolean;
  tune: boolean;
  reuseInit: boolean;
  /** The opt-in that lets `init` and `reset` change an external database. */
  modifyExternal: boolean;
}

export interface AllocatorSettings {
  allocate: string[];
  allocatorUrl?: string;
  allocatorRequestee: string;
  allocatorUrlPostfix: Record<string, string>;
}

export interface DriverSettings {
  /** When not empty, only these and the profile's own repositories are asked. */
  repositories: string[];
  cache: boolean;
}

export interface BuildSettings {
  augment: string[];
  filterCopy: { from: string; to: string }[];
  resourcesTo?: string;
  extend?: string;
  integrate: boolean;
  exportEnv: boolean;
}

/** All that a front end tells the core. Plain data. */
export interface Settings
  extends SearchSettings,
    SelectSettings,
    MatrixSettings,
    DatabaseSettings,
    AllocatorSettings,
    DriverSettings,
    BuildSettings {
  /** Where commands run: the workspace in an action, the current directory for the CLI. */
  cwd: string;
  /** The test command, where it is known at set-up. Its own options may name settings or another home. */
  command?: string[];
  /** Holds the download store and the state. */
  home: string;
  /** They override the profile's properties. */
  properties: Record<string, string>;
}

/** The paths in the project that these settings write to, whichever the profile. */
export function writtenPaths({ augment, filterCopy, resourcesTo }: BuildSettings): string[] {
  return [...augment, ...filterCopy.map(({ to }) => to), ...(resourcesTo ? [resourcesTo] : [])];
}
