// Test caches know nothing of the database, so they would give one profile the pass of another. Gradle's gets the
// profile as an input, and Maven's is turned off in `maven.ts`. These are the others.

import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { userHome } from '../shared/processes/tools.ts';
import type { Environment } from '../shared/settings.ts';
import { fileNamesNear, type Surroundings } from './jvm/build-tools.ts';

function configDirectory(env: Environment): string {
  if (process.platform === 'win32') return env.APPDATA ?? '';
  if (process.platform === 'darwin') return path.join(userHome(env), 'Library', 'Application Support');
  return env.XDG_CONFIG_HOME || path.join(userHome(env), '.config');
}

/** The variable hides what `go env -w` has stored, so that must be carried over. */
async function storedGoFlags(env: Environment): Promise<string> {
  const text = await readFile(env.GOENV || path.join(configDirectory(env), 'go', 'env'), 'utf8').catch(() => '');
  return /^GOFLAGS=(.*)$/m.exec(text)?.[1] ?? '';
}

/** Go caches no run that has a `-count`. */
function withCount(flags: string): string {
  return /(^|\s)--?count=/.test(flags) ? flags : `${flags} -count=1`.trim();
}

/** The variables that make the project's tools run their tests anew. */
export async function cacheVariables(surroundings: Surroundings): Promise<Record<string, string>> {
  const { env, command = [] } = surroundings;
  const names = new Set([...fileNamesNear(surroundings), ...command.flatMap((word) => word.split(/[\s/]/))]);
  const hasAny = (...wanted: string[]) => wanted.some((name) => names.has(name));
  const variables: Record<string, string> = {};
  if (hasAny('go.mod', 'go.work', 'gotestsum'))
    variables.GOFLAGS = withCount(env.GOFLAGS || (await storedGoFlags(env)));
  if (hasAny('turbo.json', 'turbo.jsonc')) variables.TURBO_FORCE = 'true';
  if (hasAny('nx.json')) variables.NX_SKIP_NX_CACHE = 'true';
  return variables;
}

/** The Go flags of `cacheVariables`, made again around those that a later step has been given. */
export function renewGoFlags({ GOFLAGS }: Record<string, string>, env: Environment): Record<string, string> {
  return GOFLAGS ? { GOFLAGS: withCount(env.GOFLAGS || GOFLAGS) } : {};
}
