import type { Plan } from '../plan/plan.ts';
import { reservePort } from './container/ports.ts';
import { removeContainers } from './container/runtime.ts';
import { startContainer } from './container/start.ts';
import type { Database, DatabaseContext } from './context.ts';
import { emptyExisting, useExisting } from './existing.ts';

/** Resolves once the profile's user can log in and `init` has run. */
export function startDatabase(plan: Plan, context: DatabaseContext): Promise<Database> {
  return plan.source === 'container' ? startContainer(plan, context) : useExisting(plan, context);
}

/**
 * Brings a database back to how set-up left it. A container is replaced at the same address, since nothing less also
 * undoes new users, other databases and changed settings.
 */
export async function resetDatabase(
  wanted: Plan,
  { plan, container }: Database,
  context: DatabaseContext,
): Promise<Database> {
  if (!container) return emptyExisting(plan, context);
  if (plan.connection.port) await reservePort(plan.connection.port, context);
  await removeContainers({ kind: 'container', runtime: container.runtime, owner: context.id });
  return startContainer(wanted, context, plan.connection.port);
}
