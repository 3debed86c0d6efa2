import path from 'node:path';
import type { Launch } from '../../engines/engine.ts';
import { containerOf } from '../../engines/registry.ts';
import { OUTPUT_REFERENCE } from '../../shared/outputs.ts';
import type { Plan } from '../plan/plan.ts';
import type { Image } from './image.ts';

/** All that decides how a container is made. */
export interface Blueprint {
  plan: Plan;
  launch: Launch;
  image: Image;
  /** The options that publish its port or join it to a network. */
  network: string[];
  /** A line of shell around the image's entry point, which it gets as its arguments after the data directory. */
  wrapper?: string;
}

/** These would steer the runtime's own command if they travelled in its environment. None is a secret. */
const OWN_VARIABLES = /^(PATH|HOME|TMPDIR|LD_\w+|DOCKER_\w+|CONTAINERS?_\w+|XDG_\w+)$/;

/** The profile's variables for the container, in which `${db.username}`, `${db.password}` and `${db.database}` work. */
export function containerEnv({ profile, connection: { username, password, database } }: Plan): Record<string, string> {
  const account = new Map(Object.entries({ username, password, database }));
  const expand = (text: string) => text.replace(OUTPUT_REFERENCE, (token, name: string) => account.get(name) ?? token);
  return Object.fromEntries(Object.entries(profile.container.env).map(([name, text]) => [name, expand(text)]));
}

/** The volume that holds the data, whose place differs between images and their versions. */
function memoryMount({ dataDirectory }: Launch, image: Image, options: string[]): string[] {
  // A server that does not start as root could not take the mount over.
  if (!dataDirectory || !image.runsAsRoot) return [];
  const mount = image.volumes.find((volume) => `${dataDirectory}/`.startsWith(`${volume}/`)) ?? dataDirectory;
  return options.some((option) => option.includes(mount)) ? [] : ['--tmpfs', mount];
}

function commandOf({ engine, profile }: Plan, launch: Launch, image: Image): string[] {
  const { args } = profile.container;
  const [first] = args;
  if (first !== undefined && !first.startsWith('-')) return args;
  if (launch.command) return [...launch.command, ...args];
  const [program] = image.command;
  const isServer = program === undefined || containerOf(engine).servers?.includes(path.posix.basename(program));
  const flags = isServer ? [...(launch.flags ?? []), ...args] : args;
  return flags.length > 0 && isServer ? [...image.command, ...flags] : flags;
}

/** An option may be written `--memory 1g` in one item, as on a command line. */
function splitOption(option: string): string[] {
  return /^(--?[\w-]+)\s+(.+)$/s.exec(option)?.slice(1) ?? [option];
}

/** What follows our own options of `docker run`, and the environment that carries the variables' values. */
export function runArguments(
  { plan, launch, image, network, wrapper }: Blueprint,
  tune: boolean,
): { args: string[]; env: Record<string, string> } {
  const options = plan.profile.container.options.flatMap(splitOption);
  const variables = Object.entries({ ...launch.env, ...containerEnv(plan) });
  const command = commandOf(plan, launch, image);
  const wrapped = [launch.dataDirectory ?? '', ...image.entrypoint, ...(command.length > 0 ? command : image.command)];
  return {
    args: [
      ...network,
      ...variables.flatMap(([name, value]) => ['--env', OWN_VARIABLES.test(name) ? `${name}=${value}` : name]),
      ...(tune ? memoryMount(launch, image, options) : []),
      ...(launch.options ?? []),
      ...options,
      ...(wrapper ? ['--entrypoint', 'sh', image.reference, '-c', wrapper, ...wrapped] : [image.reference, ...command]),
    ],
    env: Object.fromEntries(variables.filter(([name]) => !OWN_VARIABLES.test(name))),
  };
}
