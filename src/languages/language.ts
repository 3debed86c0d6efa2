import type { Environment } from '../shared/settings.ts';
import type { Locator } from './places.ts';

/** A program that runs tests, or that starts one which does. */
export interface Runner {
  /** Finds it in a command. */
  command: RegExp;
  /** It starts other runners, and its advice comes before theirs. */
  isWrapper?: boolean;
  /** Where the command does not tell, one of these files makes it likely. */
  files?: string[];
  /** How to make it write a report. */
  report?: string;
  /** It writes one without being asked. */
  alwaysReports?: boolean;
  /** The likeliest way to make its tests use the profile. */
  connect?: string;
  /** The exit codes by which it says that tests have failed, and no more. Unset: 1. */
  failureCodes?: number[];
}

/** The programs that run a project's scripts by name. */
export interface Scripts {
  /** Finds a call of the script for tests. */
  testCall: RegExp;
  /** The text of that script, if the command may run it. */
  testScriptOf(command: string[], cwd: string): string | undefined;
}

/** What a runner prints when some tests may not have run. */
export interface SignInOutput {
  sign: RegExp;
  /** For the user. */
  clause: string;
  /** It follows any failure, so it counts only where no other sign does. */
  isLastResort?: boolean;
}

export const STOPPED = 'the run stopped at one';

/** What tells a runner to stop at the first failure, beside the long flags that many of them share. */
export interface StopSettings {
  /** Finds it in a command. Its group is the flag. */
  flag?: RegExp;
  /** Matches the names of the files that may hold `setting`. */
  files: RegExp;
  setting: RegExp;
}

/** Each finds a number in the summary that a runner prints as it ends. */
export interface Summaries {
  ran: RegExp[];
  /** Tests that `ran` has counted, and that did not run. */
  skipped?: RegExp[];
}

/** A cache of tests' results. It knows nothing of the database, so it would give one profile the pass of another. */
export interface TestCache {
  /** A file or a program with one of these names shows that it may be in use. */
  signs: string[];
  /** The variables that turn it off. */
  variables(env: Environment): Record<string, string> | Promise<Record<string, string>>;
  /** Those of `variables`, made again around the values that a later step has been given. */
  renew?(exported: Record<string, string>, env: Environment): Record<string, string>;
}

/** A test command that has ended. */
export interface EndedCommand {
  /** With the scripts that it is known to call. */
  line: string;
  cwd: string;
  env: Environment;
}

/** The program that a language's tests run on. An axis of its name asks for a version of it. */
export interface Runtime {
  /** Also that of its toolchain, if it has one. */
  name: string;
  /** For the user. */
  title: string;
  /** Its other names. Any may be followed by `-version`. */
  aliases?: string[];
  /** The command that prints the version on which the tests have run, as its first number. */
  versionCommand(tests: EndedCommand): string[];
  /** Finds in a command what chooses a version by itself, which `versionCommand` cannot see. */
  choosers?: RegExp;
  /** A version as plain numbers, where it has other spellings. */
  plainVersion?(version: string): string;
  /** For tools that take no notice of the `PATH`. */
  variables?(version: string): Record<string, string>;
}

/** The version that a file names, as GitHub's set-up action takes it. `undefined`: the file says nothing about it. */
export type VersionReader = (text: string) => string | undefined;

/** How a runtime comes to trust more CAs, since some of its drivers cannot be told one in a URL. */
export interface ExtraCa {
  variable: string;
  /** As a `TestCache` has them. Unset: the variable does no harm to other programs, and is always set. */
  signs?: string[];
  /** The one system on which the runtime reads it. */
  os?: NodeJS.Platform;
  /** A job's variable cannot be unset. This value means the same, where an empty one does not. */
  asIfUnset?: string;
  /** Its value, which keeps what `own` trusts. Each of `caFiles` is in a directory that is for such files. */
  valueFor(caFiles: string[], own: string | undefined): string | Promise<string>;
}

/** What the workflow installs and caches. The steps that install it are in the folder's `steps.yml`. */
export interface Toolchain {
  /** The name of its axis, and the start of that of its output. */
  name: string;
  /** For the user. */
  title: string;
  /** The files that may name its version, best first. */
  versionFiles: Record<string, VersionReader>;
  /** The words that its set-up action takes in place of a number. */
  versionWords?: RegExp;
  /** Any of these shows that the project has dependencies to cache. */
  manifests: string[];
  /** Globs for the files whose change makes a new cache. */
  dependencyFiles: string[];
  /** Its downloads differ from one version of it to the next. */
  hasCacheForEachVersion?: boolean;
  /**
   * Where its package managers keep their downloads on Linux, macOS and Windows, from the user's home. No build cache is
   * among them, since one could replay another database's tests.
   */
  caches: string[];
}

/** All that db-matrix knows about one language while it runs. What only `init` needs is an `InitLanguage`. */
export interface Language {
  /** By name. The first that fits a command counts. */
  runners: Record<string, Runner>;
  scripts?: Scripts;
  signsInOutput?: SignInOutput[];
  stopSettings?: StopSettings;
  summaries?: Summaries;
  testCaches?: TestCache[];
  runtime?: Runtime;
  extraCa?: ExtraCa;
  toolchain?: Toolchain;
  /** The remedy for a failure that shows that the tests did not get as far as their SQL. */
  wiringRemedy?(failure: string): string | undefined;
  /** Finds the line on which a test has failed, for its annotation. */
  locate?: Locator;
  /** Its folder has an `init.ts`. That is not imported here, or every action would load it. */
  hasInit?: boolean;
}
