import { Failure, messageOf } from '../core/errors.ts';
import { displayPath } from '../core/files.ts';
import { ENGINES } from '../engines/registry.ts';
import { MIB, readText } from '../formats/read-text.ts';
import type { Plan } from '../plan/plan.ts';
import { splitScript } from '../sql/script.ts';
import type { SqlSession } from '../sql/session.ts';
import type { DatabaseContext } from './context.ts';

const LARGEST_SCRIPT = 64 * MIB;

/** Runs the profile's `init` scripts, and stops at the first statement that fails. */
export async function runInit(
  session: SqlSession,
  { profile, engine }: Plan,
  { log, settings }: DatabaseContext,
): Promise<void> {
  for (const file of profile.init) {
    const statements = splitScript(readText(file, LARGEST_SCRIPT), ENGINES[engine].script, file);
    for (const { sql, line } of statements) {
      await session.query(sql).catch((error) => {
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
