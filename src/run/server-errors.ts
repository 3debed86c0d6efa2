import { ENGINES } from '../engines/registry.ts';

const MOST_LINES = 20;
const LONGEST_LINE = 300;

/** How most servers mark an error, and how each of the others does. */
const ERRORS = [/\b(ERROR|FATAL|PANIC)\b/, ...Object.values(ENGINES).flatMap(({ errorInLog }) => errorInLog ?? [])];
const DETAIL = /\b(DETAIL|HINT|STATEMENT): /;

/** The last errors in a server's log, each with the lines that explain it. */
export function errorsInLog(log: string): string[] {
  const found: string[] = [];
  let isInError = false;
  for (const line of log.split('\n')) {
    isInError = ERRORS.some((mark) => mark.test(line)) || (isInError && DETAIL.test(line));
    if (isInError) found.push(line.slice(0, LONGEST_LINE));
  }
  return found.slice(-MOST_LINES);
}
