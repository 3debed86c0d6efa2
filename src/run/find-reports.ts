import { statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import picomatch from 'picomatch';
import { detectFormat, isFormat } from '../report/formats/detect.ts';
import { hashFile } from '../shared/digest.ts';
import { displayPath, isInside, kindOf } from '../shared/files.ts';

/** A build copies its resources and packages there, and those may hold reports as test data. */
const NOT_BY_DEFAULT = [
  '!**/{*-classes,site-packages,vendor,testdata,fixtures,__fixtures__}/**',
  '!**/{build/resources,bin/Debug,bin/Release}/**',
];
const NEVER_SEARCHED = ['node_modules', '.git', '.gradle', '.db-matrix', '.nx', '.turbo'];
/** Most of a project's files. Leaving them out saves looking at each, twice for every profile. */
const NEVER_A_REPORT =
  /\.(class|jar|java|kt|scala|groovy|[cm]?[jt]sx?|map|pyc?|go|rs|rb|php|cs|dll|[acdho]|so|rlib|rmeta|html|css|json|md|sql|png|jpg|svg)$/i;

const TOOLS_DIRECTORIES = ['**/{surefire,failsafe}-reports/*.xml', '**/test-results/**/*.xml'];
const isInToolsDirectory = picomatch(TOOLS_DIRECTORIES, { dot: true });
/** Here a file is meant as a report: it is one even if it is empty, and an old one shows that the tests did not run. */
const hasReportsName = picomatch([...TOOLS_DIRECTORIES, '**/{junit,TEST-}*.xml'], { dot: true, ignore: '**/src/**' });

export interface ReportSearch {
  cwd: string;
  /** Empty: anywhere below `cwd`. */
  patterns: string[];
  /** Holds our own copies. */
  resultsRoot: string;
}

/** Each file that may be a report, with the time of its last change in nanoseconds, and its size. */
export type Snapshot = Map<string, { changed: bigint; size: bigint }>;

/** The patterns by the directory that each starts in, so that no other is walked. */
function byStart(patterns: string[], cwd: string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { base, glob } of patterns.map((pattern) => picomatch.scan(pattern))) {
    const start = path.resolve(cwd, base);
    groups.set(start, [...(groups.get(start) ?? []), glob || '**']);
  }
  return groups;
}

async function candidatesBelow(directory: string, resultsRoot: string): Promise<string[]> {
  if (directory === resultsRoot) return [];
  const entries = await readdir(directory, { withFileTypes: true }).catch(() => []);
  const found = entries.map(async (entry) => {
    const file = path.join(directory, entry.name);
    if (entry.isDirectory()) return NEVER_SEARCHED.includes(entry.name) ? [] : candidatesBelow(file, resultsRoot);
    return NEVER_A_REPORT.test(entry.name) ? [] : [file];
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
 * `@actions/glob` cannot do this job: it knows no `{a,b}`, and it walks what a pattern excludes. Beside a
 * `node_modules` of 8,000 files it took 2 s where this takes 0.04 s, and the search runs twice for each profile.
 */
export async function snapshotReports({ cwd, patterns: given, resultsRoot }: ReportSearch): Promise<Snapshot> {
  const patterns = given.length > 0 ? given : ['**', ...NOT_BY_DEFAULT];
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const isExcluded = picomatch(excluded, { dot: true });
  const snapshot: Snapshot = new Map();
  for (const [start, globs] of byStart(included, cwd)) {
    if (isInside(resultsRoot, start)) continue;
    const isIncluded = picomatch(globs, { dot: true });
    const below = async () =>
      (await candidatesBelow(start, resultsRoot)).filter((file) => isIncluded(displayPath(start, file)));
    for (const file of kindOf(start) === 'directory' ? await below() : [start]) {
      const stats = isExcluded(displayPath(cwd, file)) ? undefined : statOf(file);
      // Reading a pipe or a device might never end.
      if (stats?.isFile()) snapshot.set(file, { changed: stats.ctimeNs, size: stats.size });
    }
  }
  return snapshot;
}

/** Scripts often gather the reports in a second place. */
async function withoutCopies(files: string[], originals: string[]): Promise<string[]> {
  const kept = [...originals];
  for (const file of files) {
    const namesakes = kept.filter((other) => path.basename(other) === path.basename(file));
    const hashes = await Promise.all(namesakes.map((other) => hashFile(other)));
    if (hashes.length === 0 || !hashes.includes(await hashFile(file))) kept.push(file);
  }
  return kept;
}

/** The reports that are new or rewritten since `before`, and the number of those that are not. */
export async function compareReports(
  search: ReportSearch,
  before: Snapshot,
): Promise<{ fresh: string[]; leftOver: number }> {
  const originals: string[] = [];
  const elsewhere: string[] = [];
  let leftOver = 0;
  for (const [file, { changed, size }] of await snapshotReports(search)) {
    const isFresh = before.get(file)?.changed !== changed || before.get(file)?.size !== size;
    const isExpected = search.patterns.length > 0 || hasReportsName(displayPath(search.cwd, file));
    if (!isFresh && !isExpected) continue;
    const kind = detectFormat(file);
    const isCutReport = kind === 'no-xml' && isExpected && /\.(xml|trx)$/i.test(file);
    if (!isFormat(kind) && !isCutReport) continue;
    if (!isFresh) leftOver++;
    else if (search.patterns.length > 0 || isInToolsDirectory(displayPath(search.cwd, file))) originals.push(file);
    else elsewhere.push(file);
  }
  return { fresh: await withoutCopies(elsewhere, originals), leftOver };
}

/** The reports below a directory that were written after a moment, as `Date.now()` counts. */
export async function reportsSince(cwd: string, moment: number): Promise<string[]> {
  const search = { cwd, patterns: [], resultsRoot: path.join(cwd, '.db-matrix') };
  const older = [...(await snapshotReports(search))].filter(([, { changed }]) => changed / 1_000_000n < moment);
  return (await compareReports(search, new Map(older))).fresh;
}
