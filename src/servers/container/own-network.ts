// The network in which the containers of one set-up reach each other, by their profiles' names.

import { hostNamesOf } from '../../plan/companions.ts';
import type { Plan } from '../../plan/plan.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { SECOND } from '../../shared/time.ts';
import type { DatabaseContext, NetworkUndo } from '../context.ts';
import { findRuntime } from './image.ts';
import { labelOptions, ownerFilter } from './remove.ts';
import { runtimeCommand } from './runtime.ts';

/** If its command is stopped, the daemon goes on, and the network may appear after tear-down has looked for it. */
const FINISH_FIRST = 10 * SECOND;

/** Gives its name. It is removed with the set-up of `plan`, after that one's container. */
export async function createNetwork({ profile, image = '' }: Plan, context: DatabaseContext): Promise<string> {
  const { runtime } = await findRuntime(profile.name, image, context);
  const name = `db-matrix-${context.id}`;
  const args = ['network', 'create', ...labelOptions(context.id, profile.name, context.settings), name];
  await context.undoLog.record({ kind: 'network', runtime, owner: context.id });
  const { ok, stderr } = await runtimeCommand(runtime, args, context, { finishFirst: FINISH_FIRST });
  if (ok) return name;
  throw new Failure(`No network could be made for "${profile.name}" and the containers beside it: ${stderr}`, {
    remedy: 'If the runtime has run out of addresses, remove unused networks with "docker network prune".',
  });
}

/** `option` is `--network-alias` for `run`, and `--alias` for `network connect`. */
export function aliasOptions({ profile }: Plan, option: string): string[] {
  return hostNamesOf(profile).flatMap((name) => [option, name]);
}

export async function removeNetwork({ runtime, owner }: NetworkUndo, signal: AbortSignal): Promise<void> {
  const listed = await runtimeCommand(runtime, ['network', 'ls', '--quiet', ...ownerFilter(owner)], { signal });
  const ids = listed.stdout.split(/\s+/).filter(Boolean);
  const last =
    listed.ok && ids.length > 0 ? await runtimeCommand(runtime, ['network', 'rm', ...ids], { signal }) : listed;
  // A tear-down that was killed may have left its own "rm" at work.
  if (last.ok || /no such network|not found/i.test(last.stderr)) return;
  throw new Failure(`The network db-matrix-${owner} could not be removed: ${last.stderr}`, {
    remedy: 'Disconnect what is still in it, and run "db-matrix down".',
  });
}
