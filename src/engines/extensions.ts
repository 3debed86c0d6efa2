import type { Problem } from '../shared/errors/errors.ts';
import type { Connection } from '../sql/connection.ts';
import type { Build } from './native.ts';

export interface ExtensionImage {
  /** Unset: the engine's usual one. */
  image?: string;
  /** How it falls short of what the profile asks for. */
  problem?: Problem;
}

/** Runs a program of a build, and gives what it prints. */
export type OutputOf = (command: string[]) => Promise<string>;

/** How a native server gets extensions. */
export interface NativeExtensions {
  /** Whether the build that a profile gets anyway has it. */
  isUsual(name: string): boolean;
  /** Those of `names` that an installed build lacks. */
  lackedBy(build: Build, names: string[], outputOf: OutputOf): Promise<string[]>;
  /** Those that `NativeDescription.wheel` has. */
  inWheel: string[];
  /** Copies one from a build in the wheel into another build of the same major version. Both are homes. */
  copy(name: string, from: string, to: string): void;
}

/** What the profile key `extensions` means for an engine. */
export interface Extensions {
  imageFor(names: string[], version: string): ExtensionImage;
  /** `present`: the database has it. `available`: it can be created. */
  stateOf(connection: Connection, name: string): Promise<'present' | 'available' | 'unavailable'>;
  create(connection: Connection, name: string): Promise<void>;
  /** For an error of `create` that another build would not mend. */
  remedyForRefusal(error: string, name: string): string | undefined;
  /** The statements to run in place of a script's, in a database that has the extensions `created` already. */
  adaptStatement(sql: string, created: string[]): string[];
  /** The extension whose lack has caused an error. */
  wantedBy(error: string): string | undefined;
  /** A sentence that names its packages. */
  howToInstall(name: string, majorVersion: number): string;
  native: NativeExtensions;
}
