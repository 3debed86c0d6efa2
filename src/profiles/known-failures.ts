// A profile's known-failures.txt: a test on each line, "?" ahead of one that may pass or fail, and "#" for comments.

import { type Problem, ProfileErrors, UsageError } from '../shared/errors/errors.ts';
import { MIB, readText } from '../shared/formats/read-text.ts';

export const KNOWN_FAILURES_FILE = 'known-failures.txt';
const LARGEST = 16 * MIB;

export interface KnownFailure {
  /** As the report names it. */
  test: string;
  line: number;
  mayPass: boolean;
}

/** A line of the file as it is, and what it says. */
export interface KnownFailuresLine {
  text: string;
  entry?: KnownFailure;
  /** After the test, with the space ahead of it. */
  comment: string;
}

const MAY_PASS = /^\?(\s+|$)/;
/** A name may hold a "#" too, as in `Order#save`, but seldom between spaces. */
const COMMENT = /\s+#(\s.*)?$/s;
const QUOTED = /^("(?:[^"\\]|\\.)*")(\s*#.*)?$/s;
const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})(\s|$)/;

function quotedName(text: string): { test: string; comment: string } {
  const [, json = '', comment = ''] = QUOTED.exec(text) ?? [];
  try {
    return { test: JSON.parse(json), comment };
  } catch {
    const remedy = 'Write the whole name as a JSON string, such as "says \\"hello\\"".';
    throw new UsageError('This name begins with a quote, and is no complete quoted name.', { remedy });
  }
}

function plainName(text: string): { test: string; comment: string } {
  return { test: text.replace(COMMENT, ''), comment: COMMENT.exec(text)?.[0] ?? '' };
}

function parseLine(text: string, line: number): KnownFailuresLine {
  const trimmed = text.trim();
  if (trimmed === '' || trimmed.startsWith('#')) return { text, comment: '' };
  if (CONFLICT_MARKER.test(trimmed)) {
    throw new UsageError('This line is left from a merge conflict.', { remedy: 'Finish the merge.' });
  }
  const rest = trimmed.replace(MAY_PASS, '');
  const { test, comment } = rest.startsWith('"') ? quotedName(rest) : plainName(rest);
  if (test.trim() === '' || rest.startsWith('#')) {
    throw new UsageError('This line names no test.', { remedy: "Put the test's name on it, or delete it." });
  }
  return { text, entry: { test: test.trim(), line, mayPass: rest !== trimmed }, comment };
}

/** Every line of the file. Throws with all that are bad. */
export function readKnownFailuresLines(file: string): KnownFailuresLine[] {
  const texts = readText(file, LARGEST).split('\n');
  if (texts.at(-1) === '') texts.pop();
  const lines: KnownFailuresLine[] = [];
  const problems: Problem[] = [];
  const listed = new Map<string, number>();
  for (const [index, text] of texts.entries()) {
    try {
      const parsed = parseLine(text, index + 1);
      const earlier = parsed.entry && listed.get(parsed.entry.test);
      if (earlier) {
        throw new UsageError(`This test is already listed on line ${earlier}.`, {
          remedy: 'Delete one of the two lines.',
        });
      }
      if (parsed.entry) listed.set(parsed.entry.test, index + 1);
      lines.push(parsed);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      problems.push({ severity: 'error', message: error.message, remedy: error.remedy, file, line: index + 1 });
    }
  }
  if (problems.length > 0) throw new ProfileErrors(problems);
  return lines;
}

export function readKnownFailures(file: string): KnownFailure[] {
  return readKnownFailuresLines(file).flatMap(({ entry }) => entry ?? []);
}

/** The line for a test. Its name is quoted where it would otherwise be read as something else. */
export function formatKnownFailure({ test, mayPass }: Omit<KnownFailure, 'line'>): string {
  const isPlain = !/^["#?]|\p{Cc}/u.test(test) && !COMMENT.test(test) && !CONFLICT_MARKER.test(test);
  const name = isPlain ? test : JSON.stringify(test);
  return mayPass ? `? ${name}` : name;
}
