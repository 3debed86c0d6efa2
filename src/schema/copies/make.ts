import { statSync } from 'node:fs';
import { ENGINES } from '../../engines/registry.ts';
import { workerNames } from '../../plan/copies.ts';
import { isOwnServer, type Plan } from '../../plan/plan.ts';
import type { DatabaseContext } from '../../servers/context.ts';
import { Failure, messageOf } from '../../shared/errors/errors.ts';
import { MIB } from '../../shared/formats/read-text.ts';
import type { Copier } from './copier.ts';
import { canBeCopied, keepTemplate, withCopier } from './template.ts';

/** A template doubles the room that a database takes. Beyond this, a quicker `reset` is not worth it. */
const LARGEST_SCRIPTS = 16 * MIB;

/** Whether the database itself can be dropped, and made anew from the template. */
export function isReplaceable({ source, freshFile }: Plan): boolean {
  return isOwnServer(source) || !!freshFile;
}

/** Whether a template would let a later `reset` keep the server. */
async function mayQuickenReset(plan: Plan, { mayBeReset, settings }: DatabaseContext): Promise<boolean> {
  if (!mayBeReset || !isReplaceable(plan)) return false;
  if (plan.migrate) return true;
  const { init, container, compose } = plan.profile;
  // A client that has not waited would lose its session. And a new container gets its files anew, as
  // a new Compose project does its other services.
  if (!settings.wait || container.files || compose) return false;
  const bytes = init.reduce((sum, file) => sum + statSync(file).size, 0);
  return init.length > 0 && bytes <= LARGEST_SCRIPTS && !!(await ENGINES[plan.engine].templates?.())?.restOfServer;
}

async function takeAndCopy(copier: Copier, plan: Plan, context: DatabaseContext): Promise<void> {
  const template = await copier.takeTemplate();
  if (template.losses.length > 0) {
    context.log.warn(`Copies of the database of "${plan.profile.name}" lack ${template.losses.join('; and ')}.`);
  }
  for (const name of workerNames(plan)) await copier.copy(template, name);
  const needsRest = context.mayBeReset && isReplaceable(plan) && !plan.migrate;
  // It takes a right that the user may lack. A reset then starts a new server.
  const restOfServer = needsRest ? await copier.restOfServer?.().catch(() => undefined) : undefined;
  await keepTemplate({ ...template, restOfServer }, context);
}

/** Takes the template if anything will need it, and makes each worker's database of it. */
export async function makeTemplateAndWorkers(plan: Plan, context: DatabaseContext): Promise<void> {
  const isNeeded = !!(plan.workers || plan.profile.fresh);
  if (!canBeCopied(plan) || !(isNeeded || (await mayQuickenReset(plan, context)))) return;
  try {
    await withCopier(plan, context, (copier) => takeAndCopy(copier, plan, context));
  } catch (error) {
    context.signal.throwIfAborted();
    const message = `The database of "${plan.profile.name}" could not be copied: ${messageOf(error)}`;
    if (!isNeeded) return context.log.debug(message);
    throw new Failure(message, {
      remedy: 'Its user must be allowed to make databases. On an external server, nothing else may be connected to it.',
    });
  }
}
