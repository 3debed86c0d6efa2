import { captureCommand } from '../shared/processes/command.ts';
import type { Environment } from '../shared/settings.ts';
import { SECOND } from '../shared/time.ts';

/** Both, since a new repository's branch is often renamed before its first push. */
const USUAL = ['main', 'master'];
const LIMIT = 20 * SECOND;

/** The repository's default branch, or those that may become it. */
export async function defaultBranches(root: string, env: Environment): Promise<string[]> {
  async function git(...args: string[]): Promise<string> {
    const options = { cwd: root, env, signal: new AbortController().signal, limit: LIMIT };
    const answer = await captureCommand(['git', ...args], options).catch(() => undefined);
    return answer?.exitCode === 0 ? answer.stdout.trim() : '';
  }

  const ofOrigin = await git('symbolic-ref', 'refs/remotes/origin/HEAD');
  if (ofOrigin) return [ofOrigin.replace('refs/remotes/origin/', '')];
  const hasUsual = await git(
    'for-each-ref',
    ...USUAL.flatMap((name) => [`refs/heads/${name}`, `refs/remotes/*/${name}`]),
  );
  const current = hasUsual ? '' : await git('branch', '--show-current');
  return current ? [...new Set([...USUAL, current])] : USUAL;
}
