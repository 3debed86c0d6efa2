import path from 'node:path';
import { ENGINES } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';
import { UsageError } from '../../shared/errors/errors.ts';
import { kindOf } from '../../shared/files/fs.ts';
import { jdbcScriptClient } from '../../sql/scripts/jdbc-client.ts';
import type { ScriptClient } from '../../sql/scripts/session.ts';
import {
  type Connect,
  type Place,
  type ReadingState,
  refusal,
  type Statement,
  USE_A_HOOK,
} from '../../sql/scripts/steps.ts';

const DEEPEST_INCLUDE = 32;

export interface Reading {
  plan: Plan;
  projectDir: string;
  client: ScriptClient;
  state: ReadingState;
  /** The script, and each file that it has named so far. */
  files: Set<string>;
}

export async function scriptClientOf({ engine }: Plan): Promise<ScriptClient> {
  const { protocol, script } = ENGINES[engine];
  return protocol ? protocol.scriptClient() : jdbcScriptClient(script);
}

/** How a client starts on each script. */
export async function newReading(plan: Plan, projectDir: string): Promise<Reading> {
  const client = await scriptClientOf(plan);
  const state = { delimiter: ';', backslashEscapes: client.backslashEscapes, keepsComments: false };
  return { plan, projectDir, client, state, files: new Set() };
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

/** What a script tells the server, with the files that it includes in their place. */
export async function* readScript(file: string, reading: Reading, depth = 0): AsyncGenerator<Statement | Connect> {
  refuseOtherKinds(file);
  reading.files.add(file);
  for await (const step of reading.client.read(file, reading.state)) {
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
      const rowsFile = locate(step.rowsFile, step, reading);
      reading.files.add(rowsFile);
      yield { ...step, rowsFile };
    } else {
      yield step;
    }
  }
}
