import { ScriptLines } from '../../../sql/scripts/file.ts';
import { type ReadingState, refusal, type Step } from '../../../sql/scripts/steps.ts';
import { MysqlScanner } from './scanner.ts';

const LOADS_LOCAL_FILE = /^LOAD\s+(DATA|XML)\s+(\w+\s+)?LOCAL\s+INFILE\b/i;
const SETS_MODE = /^(\/\*M?!\d*\s*)?SET\b.*\bsql_mode\s*=/is;

function* examined(steps: Iterable<Step>, state: ReadingState): Generator<Step> {
  for (const step of steps) {
    if (step.kind === 'statement' && LOADS_LOCAL_FILE.test(step.sql)) {
      const remedy = 'Run it with the mysql client in "hooks.before", or put the rows in INSERT statements.';
      throw refusal('"LOAD DATA LOCAL" works only in the mysql client itself.', step, remedy);
    }
    // A guess, for a check with no server. A session corrects it after each statement.
    if (step.kind === 'statement' && SETS_MODE.test(step.sql))
      state.backslashEscapes = !/NO_BACKSLASH_ESCAPES/i.test(step.sql);
    yield step;
  }
}

function withoutLineEnd(line: string): string {
  if (line.endsWith('\r\n')) return line.slice(0, -2);
  return line.endsWith('\n') ? line.slice(0, -1) : line;
}

/** The steps of one file, as `mysql <` reads it. */
export async function* readMysqlScript(file: string, state: ReadingState): AsyncGenerator<Step> {
  const lines = new ScriptLines(file);
  const scanner = new MysqlScanner(state);
  try {
    for (let line = await lines.next(); line !== undefined; line = await lines.next()) {
      // Not `yield*`, which would wait a turn even for a line that ends no statement.
      for (const step of examined(scanner.scan(withoutLineEnd(line), { file, line: lines.number }), state)) yield step;
    }
    yield* examined(scanner.finish(), state);
  } finally {
    await lines.close();
  }
}
