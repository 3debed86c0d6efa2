import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import picomatch from 'picomatch';
import { readJunit } from '../report/junit.ts';
import { copyXmlRedacted, redactInPlace } from '../report/redact.ts';
import { displayPath, ifPresent, isInside, kindOf } from '../shared/files.ts';
import { glob } from '../shared/glob.ts';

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

/** Each report file, with a mark that changes when it is written. The walk skips what a glob library would read. */
export async function findReports({ cwd, patterns: given, resultsRoot }: ReportSearch): Promise<Map<string, string>> {
  const patterns = given.length > 0 ? given : DEFAULT_REPORTS;
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  const unwanted = picomatch(
    patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1)),
    { dot: true },
  );
  const found = new Map<string, string>();
  const visit = async (entry: string, isDirectory: boolean, matches: (file: string) => boolean): Promise<void> => {
    if (isInside(resultsRoot, entry)) return;
    if (isDirectory) {
      const children = await readdir(entry, { withFileTypes: true }).catch(() => []);
      const useful = children.filter((child) =>
        child.isDirectory() ? !NEVER_SEARCHED.includes(child.name) : /\.xml$/i.test(child.name),
      );
      await Promise.all(useful.map((child) => visit(path.join(entry, child.name), child.isDirectory(), matches)));
    } else if (matches(entry) && !unwanted(displayPath(cwd, entry))) {
      const stats = await ifPresent(stat(entry, { bigint: true }));
      if (stats) found.set(entry, `${stats.ctimeNs} ${stats.size}`);
    }
  };
  const globsOf = new Map<string, string[]>();
  for (const { base, glob: rest } of wanted.map((pattern) => picomatch.scan(pattern))) {
    const start = path.resolve(cwd, base);
    globsOf.set(start, [...(globsOf.get(start) ?? []), rest || '**']);
  }
  for (const [start, globs] of globsOf) {
    const matcher = picomatch(globs, { dot: true });
    await visit(start, kindOf(start) === 'directory', (file) => file === start || matcher(displayPath(start, file)));
  }
  return found;
}

/** The reports that are new or rewritten since `before`, and the number of those that are not. */
export async function compareReports(
  search: ReportSearch,
  before: Map<string, string>,
): Promise<{ fresh: string[]; leftOver: number }> {
  const now = [...(await findReports(search))];
  let leftOver = 0;
  for (const [file, mark] of now) if (before.get(file) === mark && (await readJunit(file)).isJunit) leftOver++;
  return { fresh: now.filter(([file, mark]) => before.get(file) !== mark).map(([file]) => file), leftOver };
}

/** Takes the secrets out of what the command put in `directory` itself, and adds clean copies of the `fresh` reports. */
export async function collect(fresh: string[], cwd: string, directory: string, secrets: string[]): Promise<void> {
  for (const file of await glob(directory, ['**'], { followSymbolicLinks: false })) {
    // An upload would follow a link to a directory, whose files are not ours to clean.
    if (kindOf(file) !== 'file') await rm(file);
    else if (/\.xml$/i.test(file)) await copyXmlRedacted(file, file, secrets);
    else if (secrets.length > 0) await redactInPlace(file, secrets);
  }
  for (const file of fresh) {
    // No part may lead out of the directory, be hidden from an upload, or hold what an artifact's paths cannot.
    const parts = displayPath(cwd, file)
      .split(/[\\/]/)
      .filter(Boolean)
      .map((part) => part.replace(/^\.|["<>:|*?\r\n]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`));
    await copyXmlRedacted(file, path.join(directory, 'reports', ...parts), secrets);
  }
}
