import path from 'node:path';
import type { RemoteCache } from '../artifacts/manifest.ts';
import { distFile } from '../shared/assets.ts';
import { captureCommand } from '../shared/processes/command.ts';
import { withOwnNodeOptions } from '../shared/processes/own-node.ts';
import { MINUTE } from '../shared/time.ts';
import type { Step } from './action.ts';

const TIME_LIMIT = 2 * MINUTE;
/** The client only logs a failure, with or without a workflow command ahead of it. */
const COMPLAINT = /^(?:::(?:warning|error)::)?(Failed .*)/m;

/**
 * GitHub's cache, where the runner has one. The client runs as a process of its own, for three reasons: it can be
 * stopped when it hangs, only a run that uses it pays for loading it, and it can have the staging directory for its
 * workspace, which makes the path (a part of an entry's identity) the same in every job.
 */
export function actionsCache({ settings, runnerOnly, log }: Step, signal: AbortSignal): RemoteCache | undefined {
  if (!runnerOnly.ACTIONS_CACHE_URL && !runnerOnly.ACTIONS_RESULTS_URL) return undefined;

  async function call(operation: 'restore' | 'save', key: string, directory: string): Promise<boolean> {
    const cwd = path.dirname(directory);
    const what = path.basename(directory);
    const command = [process.execPath, distFile('cache.js'), operation, key, what];
    const env = { ...withOwnNodeOptions(settings.env), ...runnerOnly, GITHUB_WORKSPACE: cwd };
    const { exitCode, timedOut, stdout } = await captureCommand(command, { cwd, env, signal, limit: TIME_LIMIT });
    log.debug(stdout);
    const complaint = timedOut ? 'it took too long' : COMPLAINT.exec(stdout)?.[1];
    const success = operation === 'save' ? `Saved the ${what} in the cache` : `Restored the ${what} from the cache`;
    if (complaint) log.info(`The cache was not used for the ${what}: ${complaint}`);
    else if (exitCode === 0) log.info(success);
    return exitCode === 0;
  }

  return {
    restore: (key, directory) => call('restore', key, directory),
    async save(key, directory) {
      await call('save', key, directory);
    },
  };
}
