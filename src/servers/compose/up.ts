// Gets a project's images, and has Compose start it.

import path from 'node:path';
import type { Compose } from '../../profiles/compose/keys.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { writeAtomically } from '../../shared/files/fs.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { containerLog } from '../container/health.ts';
import { findRuntime, type Image, pullImage } from '../container/image.ts';
import { limitFor, type Runtime, type RuntimeAnswer } from '../container/runtime.ts';
import type { DatabaseContext } from '../context.ts';
import { complaintOf, composeCommand, projectName } from './command.ts';
import { builderOf, containerNameOf } from './isolate.ts';
import { inspectAll } from './members.ts';
import { type Model, unescaped } from './model.ts';
import { remedyForLog } from './monitor.ts';

/** Compose waits for what `depends_on` asks, and may have to build first. */
const [UP_LIMIT, BUILD_LIMIT] = [10 * MINUTE, 30 * MINUTE];
/** Lets the runtime finish a container that it is making, so that tear-down finds it. */
const FINISH_FIRST = 2 * SECOND;
const LOG_LINES = 30;
/** No image has this name. It is asked for only to find a runtime that answers. */
const BUILT_IMAGE = 'localhost/built-by-compose';

/** The runtime that answers, and a function that gives each service's image, pulled if it must be. */
export async function findImages(profile: string, model: Model, context: DatabaseContext) {
  const pulled = Object.entries(model.services).filter(([name]) => !builderOf(name, model));
  const lookUp = (image = BUILT_IMAGE) => findRuntime(profile, unescaped(image), context);
  const found = await Promise.all(
    pulled.map(async ([name, { image, platform }]) => ({ name, platform, ...(await lookUp(image)) })),
  );
  const { runtime } = found[0] ?? (await lookUp());
  const pullMissing = async () => {
    const [byService, byReference] = [new Map<string, Image>(), new Map<string, Image>()];
    for (const { name, platform, reference, present } of found) {
      const options = platform ? [`--platform=${platform}`] : [];
      const image = present ?? byReference.get(reference) ?? (await pullImage(runtime, reference, options, context));
      byReference.set(reference, image);
      byService.set(name, image);
    }
    return byService;
  };
  return { runtime, pullMissing };
}

export async function composeUp(
  runtime: Runtime,
  compose: Compose,
  model: Model,
  context: DatabaseContext,
): Promise<RuntimeAnswer> {
  const file = path.join(context.directory, 'compose', 'isolated.json');
  await writeAtomically(file, JSON.stringify(model), 0o600);
  await context.undoLog.record({ kind: 'compose', runtime, owner: context.id });
  const builds = Object.values(model.services).some(({ build }) => build);
  const options = { limit: builds ? BUILD_LIMIT : limitFor(context, UP_LIMIT), finishFirst: FINISH_FIRST };
  return composeCommand(runtime, compose, ['--file', file, 'up', '--detach'], context, options);
}

function remedyFor(complaint: string, withLogs: string): string {
  if (/connect to the docker (daemon|API)/i.test(complaint))
    return 'Compose needs the runtime\'s socket. For Podman, run "systemctl --user start podman.socket".';
  if (/bind source path does not exist/.test(complaint))
    return 'The container runtime must see the files under the same paths, which it does not from a container job or another machine.';
  return remedyForLog(withLogs) ?? 'Check that service in the Compose file.';
}

/** Compose's complaint, with the end of the log of each service that has failed or is not healthy. */
export async function couldNotStart(
  profile: string,
  answer: RuntimeAnswer,
  runtime: Runtime,
  model: Model,
  context: DatabaseContext,
): Promise<Failure> {
  const members = Object.keys(model.services).map((service) => ({
    service,
    container: { runtime, name: containerNameOf(projectName(context), service) },
  }));
  const found = await inspectAll(
    members.map(({ container }) => container),
    context,
  );
  const lines = [`Compose could not start the services of "${profile}": ${complaintOf(answer)}`];
  for (const { service, container } of members) {
    const { Status, ExitCode, Health } = found?.get(container.name)?.State ?? {};
    const isLate = answer.timedOut && Status === 'running';
    if (!ExitCode && !isLate && Health?.Status !== 'unhealthy') continue;
    const log = (await containerLog(container, LOG_LINES, context.signal)) || '(empty)';
    lines.push(`The end of the log of "${service}":`, log.replace(/^/gm, '  | '));
  }
  const message = lines.join('\n');
  return new Failure(message, { remedy: remedyFor(complaintOf(answer), message) });
}
