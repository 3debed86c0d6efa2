import type { BigIntStats } from 'node:fs';
import path from 'node:path';
import { hashFile } from '../shared/files/digest.ts';
import { displayPath } from '../shared/files/fs.ts';
import { pathMatcher } from '../shared/files/glob.ts';
import { detectFormat, isFormat } from '../verdict/formats/detect.ts';
import { isLintersReport } from '../verdict/formats/linters.ts';
import { type FileSearch, findFiles, type Skipped } from './find-files.ts';
import { isInModule, isTestData } from './test-data.ts';

const NEVER_SEARCHED = ['node_modules', '.git', '.gradle', '.db-matrix', '.nx', '.turbo'];
/** Most of a project's files. Leaving them out saves looking at each, twice for every profile. */
const NEVER_A_REPORT =
  /\.(class|jar|java|kt|scala|groovy|[cm]?[jt]sx?|map|pyc?|go|rs|rb|php|cs|dll|[acdho]|so|rlib|rmeta|html|css|json|md|sql|png|jpg|svg)$/i;

const TOOLS_DIRECTORIES = ['**/{surefire,failsafe}-reports/*.xml', '**/test-results/**/*.xml'];
const isInToolsDirectory = pathMatcher(TOOLS_DIRECTORIES);
const hasToolsFileName = pathMatcher(['**/{junit,TEST-}*.xml']);
const isSource = pathMatcher(['**/src/**']);

/** Here a file is meant as a report: it is one even if it is empty, and an old one shows that the tests did not run. */
function hasReportsName(name: string): boolean {
  return (isInToolsDirectory(name) || hasToolsFileName(name)) && !isSource(name);
}

/** With one of these words in its name, a file that is empty or cut is taken for a report too. */
const NAMED_LIKE_A_REPORT = /^(?!.*cov).*(report|result|[jnx]unit|test).*\.xml$|\.trx$/i;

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

const NO_REPORTS: Skipped = { directories: NEVER_SEARCHED, files: NEVER_A_REPORT };

/** With no pattern: anywhere below `cwd`. */
export async function snapshotReports(search: FileSearch): Promise<Snapshot> {
  if (search.patterns.length > 0) return findFiles(search, NO_REPORTS);
  const isOwn = (name: string) => !isTestData(name) || isInModule(name, search.cwd);
  const all = findFiles({ ...search, patterns: ['**'] }, NO_REPORTS);
  return new Map([...all].filter(([file]) => isOwn(displayPath(search.cwd, file))));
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
function isCutReport(file: string, isExpected: boolean, { cwd }: FileSearch): boolean {
  const name = path.basename(file);
  if (!/\.(xml|trx)$/i.test(name)) return false;
  return isExpected || (NAMED_LIKE_A_REPORT.test(name) && !isSource(displayPath(cwd, file)));
}

function isReport(file: string, isExpected: boolean, search: FileSearch): boolean {
  const kind = detectFormat(file);
  return isFormat(kind) || (kind === 'no-xml' && isCutReport(file, isExpected, search));
}

/** What the command has made of the reports since `before`. */
export async function compareReports(search: FileSearch, before: Snapshot): Promise<FoundReports> {
  const isAsked = search.patterns.length > 0;
  const originals: string[] = [];
  const elsewhere: string[] = [];
  const ofLinters: string[] = [];
  let leftOver = 0;
  for (const [file, stats] of await snapshotReports(search)) {
    const name = displayPath(search.cwd, file);
    const isFresh = isRewritten(before.get(file), stats);
    const isExpected = isAsked || hasReportsName(name);
    const mayBeLeftOver = isAsked || (isExpected && !isTestData(name));
    if (!isFresh && !mayBeLeftOver) continue;
    if (!isReport(file, isExpected, search)) continue;
    if (!isAsked && isLintersReport(file)) {
      if (isFresh) ofLinters.push(name);
      continue;
    }
    if (!isFresh) leftOver++;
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
