const MOST_LINES = 20;
const LONGEST_LINE = 300;

/** How PostgreSQL, MySQL, Oracle, SQL Server and CockroachDB mark an error, and PostgreSQL its details. */
const ERROR = /\b(ERROR|FATAL|PANIC)\b|\bORA-\d+|\bError: \d+|^[EF]\d{6} |Access denied/;
const DETAIL = /\b(DETAIL|HINT|STATEMENT): /;

/** The last errors in a server's log, each with the lines that explain it. */
export function errorsInLog(log: string): string[] {
  const found: string[] = [];
  let isInError = false;
  for (const line of log.split('\n')) {
    isInError = ERROR.test(line) || (isInError && DETAIL.test(line));
    if (isInError) found.push(line.slice(0, LONGEST_LINE));
  }
  return found.slice(-MOST_LINES);
}
