import type { Tool } from '../../engines/client-tools.ts';
import { findCommand } from '../../shared/processes/tools.ts';

/** A directory that has client tools. */
export interface Place {
  directory: string;
  /** For the log, such as `the image`. */
  name: string;
  /** The command that they are run through, before their path. Unset: they run as they are. */
  loader?: string[];
  /** The loader's option that tells a tool under which path it was called. */
  pathOption?: string;
}

export function fileOf(tool: Tool, directory: string): string | undefined {
  return tool.map((name) => findCommand(name, { PATH: directory })).find(Boolean);
}
