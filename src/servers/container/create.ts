import { MINUTE, SECOND } from '../../shared/time.ts';
import type { DatabaseContext } from '../context.ts';
import { type ContainerSpec, runArguments } from './arguments.ts';
import { copyLaunchFile, copyProfileFiles } from './files.ts';
import { aliasOptions } from './own-network.ts';
import { labelOptions } from './remove.ts';
import { type ContainerRef, limitFor, type RuntimeAnswer, runtimeCommand } from './runtime.ts';

/** The runtime first copies the image's data into each volume, which for some images is gigabytes. */
const CREATE_LIMIT = 10 * MINUTE;
/** If its command is stopped, the daemon goes on, and the container may appear after tear-down has looked for it. */
const FINISH_FIRST = 10 * SECOND;

/** Gives the runtime's first complaint, or else its answer to the start. */
async function fillAndStart(
  container: ContainerRef,
  { launch, plan, secondNetwork }: ContainerSpec,
  context: DatabaseContext,
): Promise<RuntimeAnswer> {
  const { files } = plan.profile.container;
  const launchFile = launch.file && (await copyLaunchFile(container, launch.file, context));
  if (launchFile && !launchFile.ok) return launchFile;
  const { settingsFiles } = launch;
  const profileFiles =
    (files || settingsFiles) && (await copyProfileFiles(container, files ?? {}, settingsFiles ?? {}, context));
  if (profileFiles && !profileFiles.ok) return profileFiles;
  if (secondNetwork) {
    const args = ['network', 'connect', ...aliasOptions(plan, '--alias'), secondNetwork, container.name];
    const connected = await runtimeCommand(container.runtime, args, context);
    if (!connected.ok) return connected;
  }
  return runtimeCommand(container.runtime, ['start', container.name], context, {
    limit: limitFor(context, CREATE_LIMIT),
  });
}

/** Makes and starts the container. Gives its id, or the runtime's complaint. */
export async function createContainer(
  container: ContainerRef,
  spec: ContainerSpec,
  context: DatabaseContext,
): Promise<{ id: string } | { complaint: string }> {
  const { runtime, name } = container;
  const hasFiles = !!(spec.launch.file || spec.launch.settingsFiles || spec.plan.profile.container.files);
  const { args, env } = runArguments(spec, context.settings.tune);
  const startsLater = hasFiles || !!spec.secondNetwork;
  const verb = startsLater ? ['create'] : ['run', '--detach'];
  const labels = labelOptions(context.id, spec.plan.profile.name, context.settings);
  const limit = limitFor(context, CREATE_LIMIT);

  await context.undoLog.record({ kind: 'container', runtime, owner: context.id });
  const options = { env, limit, finishFirst: FINISH_FIRST };
  const created = await runtimeCommand(runtime, [...verb, '--name', name, ...labels, ...args], context, options);
  if (!created.ok) return { complaint: created.stderr };
  if (startsLater) {
    const started = await fillAndStart(container, spec, context);
    if (!started.ok) return { complaint: started.stderr };
  }
  return { id: created.stdout.split('\n').at(-1) ?? name };
}
