import { shorten } from './shorten.ts';
import { copyOf } from './test-case.ts';

const MOST_LINES = 8;
const MOST_MESSAGE_LINES = 4;
const LONGEST_LINE = 300;
export const ROOT_CAUSE = 'Caused by: ';

/** A frame of the JVM, .NET or Node, or of Python's own tracebacks. */
const FRAME = /^\s*(at |❯ |File ")/;
/** What is ahead of the class in a frame of the JVM or .NET, with its module if it names one. */
const BEFORE_CLASS = /^\s*at (\S+\/)?/;
const LIBRARY_CLASS =
  /^\s*at (\S+\/)?(java|javax|jdk|sun|junit|org\.(junit|testng|opentest4j)|System|Microsoft|Xunit|NUnit)\./;
const LIBRARY_FILE = /node_modules|node:|site-packages|lib\/python/;
/** Two parts of a name, such as "com.shop.", are enough to tell a project from its libraries. */
const TOP_PACKAGE = /^[\w$]+\.(?:[a-z_]\w*\.)?/;
/** pytest prints the test's source first, and marks the line that failed. */
const PYTEST_LINE = /^> {3}/;
/** The error itself, where pytest has no test to show. */
const PYTEST_ERROR = /^E {3}/;
const GO_PROGRESS = /^\s*(===|---) [A-Z]+/;
const GO_PLACE = /^\S+\.go:\d+: ?/;
/** testify repeats the place and the test's name around its message. */
const TESTIFY_PLACE = /^\s*(Error Trace:|Test:\s|\/\S+\.go:\d+$)/;
const PYTEST_PLACE = /^\S+\.py:\d+:/;

const isFrame = (line: string) => FRAME.test(line);
const isRootCause = (line: string) => line.startsWith(ROOT_CAUSE);
const linesOf = (text: string) => text.trim().split(/\r?\n/).filter(Boolean);

/** Where the user's own code first appears among the lines; -1 if nowhere. */
function firstOwnFrame(trace: string[], test: string): number {
  const testPackage = TOP_PACKAGE.exec(test)?.[0];
  if (testPackage) {
    const index = trace.findIndex((line) => isFrame(line) && line.replace(BEFORE_CLASS, '').startsWith(testPackage));
    if (index >= 0) return index;
  }
  return trace.findIndex((line) => isFrame(line) && !LIBRARY_CLASS.test(line) && !LIBRARY_FILE.test(line));
}

function linesOfPytest(message: string[], trace: string[]): string[] | undefined {
  const places = trace.filter((line) => PYTEST_PLACE.test(line));
  const failedLine = trace.find((line) => PYTEST_LINE.test(line));
  if (failedLine) return [...message.slice(0, MOST_MESSAGE_LINES), failedLine, places[0] ?? ''];
  const error = trace.findLast((line) => PYTEST_ERROR.test(line));
  if (error && message[0] === 'collection failure') return [error.replace(PYTEST_ERROR, ''), ...places.slice(-1)];
  return undefined;
}

/** gotestsum's message is always "Failed", and the test's own is in its output. */
function linesOfGo(trace: string[]): string[] | undefined {
  if (!GO_PROGRESS.test(trace[0] ?? '')) return undefined;
  return trace.filter((line) => !GO_PROGRESS.test(line) && !TESTIFY_PLACE.test(line));
}

/** Most tools repeat the message at the top of the trace. */
function withMessage(message: string[], topOfTrace: string[]): string[] {
  const repeatsMessage = topOfTrace.some((line) => line.includes(message[0] ?? ''));
  return repeatsMessage ? topOfTrace : [...message, ...topOfTrace];
}

function linesOfStackTrace(message: string[], trace: string[], test: string): string[] {
  const firstFrame = trace.findIndex(isFrame);
  if (firstFrame < 0) return withMessage(message, trace);
  const head = withMessage(message, trace.slice(0, firstFrame)).slice(0, MOST_MESSAGE_LINES);
  const rootCause = trace.filter(isRootCause).slice(-1);
  const start = Math.max(firstOwnFrame(trace, test), firstFrame);
  const frames = trace.slice(start).filter((line) => !isRootCause(line));
  return [...head, ...rootCause, ...frames];
}

/** What a reader needs of a failure: its message and root cause, then its trace from the user's own frame. */
export function detailOf(messageText: string, traceText: string, test: string): string {
  const message = linesOf(messageText);
  const trace = linesOf(traceText);
  const lines = linesOfPytest(message, trace) ?? linesOfGo(trace) ?? linesOfStackTrace(message, trace, test);
  const shortened = lines.slice(0, MOST_LINES).map((line) => shorten(line, LONGEST_LINE));
  return copyOf(shortened.join('\n').trim());
}

/** A message may begin on the line after the error's name, and an assertion may go on with what it has found. */
function continuesMessage(line: string, previous: string): boolean {
  return !isFrame(line) && (previous.endsWith(':') || /^but was\b/.test(line));
}

/** The line of a detail that says most: the last of a chain of causes, or else the message. */
export function causeOf(detail: string): string {
  const lines = detail.split('\n').map((line) => line.trim());
  const rootCause = lines.findLast(isRootCause);
  if (rootCause) return rootCause.slice(ROOT_CAUSE.length);
  const message: string[] = [];
  for (const line of lines) {
    const previous = message.at(-1);
    if (previous !== undefined && !continuesMessage(line, previous)) break;
    message.push(line);
  }
  return message.join(' ').replace(GO_PLACE, '');
}

/** Go prints what a test logs just as it prints its errors, so only the failing line tells which message is the cause. */
export function causeOnLine(detail: string, file: string, line: number): string | undefined {
  const lines = detail.split('\n').map((each) => each.trim());
  const place = `${file.replace(/.*\//, '')}:${line}:`;
  const start = lines.findIndex((each) => GO_PLACE.test(each) && each.startsWith(place));
  return start < 0 ? undefined : causeOf(lines.slice(start).join('\n'));
}

/** Of a trace that is too long to keep, the part that still matters. */
export function lastCauseIn(text: string): string | undefined {
  const start = text.lastIndexOf(`\n${ROOT_CAUSE}`);
  if (start < 0) return undefined;
  const [line] = text.slice(start + 1, start + 2 * LONGEST_LINE).split('\n', 1);
  return `\n${line}`;
}

const LONGEST_REASON = 120;
/** What JUnit puts ahead of the reason for a skip. */
const SKIP_PREFIX = /^([\w.]+Exception: )?(Assumption failed: )?/;

/** Why a test was skipped, in one line. Go gives the test's whole output, and Node "true" where there is no reason. */
export function skipReasonOf(text: string): string {
  const lines = text.split(/\r?\n/).map((line) => line.trim());
  const said = lines.filter((line) => line !== '' && line !== 'true' && !GO_PROGRESS.test(line));
  const ofGo = said.findLast((line) => GO_PLACE.test(line))?.replace(GO_PLACE, '');
  const reason = (ofGo ?? said[0] ?? '').replace(SKIP_PREFIX, '');
  return copyOf(reason.slice(0, LONGEST_REASON));
}
