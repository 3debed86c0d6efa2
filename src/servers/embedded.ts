import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { moveToFile } from '../plan/connection.ts';
import { isInMemory, type Plan } from '../plan/plan.ts';
import type { DatabaseContext } from './context.ts';
import { existingLoginRules, external } from './external.ts';
import { fileUseDetector } from './file-use.ts';
import type { Provider, Started } from './provider.ts';

/** It is no file of the project's, so nobody else has it. */
const isPrivate = (plan: Plan) => !!plan.freshFile || isInMemory(plan);

/** Makes an empty file, in a directory that has room for the journals and other databases that tests put beside it. */
async function inFreshFile(plan: Plan, { directory }: DatabaseContext): Promise<Plan> {
  const file = path.join(directory, 'data', path.basename(plan.connection.database));
  await rm(path.dirname(file), { recursive: true, force: true });
  await mkdir(path.dirname(file));
  await writeFile(file, '');
  return moveToFile(plan, file);
}

async function start(wanted: Plan, context: DatabaseContext): Promise<Started> {
  const plan = wanted.freshFile ? await inFreshFile(wanted, context) : wanted;
  return { database: { plan }, skipsLogin: plan.profile.init.length === 0 };
}

/** An engine that runs inside the tests' own process, in memory or on a file. */
export const embedded: Provider = {
  start,
  async reset(wanted, database, context) {
    if (isPrivate(wanted)) return start(wanted, context);
    return external.reset(wanted, database, context);
  },
  loginRules: existingLoginRules,
  isDisposable: isPrivate,
  isInProcess: true,
  useDetector: fileUseDetector,
  mayStartBeside: isPrivate,
};
