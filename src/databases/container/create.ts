import { chmod, mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Launch } from '../../engines/engine.ts';
import type { DatabaseContext } from '../context.ts';
import { type Blueprint, runArguments } from './arguments.ts';
import { type ContainerRef, OWNER_LABEL, runtimeCommand } from './runtime.ts';

async function copyIn(
  { runtime, name }: ContainerRef,
  file: NonNullable<Launch['file']>,
  { directory }: DatabaseContext,
) {
  const staging = path.join(directory, 'upload');
  await mkdir(staging, { recursive: true });
  await writeFile(path.join(staging, file.name), file.content);
  await Promise.all([chmod(staging, 0o777), chmod(path.join(staging, file.name), 0o666)]);
  return runtimeCommand(runtime, ['cp', staging, `${name}:${file.directory}`]).finally(() =>
    rm(staging, { recursive: true }),
  );
}

/** Makes and starts the container. Gives its id, or the engine's complaint. */
export async function createContainer(
  container: ContainerRef,
  blueprint: Blueprint,
  context: DatabaseContext,
): Promise<{ id: string } | { complaint: string }> {
  const { runtime, name } = container;
  const { plan, launch } = blueprint;
  const { args, env } = runArguments(blueprint, context.settings.tune);
  const own = [
    '--name',
    name,
    '--label',
    `${OWNER_LABEL}=${context.id}`,
    '--label',
    `db-matrix.profile=${plan.profile.name}`,
  ];
  context.signal.throwIfAborted();
  await context.journal.record({ kind: 'container', runtime, owner: context.id });
  const created = await runtimeCommand(
    runtime,
    [...(launch.file ? ['create'] : ['run', '--detach']), ...own, ...args],
    {
      env,
    },
  );
  let last = created;
  if (launch.file && last.ok) last = await copyIn(container, launch.file, context);
  if (launch.file && last.ok) last = await runtimeCommand(runtime, ['start', name]);
  // Ctrl-C ends the engine's command too, while its daemon goes on making the container that we must then remove.
  if (!last.ok && (context.signal.aborted || last.stderr === '')) await sleep(1000);
  context.signal.throwIfAborted();
  return last.ok ? { id: created.stdout.split('\n').at(-1) ?? name } : { complaint: last.stderr };
}
