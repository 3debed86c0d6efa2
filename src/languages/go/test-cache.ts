import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { userHome } from '../../shared/processes/tools.ts';
import type { Environment } from '../../shared/settings.ts';
import type { TestCache } from '../language.ts';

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

export const testCache: TestCache = {
  signs: ['go.mod', 'go.work', 'gotestsum'],
  async variables(env) {
    return { GOFLAGS: withCount(env.GOFLAGS || (await storedGoFlags(env))) };
  },
  renew({ GOFLAGS }, env): Record<string, string> {
    return GOFLAGS ? { GOFLAGS: withCount(env.GOFLAGS || GOFLAGS) } : {};
  },
};
