import type { Login } from '../sql/connection.ts';

/** The names of one tool. A build may have any of them, and the tests get all. */
export type Tool = string[];

/** How tools that read no variables for the connection get it. */
export interface ToolDefaults {
  /** The text of a file of options. */
  options: string;
  /** Before that file's path, as the first argument. */
  flag: string;
  /** A pattern of the shell. With such a first argument the caller chooses the files of options, and gets none of ours. */
  unlessFirstArgument: string;
  /** They hold unless the caller has set them. */
  variables: Record<string, string>;
}

/** What the profile key `clients` means for an engine. `server` is as `Connection.version` has it. */
export interface ClientTools {
  /** A place that lacks one is passed over. The first is asked for its version. */
  needed: [Tool, ...Tool[]];
  /** Given too, where that place has them. */
  others: Tool[];
  /** By a tool's version text: 0 for the server's own, and more for each step away. `undefined`: it does not fit. */
  distance(output: string, server: string): number | undefined;
  /** Where an image may have them, besides its PATH. Patterns of the shell. */
  inImage?: string[];
  /** The native build that can be downloaded has them. */
  areInBuild?: boolean;
  /** Whether tools with no TLS are of no use. */
  needsTls?(login: Login): boolean;
  howToInstall(server: string): string;
  defaults?(login: Login): ToolDefaults;
}
