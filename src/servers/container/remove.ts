import { Failure } from '../../shared/errors/errors.ts';
import { digest } from '../../shared/files/digest.ts';
import { machineId } from '../../shared/processes/process-id.ts';
import { waitFor } from '../../shared/retry.ts';
import type { Settings } from '../../shared/settings.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import type { ComposeUndo, ContainerUndo } from '../context.ts';
import { inspect, installedRuntimes, type Runtime, runtimeCommand } from './runtime.ts';

export const LABELS = {
  id: 'db-matrix.id',
  profile: 'db-matrix.profile',
  home: 'db-matrix.home',
  root: 'db-matrix.root',
};
const COMPOSE_LABEL = 'com.docker.compose.project';
const LIST_LIMIT = 10 * SECOND;
const REMOVE_LIMIT = 2 * MINUTE;

/** Jobs in containers may share one runtime and have the same paths, so the machine is part of it. */
const homeLabel = (home: string) => digest([home, machineId()]);

/** The labels that mark something as this set-up's. */
export function labelsOf(id: string, profile: string, { home, root }: Settings): Record<string, string> {
  return {
    [LABELS.id]: id,
    [LABELS.profile]: profile,
    [LABELS.home]: homeLabel(home),
    [LABELS.root]: digest(root),
  };
}

export function labelOptions(id: string, profile: string, settings: Settings): string[] {
  return Object.entries(labelsOf(id, profile, settings)).flatMap(([label, value]) => ['--label', `${label}=${value}`]);
}

/** The options that list only what one set-up has made. */
export function ownerFilter(owner: string): string[] {
  return ['--filter', `label=${LABELS.id}=${owner}`];
}

async function listContainers(runtime: Runtime, labels: Record<string, string>, signal: AbortSignal) {
  const filters = Object.entries(labels).flatMap(([label, value]) => ['--filter', `label=${label}=${value}`]);
  const answer = await runtimeCommand(
    runtime,
    ['ps', '--all', '--quiet', ...filters],
    { signal },
    { limit: LIST_LIMIT },
  );
  return { ...answer, ids: answer.stdout.split(/\s+/).filter(Boolean) };
}

/** Removes the containers of one set-up, with their volumes. */
export async function removeContainers({ runtime, owner }: ContainerUndo, signal: AbortSignal): Promise<void> {
  const failure = (complaint: string) =>
    new Failure(`The container with the label ${LABELS.id}=${owner} could not be removed: ${complaint}`, {
      remedy: 'Run "db-matrix down" once the container runtime answers. If the container is gone, add --force.',
    });
  const list = async () => {
    const { ok, stderr, ids } = await listContainers(runtime, { [LABELS.id]: owner }, signal);
    if (!ok) throw failure(stderr);
    return ids;
  };
  const ids = await list();
  if (ids.length === 0) return;
  const { ok, stderr } = await runtimeCommand(
    runtime,
    ['rm', '--force', '--volumes', ...ids],
    { signal },
    { limit: REMOVE_LIMIT },
  );
  if (ok) return;
  // A tear-down that was killed may have left its own "rm" at work.
  const isBeingRemoved = /no such container|already in progress/i.test(stderr);
  const isGone = async () => (await list()).length === 0;
  if (!isBeingRemoved || !(await waitFor(isGone, REMOVE_LIMIT, signal))) throw failure(stderr);
}

/** The containers that were started from this home, for this repository or for any, whatever has become of the state. */
export async function findLabelled(
  { home, root, env }: Settings,
  anyRepository: boolean,
  signal: AbortSignal,
): Promise<((ContainerUndo | ComposeUndo) & { profile: string })[]> {
  const labels = { [LABELS.home]: homeLabel(home) };
  if (!anyRepository) labels[LABELS.root] = digest(root);
  for (const runtime of installedRuntimes(env)) {
    const { ok, ids } = await listContainers(runtime, labels, signal);
    if (!ok) continue;
    const labelled = new Map<string, (ContainerUndo | ComposeUndo) & { profile: string }>();
    for (const id of ids) {
      const { found } = await inspect<{ Config?: { Labels?: Record<string, string> } }>(runtime, 'container', id, {
        signal,
      });
      const {
        [LABELS.id]: owner,
        [LABELS.profile]: profile = '',
        [COMPOSE_LABEL]: project,
      } = found?.Config?.Labels ?? {};
      if (owner) labelled.set(owner, { kind: project ? 'compose' : 'container', runtime, owner, profile });
    }
    return [...labelled.values()];
  }
  return [];
}
