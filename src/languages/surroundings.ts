import { upTo } from '../shared/files/fs.ts';
import { listDirectory, type TreeEntry, walk } from '../shared/files/walk.ts';
import type { Settings } from '../shared/settings.ts';

export type Surroundings = Pick<Settings, 'root' | 'projectDir' | 'cwd' | 'env' | 'command'>;

/** A build may be in a sub-directory of the profiles' project. These bound the search for one. */
const [DEEPEST, MOST_DIRECTORIES] = [3, 2000];
const NOT_SEARCHED = /^(\..*|node_modules|vendor|venv|target|build|src)$/;

function fileNamesBelow(top: string): string[] {
  const names: string[] = [];
  let directories = 1;
  const skipsDirectory = ({ name, depth }: TreeEntry) =>
    depth >= DEEPEST || directories >= MOST_DIRECTORIES || NOT_SEARCHED.test(name);
  for (const { kind, name } of walk(top, { skipsDirectory, ignoresErrors: true })) {
    if (kind === 'directory') directories++;
    else names.push(name);
  }
  return names;
}

/** The names of the files in the project, above it up to the root, and a few levels below it. */
export function fileNamesNear({ root, projectDir, cwd }: Surroundings): string[] {
  const above = upTo(root, projectDir).flatMap((directory) => listDirectory(directory, { ignoresErrors: true }));
  return [...above.map(({ name }) => name), ...[...new Set([projectDir, cwd])].flatMap(fileNamesBelow)];
}

/** Those names, and the words of the command: what shows which tools may be in use. */
export function signsIn(surroundings: Surroundings): Set<string> {
  const { command = [] } = surroundings;
  return new Set([...fileNamesNear(surroundings), ...command.flatMap((word) => word.split(/[\s/]/))]);
}
