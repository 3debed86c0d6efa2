import type { EngineName } from '../engines/registry.ts';
import type { ProjectFiles } from './files.ts';
import type { Call } from './habits/habits.ts';
import type { OwnUrl } from './own-url.ts';

/** What a profile needs in this project, beyond its engine. */
export interface ProfileKeys {
  url?: string;
  database?: string;
  username?: string;
  password?: string;
  'url-scheme'?: string;
  redirect?: string[];
  properties?: Record<string, string>;
  'build-properties'?: Record<string, string>;
  env?: Record<string, string>;
  init?: string[];
  migrate?: string;
  with?: string[];
}

/** Which server a profile has. With no key, it is the engine's default. */
export interface ServerKeys {
  version?: string;
  versions?: string[];
  image?: string;
  compose?: { file: string; service: string };
  container?: { port?: number; env?: Record<string, string>; args?: string[]; options?: string[] };
}

export interface ServerPart extends Notes {
  server: ServerKeys;
}

/** What `init` tells the user. */
export interface Notes {
  /** What it has taken from the project's files, and from which. */
  guessed?: string[];
  /** What only the user can do. */
  todo?: string[];
}

/** One part of a profile, with the reasons for it. */
export interface ProfilePart extends Notes {
  keys?: ProfileKeys;
  /** Written as comments, for the user to turn on. */
  offeredKeys?: ProfileKeys;
  /** Some tests are to stay on another engine, which `proof: strict` would not allow. */
  isMixed?: boolean;
  /** More files of the profile's directory, by name. */
  files?: Record<string, string>;
}

/** What the project's habits show about one profile. */
export interface Situation {
  /** The profile's directory, from the project's. */
  directory: string;
  /** The variables that it is to set. */
  env: Record<string, string>;
  /** One of them, or an account, leads the tests to its database. */
  isReached: boolean;
  /** The project shows how it writes a URL of this engine. */
  hasOwnUrl: boolean;
  /** The engines on which the project runs its tests in the same command, and that are not there. */
  absent: EngineName[];
}

export interface TestCommand extends Notes {
  command: string;
}

/** How a language knows the command by which a project runs its tests. */
export interface Runner {
  /** The command's words as we would run them, without wrappers and options for coverage. `undefined`: it runs no tests. */
  wordsOf(words: string[]): string[] | undefined;
  /** The whole command for these words, with the flags for a report. `before` are the calls that precede it. */
  commandFor(words: string[], call: Call, before: Call[]): TestCommand;
}

export interface ToolchainVersion extends Notes {
  /** For the user. */
  title: string;
  version: string;
  /** The workflow's inputs that install it. */
  inputs: Record<string, string>;
}

/** For a toolchain that has no input of its own. */
export function installedByAxis(axis: string, title: string, version: string, reason: string): ToolchainVersion {
  return {
    title,
    version,
    inputs: { axes: `${axis}: ['${version}']` },
    guessed: [`${reason}, so the workflow installs ${title} ${version}.`],
  };
}

/** What `init` has learnt from a project's manifests. */
export interface Project extends Notes {
  /** Such as `Maven`, then the frameworks that matter. */
  found: string[];
  /** Those that its drivers and configuration name. */
  engines: EngineName[];
  /** For a project that names no command of its own. */
  usualTests: TestCommand;
  runner?: Runner;
  /** What a new runner must do before the tests. `calls` are the commands that the project's CI runs before them. */
  installCommand?(engines: EngineName[], calls: Call[]): string;
  /** Set if the workflow must be told the version. `ciInputs` are what the project's CI gives to its actions. */
  toolchain?(ciInputs: Record<string, string>): ToolchainVersion | undefined;
  /** The tests need the profile's JDBC driver, and their own processes tell which database they open. */
  usesJdbc?: boolean;
  /** The tests do not open the file that their connection names. */
  ignoresDatabaseFile?: boolean;
  profilePart?(engine: EngineName, situation: Situation): ProfilePart;
  /** What a variable for the whole connection gets, where nothing shows its form. Unset: `${db.url}`. */
  connectionFor?(engine: EngineName, ofOtherEngine?: OwnUrl): string | undefined;
  /** How to make the tests use a profile. Unset: they do, with no variable of their own. */
  connectAdvice?: string;
}

/** `undefined` if the project is of another kind. */
export type ProjectReader = (files: ProjectFiles) => Project | undefined;

/** The keys whose pattern occurs in `text`. */
export function namedIn<Name extends string>(text: string, signs: Partial<Record<Name, RegExp>>): Name[] {
  return (Object.keys(signs) as Name[]).filter((name) => signs[name]?.test(text));
}

/** For a language that the workflow does not install. `wanted` is the version or where it stands, if the project has one. */
export function runnersToolchain(title: string, wanted: string | undefined, action: string): string[] {
  if (!wanted) return [];
  return [
    `The workflow uses the runner's own ${title}, which may not fit ${wanted}. Install that with ${action} in .github/db-matrix/action.yml.`,
  ];
}

export const SKIPS_OTHERS =
  'The tests run on several servers at once, so each profile skips the tests that are named after another.';
