import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import picomatch from 'picomatch';
import { readJunit } from '../report/junit.ts';
import { displayPath, ifPresent, isInside, kindOf } from '../shared/files.ts';

const DEFAULT_REPORTS = [
  '**/surefire-reports/*.xml',
  '**/failsafe-reports/*.xml',
  '**/test-results/**/*.xml',
  '**/junit*.xml',
  '**/TEST-*.xml',
  '!**/junitreports/**',
  '!**/src/**',
  '!**/*-classes/**',
  '!**/build/resources/**',
];

const NEVER_SEARCHED = ['node_modules', '.git', '.gradle', '.db-matrix'];

export interface ReportSearch {
  cwd: string;
  /** Empty: where Maven, Gradle and most other tools write. */
  patterns: string[];
  /** Holds our own copies. */
  resultsRoot: string;
}

/** Each report file, with a mark that changes when it is written. */
export type Snapshot = Map<string, string>;

/** The patterns by the directory that each starts in, so that no other is walked. */
function byStart(patterns: string[], cwd: string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { base, glob } of patterns.map((pattern) => picomatch.scan(pattern))) {
    const start = path.resolve(cwd, base);
    groups.set(start, [...(groups.get(start) ?? []), glob || '**']);
  }
  return groups;
}

async function xmlFilesBelow(directory: string, resultsRoot: string): Promise<string[]> {
  if (isInside(resultsRoot, directory)) return [];
  const entries = await readdir(directory, { withFileTypes: true }).catch(() => []);
  const found = entries.map(async (entry) => {
    const file = path.join(directory, entry.name);
    if (entry.isDirectory()) return NEVER_SEARCHED.includes(entry.name) ? [] : xmlFilesBelow(file, resultsRoot);
    return /\.xml$/i.test(entry.name) ? [file] : [];
  });
  return (await Promise.all(found)).flat();
}

/**
 * `@actions/glob` cannot do this job: it knows no `{a,b}`, and it walks what a pattern excludes. Beside a
 * `node_modules` of 8,000 files it took 2 s where this takes 0.04 s, and the search runs twice for each profile.
 */
export async function snapshotReports({ cwd, patterns: given, resultsRoot }: ReportSearch): Promise<Snapshot> {
  const patterns = given.length > 0 ? given : DEFAULT_REPORTS;
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const isExcluded = picomatch(excluded, { dot: true });
  const snapshot: Snapshot = new Map();
  for (const [start, globs] of byStart(included, cwd)) {
    const isIncluded = picomatch(globs, { dot: true });
    const below = async () =>
      (await xmlFilesBelow(start, resultsRoot)).filter((file) => isIncluded(displayPath(start, file)));
    for (const file of kindOf(start) === 'directory' ? await below() : [start]) {
      if (isInside(resultsRoot, file) || isExcluded(displayPath(cwd, file))) continue;
      const stats = await ifPresent(stat(file, { bigint: true }));
      if (stats) snapshot.set(file, `${stats.ctimeNs} ${stats.size}`);
    }
  }
  return snapshot;
}

/** The reports that are new or rewritten since `before`, and the number of those that are not. */
export async function compareReports(
  search: ReportSearch,
  before: Snapshot,
): Promise<{ fresh: string[]; leftOver: number }> {
  const fresh: string[] = [];
  let leftOver = 0;
  for (const [file, mark] of await snapshotReports(search)) {
    if (before.get(file) !== mark) fresh.push(file);
    else if ((await readJunit(file)).isJunit) leftOver++;
  }
  return { fresh, leftOver };
}
