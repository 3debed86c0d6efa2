import { Failure, messageOf } from '../../shared/errors/errors.ts';
import { retry } from '../../shared/retry.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { assignedBy } from '../../shared/words.ts';
import type { DatabaseContext } from '../context.ts';
import { inspect, installedRuntimes, type Runtime, runtimeCommand } from './runtime.ts';

export interface Image {
  reference: string;
  id: string;
  entrypoint: string[];
  env: Record<string, string>;
  command: string[];
  volumes: string[];
  runsAsRoot: boolean;
}

interface Inspected {
  Id?: string;
  Config?: { Env?: string[]; Entrypoint?: string[]; Cmd?: string[]; Volumes?: Record<string, unknown>; User?: string };
}

const PULL_ATTEMPTS = 3;
const PULL_LIMIT = 30 * MINUTE;
const DOCKER_HUB = /^(?:(?:index\.)?docker\.io\/)?(?![^/]*[.:][^/]*\/|localhost\/)(.+)$/;

/** Why a pull failed, where another try cannot help. */
const FINAL_CAUSES: [RegExp, string][] = [
  [
    /toomanyrequests|too many requests|rate limit/i,
    'The registry\'s rate limit is reached. Log in to it first ("docker login"), or set registry-mirror.',
  ],
  [
    /no matching manifest|no image found in (manifest|image index)|cannot be used on this platform/i,
    'The image is not built for this machine\'s platform. Use a Linux x64 runner, or emulate one with container.options: ["--platform=linux/amd64"].',
  ],
  [
    /manifest unknown|manifest for .* not found|: not found|name unknown|invalid reference/i,
    'There is no such image or tag. Check "image" and "version" in the profile.',
  ],
  [
    /denied|unauthorized|authentication required/i,
    'Check the image\'s name. If it is private, run "docker login" first.',
  ],
  [/no space left/i, 'Free some disk space, or use a larger runner.'],
];

/** Docker Hub's images come from the mirror, if there is one. Podman needs their registry spelt out. */
export function referenceOf(image: string, mirror: string | undefined, runtime: Runtime): string {
  const name = DOCKER_HUB.exec(image)?.[1];
  const registry =
    mirror?.replace(/^https?:\/\/|\/+$/g, '') ?? (runtime.command === 'podman' ? 'docker.io' : undefined);
  return name && registry ? `${registry}/${name.includes('/') ? '' : 'library/'}${name}` : image;
}

function imageOf(reference: string, { Id: id = '', Config = {} }: Inspected): Image {
  return {
    reference,
    id,
    env: assignedBy(Config.Env ?? []),
    entrypoint: Config.Entrypoint ?? [],
    command: Config.Cmd ?? [],
    volumes: Object.keys(Config.Volumes ?? {}),
    runsAsRoot: ['', 'root', '0'].includes(Config.User ?? ''),
  };
}

const NO_DAEMON = /connect|daemon running|permission denied|gave no answer/i;

/** The image, under the mirror's name or its own, if the runtime has it. Or else why the runtime does not answer. */
async function lookUp(
  runtime: Runtime,
  names: string[],
  context: DatabaseContext,
): Promise<{ present?: Image; complaint?: string }> {
  for (const name of new Set(names)) {
    const { found, complaint } = await inspect<Inspected>(runtime, 'image', name, context);
    if (found) return { present: imageOf(name, found) };
    if (NO_DAEMON.test(complaint)) return { complaint };
  }
  return {};
}

/** Finds a container runtime that answers, by asking it for the image. */
export async function findRuntime(
  profile: string,
  image: string,
  context: DatabaseContext,
): Promise<{ runtime: Runtime; reference: string; present?: Image }> {
  const { env, registryMirror } = context.settings;
  const complaints: string[] = [];
  for (const runtime of installedRuntimes(env)) {
    if (complaints.length > 0) context.log.info(`Docker does not answer, so ${runtime.command} is tried`);
    const reference = referenceOf(image, registryMirror, runtime);
    const { present, complaint } = await lookUp(runtime, [reference, image], context);
    if (!complaint) return { runtime, reference, present };
    complaints.push(`${runtime.command}: ${complaint}`);
  }
  const cause =
    complaints.length > 0
      ? `the container runtime does not answer.\n${complaints.join('\n')}`
      : 'neither docker nor podman is installed.';
  throw new Failure(`"${profile}" needs a container (${image}), but ${cause}`, {
    remedy:
      "Start Docker or Podman; GitHub's macOS and Windows runners cannot run these images. " +
      'PostgreSQL, MySQL and MariaDB run without one, unless the profile has "image" or "container", or native is "never". ' +
      'Or leave the profile out with "ignore", or start the database yourself and set containers to "never".',
  });
}

/** Whether a runtime answers, and runs Linux. On Windows, Docker may be set to run only Windows's own images. */
export async function canRunImage(image: string, context: DatabaseContext): Promise<boolean> {
  for (const runtime of installedRuntimes(context.settings.env)) {
    if ((await lookUp(runtime, [image], context)).complaint) continue;
    if (process.platform !== 'win32') return true;
    const { stdout } = await runtimeCommand(runtime, ['info', '--format', '{{.OSType}}'], context);
    if (stdout !== 'windows') return true;
  }
  return false;
}

export async function pullImage(
  runtime: Runtime,
  reference: string,
  options: string[],
  context: DatabaseContext,
): Promise<Image> {
  const { log, signal } = context;
  const platform = /--platform[= ](\S+)/.exec(options.join(' '))?.[1];
  const args = ['pull', '--quiet', ...(platform ? [`--platform=${platform}`] : []), reference];
  const pauseAfter = (error: unknown, attempt: number) => {
    const complaint = messageOf(error);
    const finalRemedy = FINAL_CAUSES.find(([pattern]) => pattern.test(complaint))?.[1];
    if (finalRemedy || attempt === PULL_ATTEMPTS) {
      throw new Failure(`The image ${reference} could not be pulled: ${complaint}`, {
        remedy: finalRemedy ?? 'Check the network, or set registry-mirror.',
      });
    }
    log.info(`The pull failed (${complaint}); trying again in ${attempt} s`);
    return attempt * SECOND;
  };
  log.info(`Pulling ${reference}`);
  await retry({ signal, pauseAfter }, async () => {
    const { ok, stderr } = await runtimeCommand(runtime, args, context, { limit: PULL_LIMIT });
    if (!ok) throw new Error(stderr);
  });
  return imageOf(reference, (await inspect<Inspected>(runtime, 'image', reference, context)).found ?? {});
}
