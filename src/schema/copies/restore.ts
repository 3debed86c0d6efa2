import { workerNames } from '../../plan/copies.ts';
import type { Database, DatabaseContext } from '../../servers/context.ts';
import { timeLimit } from '../../shared/async.ts';
import { messageOf } from '../../shared/errors/errors.ts';
import { SECOND } from '../../shared/time.ts';
import { isReplaceable } from './make.ts';
import { readTemplate, stampOf, withCopier } from './template.ts';

const USUAL_SECONDS = 300;

function hasChangedScript({ scripts = {} }: Database): boolean {
  return Object.entries(scripts).some(([file, stamp]) => stampOf(file) !== stamp);
}

/**
 * Makes the database and its workers' anew from the template. False if that would not do, and all must be set up again.
 * With no `migrate`, a reset also promises to undo new roles, databases and settings.
 */
export async function restoreFromTemplate(database: Database, outer: DatabaseContext): Promise<boolean> {
  const { plan } = database;
  const template = await readTemplate(outer);
  if (!template || !isReplaceable(plan) || hasChangedScript(database)) return false;
  if (!plan.migrate && !template.restOfServer) return false;
  const limit = timeLimit((outer.settings.timeout ?? USUAL_SECONDS) * SECOND);
  const context = { ...outer, signal: AbortSignal.any([outer.signal, limit]) };
  try {
    return await withCopier(plan, context, async (copier) => {
      if (!plan.migrate && (await copier.restOfServer?.()) !== template.restOfServer) return false;
      for (const name of [template.source, ...workerNames(plan)]) {
        await copier.drop(name);
        await copier.copy(template, name);
      }
      return true;
    });
  } catch (error) {
    outer.signal.throwIfAborted();
    outer.log.info(
      `The template of "${plan.profile.name}" cannot be used, so all is set up again: ${messageOf(error)}`,
    );
    return false;
  }
}
