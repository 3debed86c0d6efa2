// GitHub's cache. An entry holds what the store would: a build, and its initialised data directory.

import { mkdir, readdir } from 'node:fs/promises';
import path from 'node:path';
import type { Plan } from '../../plan/plan.ts';
import { messageOf } from '../../shared/errors/errors.ts';
import { digest } from '../../shared/files/digest.ts';
import { ifPresent } from '../../shared/files/fs.ts';
import type { DatabaseContext } from '../context.ts';
import { entryName, wantedVersion } from './find-build.ts';
import { type DataOptions, recipeOf } from './initialise.ts';
import { addToStore, buildsIn, initialisedIn, withWorkDirectory } from './store.ts';
import { linkTree } from './trees.ts';

/** An entry never changes, so the month is in its key: a version such as 18 then follows its new releases. */
function keyOf(plan: Plan, dataOptions: DataOptions): string {
  const month = new Date().toISOString().slice(0, 7);
  const { numbers } = wantedVersion(plan);
  // The build is not known yet, so this is the recipe for any of the wanted version.
  const recipe = recipeOf(plan, { version: numbers, program: '' }, dataOptions);
  return `db-matrix-server-v1-${entryName(plan.engine, numbers)}-${month}-${digest([dataOptions, recipe])}`;
}

/** A cache that fails only costs time. */
async function inStaging(context: DatabaseContext, work: (staging: string) => Promise<void>): Promise<void> {
  try {
    await withWorkDirectory(context, async (directory) => {
      const staging = path.join(directory, 'server');
      await mkdir(staging);
      await work(staging);
    });
  } catch (error) {
    context.signal.throwIfAborted();
    context.log.info(`The cache was not used for the server: ${messageOf(error)}`);
  }
}

export async function restoreServer(plan: Plan, dataOptions: DataOptions, context: DatabaseContext): Promise<void> {
  const { cache, settings } = context;
  if (!cache || !settings.cache) return;
  await inStaging(context, async (staging) => {
    if (!(await cache.restore(keyOf(plan, dataOptions), staging))) return;
    for (const part of [buildsIn, initialisedIn]) {
      for (const name of (await ifPresent(readdir(part(staging)))) ?? []) {
        await addToStore(path.join(part(staging), name), path.join(part(settings.home), name));
      }
    }
  });
}

/** `entries` are directories of the store. */
export async function saveServer(
  plan: Plan,
  dataOptions: DataOptions,
  entries: string[],
  context: DatabaseContext,
): Promise<void> {
  const { cache, settings } = context;
  if (!cache || !settings.cache) return;
  await inStaging(context, async (staging) => {
    for (const entry of entries) {
      const copy = path.join(staging, path.relative(settings.home, entry));
      await mkdir(path.dirname(copy), { recursive: true });
      linkTree(entry, copy);
    }
    await cache.save(keyOf(plan, dataOptions), staging);
  });
}
