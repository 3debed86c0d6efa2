import { type Dirent, readdirSync } from 'node:fs';
import path from 'node:path';
import { byCodeUnit } from './fs.ts';

export interface TreeEntry {
  /** Its last part. */
  name: string;
  /** From the top of the tree, with forward slashes. */
  relativePath: string;
  path: string;
  /** 0 for what is directly in the top. */
  depth: number;
  kind: 'file' | 'directory' | 'link' | 'other';
}

interface WalkOptions {
  /** Such a directory is left out, with all that is in it. */
  skipsDirectory?(directory: TreeEntry): boolean;
  /** A directory that is missing or cannot be read counts as empty. */
  ignoresErrors?: boolean;
}

function kindOfEntry(entry: Dirent): TreeEntry['kind'] {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'directory';
  return entry.isSymbolicLink() ? 'link' : 'other';
}

/** What is directly in a directory, by name. */
export function listDirectory(directory: string, { ignoresErrors }: WalkOptions = {}): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).sort((a, b) => byCodeUnit(a.name, b.name));
  } catch (error) {
    if (ignoresErrors) return [];
    throw error;
  }
}

/**
 * All that is below `top`, nearest first and then by name, so a directory comes before what is in it. Links are not
 * followed. A directory is read only when its turn comes: to bound the work, leave the loop.
 */
export function* walk(top: string, options: WalkOptions = {}): Generator<TreeEntry> {
  const queue = [{ directory: top, prefix: '', depth: 0 }];
  for (const { directory, prefix, depth } of queue) {
    // `path.join` would read all of the path again for each entry.
    const parent = path.join(directory, path.sep);
    for (const found of listDirectory(directory, options)) {
      const { name } = found;
      const kind = kindOfEntry(found);
      const entry = { name, relativePath: prefix + name, path: parent + name, depth, kind };
      if (kind === 'directory') {
        if (options.skipsDirectory?.(entry)) continue;
        queue.push({ directory: entry.path, prefix: `${entry.relativePath}/`, depth: depth + 1 });
      }
      yield entry;
    }
  }
}

/** The same, without the directories themselves. */
export function* walkFiles(top: string, options: WalkOptions = {}): Generator<TreeEntry> {
  for (const entry of walk(top, options)) {
    if (entry.kind !== 'directory') yield entry;
  }
}

/** The order in which a listing of the tree shows paths: all that is in `a/` comes before `a.txt`. */
export function inPathOrder(a: string, b: string): number {
  return byCodeUnit(a.replaceAll(path.sep, '\0'), b.replaceAll(path.sep, '\0'));
}
