import { copyOf } from './test-case.ts';

const MOST_LINES = 8;
const MOST_MESSAGE_LINES = 4;
const LONGEST_LINE = 300;
const ROOT_CAUSE = 'Caused by: ';

/** A frame of the JVM, .NET or Node, or of Python's own tracebacks. */
const FRAME = /^\s*(at |❯ |File ")/;
const LIBRARY_FRAME =
  /^\s*at (\S+\/)?(java|javax|jdk|sun|junit|org\.(junit|testng|opentest4j)|System|Microsoft|Xunit|NUnit)\.|node_modules|node:|site-packages|lib\/python/;
/** pytest prints the test's source first, and marks the line that failed. */
const PYTEST_LINE = /^> {3}/;
/** The error itself, where pytest has no test to show. */
const PYTEST_ERROR = /^E {3}/;
const GO_PROGRESS = /^\s*(===|---) [A-Z]+/;
const GO_PLACE = /^\S+\.go:\d+: ?/;
/** testify repeats the place and the test's name around its message. */
const TESTIFY_PLACE = /^\s*(Error Trace:|Test:\s|\/\S+\.go:\d+$)/;
const PYTEST_PLACE = /^\S+\.py:\d+:/;

/** Where the user's own code first appears among the lines; -1 if nowhere. */
function firstOwnFrame(lines: string[], test: string): number {
  // Two parts of a name, such as "com.shop", are enough to tell a project from its libraries.
  const [owner] = /^[\w$]+\.(?:[a-z_]\w*\.)?/.exec(test) ?? [];
  const isOfOwner = (line: string) => line.replace(/^\s*at (\S+\/)?/, '').startsWith(owner ?? '\n');
  const byName = lines.findIndex((line) => FRAME.test(line) && isOfOwner(line));
  return byName >= 0 ? byName : lines.findIndex((line) => FRAME.test(line) && !LIBRARY_FRAME.test(line));
}

function relevantLines(messageLines: string[], traceLines: string[], test: string): string[] {
  const marked = traceLines.find((line) => PYTEST_LINE.test(line));
  if (marked) {
    const place = traceLines.find((line) => PYTEST_PLACE.test(line)) ?? '';
    return [...messageLines.slice(0, MOST_MESSAGE_LINES), marked, place];
  }
  const errors = traceLines.filter((line) => PYTEST_ERROR.test(line)).map((line) => line.replace(PYTEST_ERROR, ''));
  if (messageLines[0] === 'collection failure' && errors.length > 0) {
    return [...errors.slice(-1), ...traceLines.filter((line) => PYTEST_PLACE.test(line)).slice(-1)];
  }
  // gotestsum's message is always "Failed", and the test's own is in its output.
  if (GO_PROGRESS.test(traceLines[0] ?? ''))
    return traceLines.filter((line) => !GO_PROGRESS.test(line) && !TESTIFY_PLACE.test(line));
  const firstFrame = traceLines.findIndex((line) => FRAME.test(line));
  const beforeFrames = firstFrame < 0 ? traceLines : traceLines.slice(0, firstFrame);
  // Most tools repeat the message at the top of the trace.
  const repeatsMessage = beforeFrames.some((line) => line.includes(messageLines[0] ?? ''));
  const head = repeatsMessage ? beforeFrames : [...messageLines, ...beforeFrames];
  if (firstFrame < 0) return head;
  const rootCause = traceLines.filter((line) => line.startsWith(ROOT_CAUSE)).slice(-1);
  const frames = traceLines.slice(Math.max(firstOwnFrame(traceLines, test), firstFrame));
  return [...head.slice(0, MOST_MESSAGE_LINES), ...rootCause, ...frames.filter((line) => !line.startsWith(ROOT_CAUSE))];
}

/** What a reader needs of a failure: its message and root cause, then its trace from the user's own frame. */
export function detailOf(message: string, trace: string, test: string): string {
  const linesOf = (text: string) => text.trim().split(/\r?\n/).filter(Boolean);
  const lines = relevantLines(linesOf(message), linesOf(trace), test);
  const shortened = lines
    .slice(0, MOST_LINES)
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
  return copyOf(shortened.join('\n').trim());
}

/** The line of a detail that says most: the last of a chain of causes, or else the message. */
export function causeOf(detail: string): string {
  const lines = detail.split('\n').map((line) => line.trim());
  const root = lines.findLast((line) => line.startsWith(ROOT_CAUSE));
  if (root) return root.slice(ROOT_CAUSE.length);
  // A message may begin on the line after the error's name, and an assertion may go on with what it has found.
  const goesOn = (line: string, index: number) => lines[index - 1]?.endsWith(':') || /^but was\b/.test(line);
  const end = lines.findIndex((line, index) => index > 0 && (FRAME.test(line) || !goesOn(line, index)));
  return lines
    .slice(0, end < 0 ? undefined : end)
    .join(' ')
    .replace(GO_PLACE, '');
}

/** Of a trace that is too long to keep, the part that still matters. */
export function lastCauseIn(text: string): string | undefined {
  const start = text.lastIndexOf(`\n${ROOT_CAUSE}`);
  return start < 0
    ? undefined
    : text
        .slice(start, start + 2 * LONGEST_LINE)
        .split('\n', 2)
        .join('\n');
}

const LONGEST_REASON = 120;

/** Why a test was skipped, in one line. Go gives the test's whole output, and Node "true" where there is no reason. */
export function skipReasonOf(text: string): string {
  const lines = text.split(/\r?\n/).map((line) => line.trim());
  const said = lines.filter((line) => line !== '' && line !== 'true' && !GO_PROGRESS.test(line));
  const ofGo = said.findLast((line) => GO_PLACE.test(line))?.replace(GO_PLACE, '');
  const reason = (ofGo ?? said[0] ?? '').replace(/^([\w.]+Exception: )?(Assumption failed: )?/, '');
  return copyOf(reason.slice(0, LONGEST_REASON));
}
