// The search for `reports` and `keep`.

import { type BigIntStats, statSync } from 'node:fs';
import { displayPath, isInside, kindOf } from '../shared/files/fs.ts';
import { anchorPatterns, pathMatcher, splitPatterns } from '../shared/files/glob.ts';
import { inPathOrder, type TreeEntry, walkFiles } from '../shared/files/walk.ts';

export interface FileSearch {
  cwd: string;
  /** One that starts with `!` takes matches away. */
  patterns: string[];
  /** Holds our own copies. */
  resultsRoot: string;
}

/** What is not worth a look, by its name alone. */
export interface Skipped {
  directories: string[];
  files?: RegExp;
}

/** The globs by the place that each starts in, so that no other is walked, and none twice. */
function globsByStart(cwd: string, patterns: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { start, rest } of anchorPatterns(cwd, patterns)) {
    const globs = groups.get(start) ?? [];
    groups.set(start, [...globs, rest || '**']);
  }
  return groups;
}

function matchesBelow(start: string, globs: string[], resultsRoot: string, skipped: Skipped): string[] {
  if (isInside(resultsRoot, start)) return [];
  if (kindOf(start) !== 'directory') return [start];
  const matches = pathMatcher(globs);
  const skipsDirectory = ({ name, path }: TreeEntry) => path === resultsRoot || skipped.directories.includes(name);
  const files: string[] = [];
  for (const file of walkFiles(start, { skipsDirectory, ignoresErrors: true })) {
    if (!skipped.files?.test(file.name) && matches(file.relativePath)) files.push(file.path);
  }
  return files.sort(inPathOrder);
}

function statOf(file: string): BigIntStats | undefined {
  try {
    return statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/**
 * The plain files that match. Reading a socket, a pipe or a device might never end.
 *
 * `@actions/glob` does not suit this search: it walks what a pattern excludes. Beside a `node_modules` of 8,000 files
 * it took 2 s, and the search runs twice for each profile.
 */
export function findFiles({ cwd, patterns, resultsRoot }: FileSearch, skipped: Skipped): Map<string, BigIntStats> {
  const { includes, excludes } = splitPatterns(patterns);
  const isExcluded = pathMatcher(excludes);
  const found = new Map<string, BigIntStats>();
  for (const [start, globs] of globsByStart(cwd, includes)) {
    for (const file of matchesBelow(start, globs, resultsRoot, skipped)) {
      if (isExcluded(displayPath(cwd, file))) continue;
      const stats = statOf(file);
      if (stats?.isFile()) found.set(file, stats);
    }
  }
  return found;
}
