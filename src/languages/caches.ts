// Turns off the caches of tests' results.

import type { Environment } from '../shared/settings.ts';
import { BY_COMMAND } from './registry.ts';
import { type Surroundings, signsIn } from './surroundings.ts';

const TEST_CACHES = BY_COMMAND.flatMap(({ testCaches }) => testCaches ?? []);

/** The variables that make the project's tools run their tests anew. */
export async function cacheVariables(surroundings: Surroundings): Promise<Record<string, string>> {
  const { env } = surroundings;
  const names = signsIn(surroundings);
  const inUse = TEST_CACHES.filter(({ signs }) => signs.some((name) => names.has(name)));
  return Object.assign({}, ...(await Promise.all(inUse.map((cache) => cache.variables(env)))));
}

/** Those of `cacheVariables` that a later step may have been given values of its own in, made again around these. */
export function renewCacheVariables(exported: Record<string, string>, env: Environment): Record<string, string> {
  return Object.assign({}, ...TEST_CACHES.map((cache) => cache.renew?.(exported, env)));
}
