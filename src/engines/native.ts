import type { Wheel } from '../artifacts/servers/pip.ts';
import type { Environment } from '../shared/settings.ts';
import type { Account, Launch } from './container.ts';

export interface System {
  os: NodeJS.Platform;
  arch: string;
  /** Linux with musl, as on Alpine. */
  isMusl: boolean;
  /** On macOS: its major version, such as 15. */
  macosVersion?: number;
}

/** A server's programs on this machine. */
export interface Build {
  /** The directory above `bin`. */
  home: string;
  /** As its vendor or packager numbers it. */
  version: string;
  /** The server itself, from `home`. */
  program: string;
}

/** The directories in `parent` with such a name. Each may have a server in its `bin`. */
export interface InstalledHomes {
  parent: string;
  name: RegExp;
}

/** A Python package with builds that have what the usual ones lack. */
export interface ServerWheel extends Wheel {
  /** Each build's directory in it, by its major version. */
  homes: Record<number, string>;
  /** What a program of that major version prints for `--version`. */
  versionText(major: string): string;
  /** Why its extensions cannot run on a machine, if they cannot. `features` are the processor's, where they are known. */
  whyNoExtensions(system: System, features: string[]): string | undefined;
  /** On Linux: gives its tools the TLS of a usual build of their major version, in a `copy` of the unpacked wheel. */
  addTls(copy: string, usual: Build): void;
  unneeded: RegExp;
}

export interface TimeZone {
  name: string;
  /** In order. `from` is in seconds since 1970, and `offset` in seconds ahead of UTC. */
  periods: { from: number; offset: number; abbreviation: string }[];
}

export interface InitialiseRequest {
  build: Build;
  dataDirectory: string;
  scratchDirectory: string;
  system: System;
  /** The locales that this machine has, in lower case and without "-". */
  locales: string[];
  /** The engine's `locale` is not among them, and we compile it. The server finds it, but `locale -a` does not. */
  compilesLocale: boolean;
  /** Empty unless the engine `needsTimeZones`. */
  timeZones: TimeZone[];
  /** A name that is no secret, since the result is kept. */
  admin: string;
}

export interface Initialisation {
  /** The commands that make a data directory, each with its standard input. */
  steps: { command: string[]; input?: string }[];
  /** Private files to write first, by their path. */
  files?: Record<string, string>;
  /** How the result differs from the image's. */
  difference?: { message: string; remedy: string };
}

export interface NativeLaunchRequest extends Account {
  jdbcUrl: string;
  build: Build;
  dataDirectory: string;
  /** A private directory of the server's, beside its data. */
  scratchDirectory: string;
  logFile: string;
  port: number;
  system: System;
  admin: string;
  serverSettings: Record<string, string>;
  randomPassword: string;
  tune: boolean;
}

export interface NativeLaunch {
  command: string[];
  /** The command only starts the server, and ends. */
  isLauncher?: boolean;
  /** Private files to write first, by their path. */
  files: Record<string, string>;
  provision: NonNullable<Launch['provision']>;
}

/** How to run an engine's server with no container, so that it is the database that its image would give. */
export interface NativeDescription {
  product: string;
  /** The server's names, in `bin` or `sbin`. */
  programs: string[];
  /** The Maven artifact that holds a build for this system, as `group:artifact`. */
  artifact?(system: System): string | undefined;
  /** Why there is none for this system, as a sentence that also says what to install. */
  whyNoArtifact?(system: System): string | undefined;
  npmPackage?(system: System): string | undefined;
  wheel?: ServerWheel;
  /**
   * Each version has a build, so an installed server is taken only for its extensions. Otherwise a profile with no
   * `version` takes what there is.
   */
  hasEveryVersion?: boolean;
  /** For an engine with no builds: a sentence on what GitHub's macOS and Windows runners have installed. */
  onRunners?: string;
  /** The version for a new profile, where the engine's default has an image but no build. */
  versionWithBuild?: string;
  /** The version in the output of an installed server's `--version`. `undefined`: it is another product. */
  installedVersion?(output: string): string | undefined;
  /** Unset: just `--version`. */
  versionArguments?: readonly string[];
  /** Where packages put a server that is not on the PATH. */
  installedHomes?(env: Environment): InstalledHomes[];
  /** The administrator's name, where the profile's user cannot be that. */
  usualAdmin: string;
  /** Files of a build that a server does not need. */
  unneeded?: RegExp;
  /** The image's locale, as `en_US`, where the server takes that from the C library. */
  locale?: string;
  /** The server knows no time zone until it is told them. */
  needsTimeZones?: boolean;
  initialise(request: InitialiseRequest): Initialisation;
  launch(request: NativeLaunchRequest): NativeLaunch;
  /** In the data directory. Its first line is the server's process id. */
  pidFile: string;
  /** Whether the server has got its port, by the lines of that file. */
  hasPort(pidFileLines: string[]): boolean;
  /** The segment of System V shared memory that a killed server leaves, by the same lines. */
  sharedMemoryId?(pidFileLines: string[]): string | undefined;
  /** What to do about a failure that only this server has, by its output. */
  remedyFor?(output: string): string | undefined;
  /** Ends the server at once, and leaves nothing outside its directory. */
  stopSignal: NodeJS.Signals;
  /** For Windows, which has no signals. Unset: the server is one process, which is killed. */
  stopCommand?(build: Build, dataDirectory: string): string[];
  /** Gives a row for each client but the one that asks. */
  otherClients: string;
  /** The line that the server logs for each log-in, where it keeps no count of them. */
  loggedLogin?: RegExp;
}
