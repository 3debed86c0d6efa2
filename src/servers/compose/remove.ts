import { Failure } from '../../shared/errors/errors.ts';
import { retry } from '../../shared/retry.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { LABELS, removeContainers } from '../container/remove.ts';
import { runtimeCommand } from '../container/runtime.ts';
import type { ComposeUndo } from '../context.ts';

type Kind = 'network' | 'volume' | 'image';

const ATTEMPTS = 3;

async function removeAll(kind: Kind, { runtime, owner }: ComposeUndo, signal: AbortSignal): Promise<void> {
  const label = `${LABELS.id}=${owner}`;
  const command = async (...args: string[]) => {
    const { ok, stdout, stderr } = await runtimeCommand(runtime, [kind, ...args], { signal }, { limit: 2 * MINUTE });
    if (ok) return stdout;
    throw new Failure(`A ${kind} with the label ${label} could not be removed: ${stderr}`, {
      remedy: 'Run "db-matrix down" once the container runtime answers. If all is gone, add --force.',
    });
  };
  const found = new Set((await command('ls', '--quiet', '--filter', `label=${label}`)).split(/\s+/).filter(Boolean));
  if (found.size > 0) await command('rm', ...(kind === 'image' ? ['--force'] : []), ...found);
}

/** Removes all that has a set-up's label. That needs neither Compose nor its files, which may be gone or changed. */
export function removeProject(
  step: ComposeUndo,
  signal: AbortSignal,
  kinds: Kind[] = ['network', 'volume', 'image'],
): Promise<void> {
  // The runtime may still have been making a container for a Compose that was killed.
  const pauseAfter = (error: unknown, attempt: number) => {
    if (attempt === ATTEMPTS) throw error;
    return attempt * SECOND;
  };
  return retry({ signal, pauseAfter }, async () => {
    await removeContainers({ ...step, kind: 'container' }, signal);
    const results = await Promise.allSettled(kinds.map((kind) => removeAll(kind, step, signal)));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  });
}
