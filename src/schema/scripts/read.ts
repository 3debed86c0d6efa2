import path from 'node:path';
import { readMysqlScript } from '../../engines/mysql/scripts/read.ts';
import { readPsqlScript } from '../../engines/postgresql/scripts/read.ts';
import { ENGINES } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { MIB, textOfFile } from '../../shared/formats/read-text.ts';
import { LONGEST_PIECE, readChunks } from '../../sql/scripts/file.ts';
import { upwardsOnly } from '../../sql/scripts/migration.ts';
import { type ScriptSyntax, splitScript } from '../../sql/scripts/split.ts';
import {
  type Connect,
  type Place,
  type ReadingState,
  refusal,
  type Statement,
  type Step,
  USE_A_HOOK,
} from '../../sql/scripts/steps.ts';

const DEEPEST_INCLUDE = 32;

export interface Reading {
  plan: Plan;
  projectDir: string;
  state: ReadingState;
}

/** How a client starts on each script. */
export function newReading(plan: Plan, projectDir: string): Reading {
  const backslashEscapes = ENGINES[plan.engine].protocol === 'mysql';
  return { plan, projectDir, state: { delimiter: ';', backslashEscapes, keepsComments: false } };
}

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

function refuseOtherKinds(file: string): void {
  if (/\.(sh|bash|ps1|bat|cmd|py|js)$/i.test(file)) {
    const remedy = 'Run it in "hooks.before", which gets the connection as variables.';
    throw new UsageError('"init" takes SQL, and this is a program.', { file, remedy });
  }
  if (/\.(xz|zst|bz2|zip|tar)$/i.test(file)) {
    throw new UsageError('"init" cannot unpack this file.', { file, remedy: `Pack it with gzip. Or: ${USE_A_HOOK}` });
  }
}

/** A client looks in the directory that it was started in, which for a script's author may be any of these. */
function locate(name: string, place: Place & { isBesideScript?: boolean }, { plan, projectDir }: Reading): string {
  const beside = path.dirname(place.file);
  const directories = place.isBesideScript ? [beside] : [plan.profile.directory, beside, projectDir];
  const found = directories.map((directory) => path.resolve(directory, name)).find((file) => kindOf(file) === 'file');
  if (found) return found;
  throw refusal(`The file ${name} does not exist.`, place, "Write its path from the script's directory.");
}

function stepsOfFile(file: string, { plan, state }: Reading): AsyncGenerator<Step> {
  refuseOtherKinds(file);
  const { protocol, script } = ENGINES[plan.engine];
  if (protocol === 'postgres') return readPsqlScript(file, state);
  return protocol === 'mysql' ? readMysqlScript(file, state) : readTextScript(file, script);
}

/** What a script tells the server, with the files that it includes in their place. */
export async function* readScript(file: string, reading: Reading, depth = 0): AsyncGenerator<Statement | Connect> {
  for await (const step of stepsOfFile(file, reading)) {
    if (step.kind === 'quit') return;
    if (step.kind === 'include') {
      if (depth === DEEPEST_INCLUDE) {
        throw refusal(
          `Scripts include each other more than ${DEEPEST_INCLUDE} deep.`,
          step,
          'Look for one that includes itself.',
        );
      }
      yield* readScript(locate(step.name, step, reading), reading, depth + 1);
    } else if (step.kind === 'statement' && step.rowsFile) {
      yield { ...step, rowsFile: locate(step.rowsFile, step, reading) };
    } else {
      yield step;
    }
  }
}
