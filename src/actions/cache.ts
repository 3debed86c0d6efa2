import { execFile } from 'node:child_process';
import path from 'node:path';
import type { RemoteCache } from '../artifacts/manifest.ts';
import { distFile } from '../shared/assets.ts';
import type { Logger } from '../shared/log.ts';
import type { Environment } from '../shared/settings.ts';

const TIMEOUT = 120_000;

/**
 * GitHub's cache, where the runner has one. The client runs as a process of its own, for three reasons: it can be
 * stopped when it hangs, only a run that uses it pays for loading it, and it can have the staging directory for its
 * workspace, which makes the path (a part of an entry's identity) the same in every job.
 */
export function actionsCache(env: Environment, log: Logger, signal: AbortSignal): RemoteCache | undefined {
  if (!env.ACTIONS_CACHE_URL && !env.ACTIONS_RESULTS_URL) return undefined;
  const call = (operation: 'restore' | 'save', key: string, directory: string) =>
    new Promise<boolean>((resolve) => {
      const cwd = path.dirname(directory);
      const args = [distFile('cache.js'), operation, key, path.basename(directory)];
      execFile(
        process.execPath,
        args,
        { cwd, env: { ...env, GITHUB_WORKSPACE: cwd }, timeout: TIMEOUT, signal },
        (error, stdout) => {
          const complaint = error?.killed
            ? 'it took too long'
            : /^(?:::(?:warning|error)::)?(Failed .*)/m.exec(stdout)?.[1];
          log.debug(stdout);
          if (complaint) log.info(`The driver cache was not used: ${complaint}`);
          else if (!error)
            log.info(operation === 'save' ? 'Saved the drivers in the cache' : 'Restored the drivers from the cache');
          resolve(!error);
        },
      );
    });
  return {
    restore: (key, directory) => call('restore', key, directory),
    save: async (key, directory) => void (await call('save', key, directory)),
  };
}
