import { chmod, mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Launch } from '../../engines/engine.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import type { DatabaseContext } from '../context.ts';
import { type Blueprint, runArguments } from './arguments.ts';
import { labelOptions } from './remove.ts';
import { type ContainerRef, limitFor, type RuntimeAnswer, runtimeCommand } from './runtime.ts';

/** The runtime first copies the image's data into each volume, which for some images is gigabytes. */
const CREATE_LIMIT = 10 * MINUTE;
/** If its command is stopped, the daemon goes on, and the container may appear after tear-down has looked for it. */
const FINISH_FIRST = 10 * SECOND;

async function copyIn(
  { runtime, name }: ContainerRef,
  file: NonNullable<Launch['file']>,
  context: DatabaseContext,
): Promise<RuntimeAnswer> {
  const staging = path.join(context.directory, 'upload');
  await mkdir(staging, { recursive: true });
  await writeFile(path.join(staging, file.name), file.content);
  await Promise.all([chmod(staging, 0o777), chmod(path.join(staging, file.name), 0o666)]);
  try {
    return await runtimeCommand(runtime, ['cp', staging, `${name}:${file.directory}`], context);
  } finally {
    await rm(staging, { recursive: true });
  }
}

/** Makes and starts the container. Gives its id, or the runtime's complaint. */
export async function createContainer(
  container: ContainerRef,
  blueprint: Blueprint,
  context: DatabaseContext,
): Promise<{ id: string } | { complaint: string }> {
  const { runtime, name } = container;
  const { file } = blueprint.launch;
  const { args, env } = runArguments(blueprint, context.settings.tune);
  const verb = file ? ['create'] : ['run', '--detach'];
  const labels = labelOptions(context.id, blueprint.plan.profile.name, context.settings);
  const limit = limitFor(context, CREATE_LIMIT);

  await context.undoLog.record({ kind: 'container', runtime, owner: context.id });
  const options = { env, limit, finishFirst: FINISH_FIRST };
  const created = await runtimeCommand(runtime, [...verb, '--name', name, ...labels, ...args], context, options);
  if (!created.ok) return { complaint: created.stderr };
  if (file) {
    const copied = await copyIn(container, file, context);
    const started = copied.ok ? await runtimeCommand(runtime, ['start', name], context, { limit }) : copied;
    if (!started.ok) return { complaint: started.stderr };
  }
  return { id: created.stdout.split('\n').at(-1) ?? name };
}
