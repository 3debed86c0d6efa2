import { ScriptLines } from '../../../sql/scripts/file.ts';
import { type ReadingState, refusal, type Step } from '../../../sql/scripts/steps.ts';
import { PsqlScanner, takesRowsFromScript } from './scanner.ts';

const END_OF_ROWS = /(?<![^\n])\\\.(?:\r?\n|$)/;
const SETS_ESCAPES = /^SET\s+(?:SESSION\s+)?standard_conforming_strings\s*(?:=|TO)\s*'?(\w+)/i;

async function* withRows(steps: Iterable<Step>, lines: ScriptLines, state: ReadingState): AsyncGenerator<Step> {
  for (const step of steps) {
    if (step.kind !== 'statement') {
      yield step;
    } else if (takesRowsFromScript(step)) {
      const rows = lines.until(END_OF_ROWS);
      yield { ...step, rows };
      // Whoever only checks the script has left them unread.
      for await (const _ of rows);
    } else {
      yield step;
      const conforms = SETS_ESCAPES.exec(step.sql)?.[1];
      if (conforms) state.backslashEscapes = /^(off|false|no|0)$/i.test(conforms);
    }
  }
}

/** The steps of one file, as `psql -f` reads it. */
export async function* readPsqlScript(file: string, state: ReadingState): AsyncGenerator<Step> {
  const lines = new ScriptLines(file);
  const scanner = new PsqlScanner(state);
  try {
    for (let line = await lines.next(); line !== undefined; line = await lines.next()) {
      const place = { file, line: lines.number };
      if (place.line === 1 && line.startsWith('PGDMP')) {
        const remedy = 'Make SQL of it with "pg_restore -f dump.sql FILE", or run pg_restore in "hooks.before".';
        throw refusal("This is an archive in pg_dump's custom format, not SQL.", place, remedy);
      }
      yield* withRows(scanner.scan(line, place), lines, state);
    }
    yield* withRows(scanner.finish(), lines, state);
  } finally {
    await lines.close();
  }
}
