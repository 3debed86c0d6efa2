import type { Dependency, Repository } from '../artifacts/coordinates.ts';
import type { EngineName } from '../engines/registry.ts';
import type { Location, Problem } from '../shared/errors/errors.ts';
import type { Proof } from '../shared/proof.ts';
import type { NativeMode } from '../shared/settings.ts';
import type { Compose } from './compose/keys.ts';

export type Properties = Record<string, string>;

export interface ContainerOverrides {
  /** The port that the server listens on inside the container. */
  port?: number;
  env: Record<string, string>;
  /** Arguments after the image name. */
  args: string[];
  /** Options of `docker run`. */
  options: string[];
  /** Files or directories of ours, by their path in the container. */
  files?: Record<string, string>;
  /** A shell command, run inside the container, that succeeds once the server is ready. */
  ready?: string;
  /** Each item of `args` and `options` is one word. As written, it may be a whole line. */
  isSplit?: boolean;
}

export interface Hooks {
  before?: string;
  after?: string;
}

/**
 * One database as the repository describes it, whatever form it was written in. Plain data with absolute paths.
 * `${env.X}` is already replaced; `${db.X}` (in `env` and both kinds of properties) is left for set-up.
 */
export interface Profile {
  name: string;
  /** The name without the suffix that `versions` adds. */
  baseName: string;
  /** The file, or else the directory, that defines it. */
  origin: Location & { file: string };
  directory: string;
  /** The files and directories that belong to this profile: a change to them affects no profile without them. */
  ownPaths: string[];
  /** The later definitions of this name, which lost. */
  shadows: Location[];
  /** With an error among these, the profile can be listed and ignored, but not used. */
  problems: Problem[];
  /** Variables that have no value and no default, whose reference stays in the text. Errors at set-up only. */
  unset: Problem[];
  /** Variables with no default that are empty, as a secret is that GitHub holds back. */
  empty?: (Location & { name: string })[];
  /** The values that came from the environment. */
  secrets: string[];

  /** Only when the profile states it. */
  engine?: EngineName;
  version?: string;
  /** Still holds `${version}`, which the plan fills in. */
  image?: string;
  database?: string;
  /** Holds the URL, user, password and driver class too: see `connection-keys.ts`. */
  properties: Properties;
  /** For Maven or Gradle itself. */
  buildProperties?: Properties;
  /** The engines, and `tc`, whose databases in a test JVM are replaced by the profile's. */
  redirect?: string[];
  /** The scheme of `DATABASE_URL`, where the tests' library wants another than the usual one. */
  urlScheme?: string;
  resourcesDir?: string;
  /** `undefined`: the profile does not say. */
  dependencies?: Dependency[];
  jars: string[];
  repositories: Repository[];
  env: Record<string, string>;
  /** The variables that `env` gives `null`. */
  unsetEnv?: string[];
  init: string[];
  fresh?: boolean;
  extensions?: string[];
  clients?: boolean;
  tls?: boolean;
  serverSettings?: Record<string, string>;
  container: ContainerOverrides;
  compose?: Compose;
  hooks: Hooks;
  allowFailure: boolean;
  /** The names of the profiles that are up beside this one, as written. */
  with?: string[];
  /** Those profiles and all that they bring along, each after its own. */
  companions?: Profile[];
  /** It has no job of its own. */
  isOnlyCompanion?: boolean;
  /** These win over the inputs. */
  native?: NativeMode;
  proof?: Proof;
  minTests?: number;
  shards?: number;
  workers?: number;
  /** Empty: none, whatever the input says. */
  migrate?: string;
  runsOn?: string | string[];
  /** Where `profile.yml` has those keys, by their names there. */
  lines?: Record<string, number | undefined>;
  /** Where its list is, or would be. Unset: it has no directory of its own. */
  knownFailuresFile?: string;
}

/** A profile that says nothing yet, for the readers to fill in. */
export function newProfile(name: string, origin: Profile['origin'], directory: string, ownPaths: string[]): Profile {
  return {
    name,
    baseName: name,
    origin,
    directory,
    ownPaths,
    shadows: [],
    problems: [],
    unset: [],
    empty: [],
    secrets: [],
    properties: {},
    jars: [],
    repositories: [],
    env: {},
    init: [],
    container: { env: {}, args: [], options: [] },
    hooks: {},
    allowFailure: false,
  };
}
