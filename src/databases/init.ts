import { ENGINES } from '../engines/registry.ts';
import type { Connection } from '../engines/sql/connection.ts';
import { splitScript } from '../engines/sql/script.ts';
import { timeLimit, unlessAborted } from '../shared/async.ts';
import { Failure, messageOf } from '../shared/errors.ts';
import { displayPath } from '../shared/files.ts';
import { MIB, readText } from '../shared/formats/read-text.ts';
import { HOUR } from '../shared/time.ts';
import type { DatabaseContext } from './context.ts';
import type { Plan } from './plan/plan.ts';

const LARGEST_SCRIPT = 64 * MIB;
const TIME_LIMIT = HOUR;

/** Runs the profile's `init` scripts, and stops at the first statement that fails. */
export async function runInit(
  connection: Connection,
  { profile, engine }: Plan,
  { log, settings }: DatabaseContext,
): Promise<void> {
  const expired = timeLimit(TIME_LIMIT);
  for (const file of profile.init) {
    const statements = splitScript(readText(file, LARGEST_SCRIPT), ENGINES[engine].script, file);
    for (const { sql, line } of statements) {
      await unlessAborted(expired, connection.query(sql)).catch((error) => {
        throw new Failure(`This statement failed: ${messageOf(error)}`, {
          file,
          line,
          remedy: 'Correct the init script.',
        });
      });
    }
    log.info(`Ran ${displayPath(settings.root, file)} (${statements.length} statements)`);
  }
}
