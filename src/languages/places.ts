// What a language needs to find a failing test in the repository.

/** Where a test has failed. */
export interface Place {
  /** From the repository's root, with forward slashes. */
  file: string;
  /** From 1. Unset where only the file is sure. */
  line?: number;
}

/** A failing test, in the words of its report. */
export interface ReportedFailure {
  className: string;
  name: string;
  trace: string;
}

export interface SourceFile {
  /** From the repository's root, with forward slashes. */
  readonly path: string;
  readonly lines: string[];
}

/** The repository's files, as seen from one report. */
export interface Sources {
  /** The report's directory from the repository's root, or the command's if the report is elsewhere. */
  origin: string;
  /** Those that a path may mean: one file if it is absolute, and otherwise all whose paths end so. */
  at(path: string): SourceFile[];
  /** Those whose paths match. Keep the pattern, since its result is remembered. */
  matching(pattern: RegExp): SourceFile[];
}

/** `undefined` if the failure is of another language, or if there is any doubt: a wrong line is worse than none. */
export type Locator = (failure: ReportedFailure, sources: Sources) => Place | undefined;

export function onlyOne<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** The one item with the highest score. */
export function soleBest<Item>(items: Item[], scoreOf: (item: Item) => number): Item | undefined {
  const scores = items.map(scoreOf);
  const best = Math.max(...scores);
  return onlyOne(items.filter((_, index) => scores[index] === best));
}

/** The one file that has more directories in common with the report than any other has. */
export function nearest(files: SourceFile[], { origin }: Sources): SourceFile | undefined {
  const directories = origin.split('/');
  return soleBest(files, ({ path }) => {
    const parts = path.split('/');
    const firstDifference = directories.findIndex((name, index) => name !== parts[index]);
    return firstDifference < 0 ? directories.length : firstDifference;
  });
}

/** The numbers of the lines that pass a test. */
export function linesWhere({ lines }: SourceFile, holds: (text: string) => boolean): number[] {
  return lines.flatMap((text, index) => (holds(text) ? [index + 1] : []));
}

export function textAt({ lines }: SourceFile, line: number): string {
  return lines[line - 1]?.trim() ?? '';
}

const LONGEST_FRAME = 1000;

/** The lines of a trace. One that is too long to be a frame is left out, so that no pattern spends time on it. */
export function traceLines(trace: string): string[] {
  return trace.split(/\r?\n/).filter((line) => line.length <= LONGEST_FRAME);
}
