import path from 'node:path';
import type { ProjectFiles } from '../../../scaffold/files.ts';

/** The script that fetches a build's own Maven or Gradle. */
export interface Wrapper {
  /** As the project's directory calls it. */
  command: string;
  /** That of the tool, such as `7.6`. */
  version?: { major: number; minor: number };
  todo: string[];
}

/** A module of a larger build has its wrapper further up. `properties` is the path of its settings, from the script. */
export function findWrapper(files: ProjectFiles, name: string, properties: string): Wrapper | undefined {
  const script = files.nearest(name);
  if (!script) return undefined;
  const settings = files.read(path.posix.join(path.posix.dirname(script), properties));
  const [, major, minor] = /^\s*distributionUrl.*\/[a-z-]+-(\d+)\.(\d+)/m.exec(settings) ?? [];
  return {
    command: script === name ? `./${name}` : script,
    version: major ? { major: Number(major), minor: Number(minor) } : undefined,
    todo: files.isExecutable(script) ? [] : [`Make the wrapper executable: chmod +x ${script}, and commit that.`],
  };
}
