// For an engine whose own client we do not follow, a script is split by its syntax and sent through JDBC.

import { UsageError } from '../../shared/errors/errors.ts';
import { MIB, textOfFile } from '../../shared/formats/read-text.ts';
import { LONGEST_PIECE, readChunks } from './file.ts';
import { upwardsOnly } from './migration.ts';
import type { ScriptClient } from './session.ts';
import { type ScriptSyntax, splitScript } from './split.ts';
import type { Step } from './steps.ts';

/** A JDBC driver takes text, so the whole file is decoded first. */
async function* readTextScript(file: string, syntax: ScriptSyntax | undefined): AsyncGenerator<Step> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of readChunks(file)) {
    size += chunk.length;
    if (size > LONGEST_PIECE) {
      throw new UsageError(`The script is over this engine's limit of ${LONGEST_PIECE / MIB} MiB.`, {
        file,
        remedy: 'Split it into several.',
      });
    }
    chunks.push(chunk);
  }
  const text = textOfFile(file, Buffer.concat(chunks)).replace(/[^\n]*\n?/g, upwardsOnly());
  for (const statement of splitScript(text, syntax, file)) {
    yield { kind: 'statement', file, ...statement };
  }
}

export function jdbcScriptClient(syntax: ScriptSyntax | undefined): ScriptClient {
  return {
    backslashEscapes: false,
    read: (file) => readTextScript(file, syntax),
    runner: () => ({
      openSession: (connection) => ({
        run: async ({ sql }) => void (await connection.query(sql)),
        isInTransaction: async () => (await syntax?.isInTransaction?.(connection)) ?? false,
        close: connection.close,
      }),
    }),
  };
}
