import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { reservePort } from './container/ports.ts';
import { removeContainers } from './container/runtime.ts';
import { startContainer } from './container/start.ts';
import type { Database, DatabaseContext } from './context.ts';
import { emptyExisting, useExisting } from './existing.ts';
import { moveToFile } from './plan/connection.ts';
import type { Plan } from './plan/plan.ts';

/** Makes an empty file, in a directory that has room for the journals and other databases that tests put beside it. */
async function useFreshFile(plan: Plan, context: DatabaseContext): Promise<Database> {
  const file = path.join(context.directory, 'data', path.basename(plan.connection.database));
  await rm(path.dirname(file), { recursive: true, force: true });
  await mkdir(path.dirname(file));
  await writeFile(file, '');
  return useExisting(moveToFile(plan, file), context);
}

/** Resolves once the profile's user can log in and `init` has run. */
export function startDatabase(plan: Plan, context: DatabaseContext): Promise<Database> {
  if (plan.source === 'container') return startContainer(plan, context);
  return plan.freshFile ? useFreshFile(plan, context) : useExisting(plan, context);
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
  if (plan.freshFile) return useFreshFile(plan, context);
  if (!container) return emptyExisting(plan, context);
  if (plan.connection.port) await reservePort(plan.connection.port, context);
  await removeContainers({ kind: 'container', runtime: container.runtime, owner: context.id });
  return startContainer(wanted, context, plan.connection.port);
}
