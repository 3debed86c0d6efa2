// The one dialect of globs for `reports` and `keep`.

import { type BigIntStats, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import picomatch from 'picomatch';
import { displayPath, isInside, kindOf } from '../shared/files/fs.ts';

export interface FileSearch {
  cwd: string;
  /** One that starts with `!` takes matches away. */
  patterns: string[];
  /** Holds our own copies. */
  resultsRoot: string;
}

/** What is not worth a look, by its name alone. */
export interface Shortcuts {
  skipsDirectory(name: string): boolean;
  skipsFile?(name: string): boolean;
}

/** The patterns by the directory that each starts in, so that no other is walked. */
function byStart(patterns: string[], cwd: string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { base, glob } of patterns.map((pattern) => picomatch.scan(pattern))) {
    const start = path.resolve(cwd, base);
    groups.set(start, [...(groups.get(start) ?? []), glob || '**']);
  }
  return groups;
}

async function filesBelow(directory: string, resultsRoot: string, shortcuts: Shortcuts): Promise<string[]> {
  if (directory === resultsRoot) return [];
  const entries = await readdir(directory, { withFileTypes: true }).catch(() => []);
  const found = entries.map(async (entry) => {
    const file = path.join(directory, entry.name);
    if (!entry.isDirectory()) return shortcuts.skipsFile?.(entry.name) ? [] : [file];
    return shortcuts.skipsDirectory(entry.name) ? [] : filesBelow(file, resultsRoot, shortcuts);
  });
  return (await Promise.all(found)).flat();
}

function statOf(file: string) {
  try {
    return statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/**
 * The plain files that match. Reading a socket, a pipe or a device might never end.
 *
 * `@actions/glob` cannot do this job: it knows no `{a,b}`, and it walks what a pattern excludes. Beside a
 * `node_modules` of 8,000 files it took 2 s where this takes 0.04 s, and the search runs twice for each profile.
 */
export async function findFiles(
  { cwd, patterns, resultsRoot }: FileSearch,
  shortcuts: Shortcuts,
): Promise<Map<string, BigIntStats>> {
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const isExcluded = picomatch(excluded, { dot: true });
  const found = new Map<string, BigIntStats>();
  for (const [start, globs] of byStart(included, cwd)) {
    if (isInside(resultsRoot, start)) continue;
    const isIncluded = picomatch(globs, { dot: true });
    const below = async () =>
      (await filesBelow(start, resultsRoot, shortcuts)).filter((file) => isIncluded(displayPath(start, file)));
    for (const file of kindOf(start) === 'directory' ? await below() : [start]) {
      const stats = isExcluded(displayPath(cwd, file)) ? undefined : statOf(file);
      if (stats?.isFile()) found.set(file, stats);
    }
  }
  return found;
}
