import { type BigIntStats, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import picomatch from 'picomatch';
import { detectFormat, isFormat, isLintersReport } from '../report/formats/detect.ts';
import { hashFile } from '../shared/digest.ts';
import { displayPath, isInside, kindOf } from '../shared/files.ts';
import { isInModule, isTestData } from './test-data.ts';

const NEVER_SEARCHED = ['node_modules', '.git', '.gradle', '.db-matrix', '.nx', '.turbo'];
/** Most of a project's files. Leaving them out saves looking at each, twice for every profile. */
const NEVER_A_REPORT =
  /\.(class|jar|java|kt|scala|groovy|[cm]?[jt]sx?|map|pyc?|go|rs|rb|php|cs|dll|[acdho]|so|rlib|rmeta|html|css|json|md|sql|png|jpg|svg)$/i;

const TOOLS_DIRECTORIES = ['**/{surefire,failsafe}-reports/*.xml', '**/test-results/**/*.xml'];
const isInToolsDirectory = picomatch(TOOLS_DIRECTORIES, { dot: true });
/** Here a file is meant as a report: it is one even if it is empty, and an old one shows that the tests did not run. */
const hasReportsName = picomatch([...TOOLS_DIRECTORIES, '**/{junit,TEST-}*.xml'], { dot: true, ignore: '**/src/**' });

/** With one of these words in its name, a file that is empty or cut is taken for a report too. */
const NAMED_LIKE_A_REPORT = /^(?!.*cov).*(report|result|[jnx]unit|test).*\.xml$|\.trx$/i;

export interface ReportSearch {
  cwd: string;
  /** Empty: anywhere below `cwd`. */
  patterns: string[];
  /** Holds our own copies. */
  resultsRoot: string;
}

export interface FoundReports {
  /** Those that are new or rewritten. */
  fresh: string[];
  /** How many are not. */
  leftOver: number;
  /** Files in a report's format that hold a linter's findings, as they are shown. */
  ofLinters: string[];
}

/** Each file that may be a report. */
export type Snapshot = Map<string, BigIntStats>;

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
  const patterns = given.length > 0 ? given : ['**'];
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const isExcluded =
    given.length > 0
      ? picomatch(excluded, { dot: true })
      : (name: string) => isTestData(name) && !isInModule(name, cwd);
  const snapshot: Snapshot = new Map();
  for (const [start, globs] of byStart(included, cwd)) {
    if (isInside(resultsRoot, start)) continue;
    const isIncluded = picomatch(globs, { dot: true });
    const below = async () =>
      (await candidatesBelow(start, resultsRoot)).filter((file) => isIncluded(displayPath(start, file)));
    for (const file of kindOf(start) === 'directory' ? await below() : [start]) {
      const stats = isExcluded(displayPath(cwd, file)) ? undefined : statOf(file);
      // Reading a pipe or a device might never end.
      if (stats?.isFile()) snapshot.set(file, stats);
    }
  }
  return snapshot;
}

/** Scripts often gather the reports in a second place. Only files that share a name are read, and each once. */
async function withoutCopies(files: string[], originals: string[]): Promise<string[]> {
  const counts = new Map<string, number>();
  for (const name of [...originals, ...files].map((file) => path.basename(file)))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = new Set(files.map((file) => path.basename(file)));
  const identityOf = async (file: string) => {
    const name = path.basename(file);
    return names.has(name) && counts.get(name) !== 1 ? `${name} ${await hashFile(file)}` : file;
  };
  const seen = new Set<string>();
  for (const file of originals) seen.add(await identityOf(file));
  const kept = [...originals];
  for (const file of files) {
    const identity = await identityOf(file);
    if (!seen.has(identity)) kept.push(file);
    seen.add(identity);
  }
  return kept;
}

/** `touch` gives the same file one time for its last reading and its last change. Writing it does not. */
function isOnlyTouched(before: BigIntStats, now: BigIntStats): boolean {
  const isSameFile = now.ino === before.ino && now.birthtimeNs === before.birthtimeNs && now.birthtimeNs > 0n;
  return isSameFile && now.size === before.size && now.atimeNs === now.mtimeNs;
}

function isRewritten(before: BigIntStats | undefined, now: BigIntStats): boolean {
  if (!before) return true;
  return (before.ctimeNs !== now.ctimeNs || before.size !== now.size) && !isOnlyTouched(before, now);
}

/** Whether a file that is no XML at all is what is left of a report. */
function isCutReport(file: string, isExpected: boolean, { cwd }: ReportSearch): boolean {
  const name = path.basename(file);
  if (!/\.(xml|trx)$/i.test(name)) return false;
  const isSource = /(^|\/)src\//.test(displayPath(cwd, file));
  return isExpected || (NAMED_LIKE_A_REPORT.test(name) && !isSource);
}

/** What the command has made of the reports since `before`. */
export async function compareReports(search: ReportSearch, before: Snapshot): Promise<FoundReports> {
  const isAsked = search.patterns.length > 0;
  const [originals, elsewhere, ofLinters]: [string[], string[], string[]] = [[], [], []];
  let leftOver = 0;
  for (const [file, stats] of await snapshotReports(search)) {
    const name = displayPath(search.cwd, file);
    const isFresh = isRewritten(before.get(file), stats);
    const isExpected = isAsked || hasReportsName(name);
    if (!isFresh && (!isExpected || (!isAsked && isTestData(name)))) continue;
    const kind = detectFormat(file);
    if (!isFormat(kind) && !(kind === 'no-xml' && isCutReport(file, isExpected, search))) continue;
    if (!isAsked && isLintersReport(file)) {
      if (isFresh) ofLinters.push(name);
    } else if (!isFresh) leftOver++;
    else if (isAsked || isInToolsDirectory(name)) originals.push(file);
    else elsewhere.push(file);
  }
  return { fresh: await withoutCopies(elsewhere, originals), leftOver, ofLinters };
}

/** The reports below a directory that were written after a moment, as `Date.now()` counts. */
export async function reportsSince(cwd: string, moment: number): Promise<string[]> {
  const search = { cwd, patterns: [], resultsRoot: path.join(cwd, '.db-matrix') };
  const older = [...(await snapshotReports(search))].filter(([, { ctimeMs }]) => ctimeMs < moment);
  return (await compareReports(search, new Map(older))).fresh;
}
