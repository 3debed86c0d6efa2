import path from 'node:path';
import type { Launch } from '../../engines/container.ts';
import { containerOf } from '../../engines/registry.ts';
import { withoutAccount } from '../../plan/account.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Profile } from '../../profiles/profile.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { OUTPUT_REFERENCE } from '../../shared/outputs.ts';
import type { Image } from './image.ts';

/** All that decides how a container is made. */
export interface ContainerSpec {
  plan: Plan;
  launch: Launch;
  image: Image;
  /** The options that publish its port or join it to a network. */
  network: string[];
  /** The set-up's own network, where those options have put it in another. */
  secondNetwork?: string;
  /** A line of shell around the image's entry point, which it gets as its arguments after the data directory. */
  wrapper?: string;
}

/** These would steer the runtime's own command if they travelled in its environment. None is a secret. */
const OWN_VARIABLES = /^(PATH|HOME|TMPDIR|LD_\w+|DOCKER_\w+|CONTAINERS?_\w+|XDG_\w+)$/;

/** A limit, which costs nothing until it is used. The default, 64 MB, is too little for a parallel query. */
const SHARED_MEMORY = '--shm-size=1g';

/** The profile's variables for the container, in which `${db.username}`, `${db.password}` and `${db.database}` work. */
export function containerEnv({ profile, connection: { username, password, database } }: Plan): Record<string, string> {
  const account = new Map(Object.entries({ username, password, database }));
  const expand = (text: string) => text.replace(OUTPUT_REFERENCE, (token, name: string) => account.get(name) ?? token);
  return Object.fromEntries(Object.entries(profile.container.env).map(([name, text]) => [name, expand(text)]));
}

const repositoryOf = (image = '') => image.replace(/^(docker\.io\/)?(library\/)?|[:@][^/]*$/g, '');

/** Whether a directory in memory could change what the tests find. */
function needsOwnDisk({ plan: { engine, image: name, profile }, image }: ContainerSpec, mount: string): boolean {
  const { images, version = '' } = containerOf(engine);
  const { options, files = {} } = profile.container;
  // Any other image may have data of its own there, which the mount would hide.
  if (profile.image && repositoryOf(name) !== repositoryOf(images?.of(version))) return true;
  // A server that does not start as root could not take the mount over.
  if (!image.runsAsRoot || hasOption(options, '--user', '-u')) return true;
  // The data would count against the limit.
  if (hasOption(options, '--memory', '-m')) return true;
  return [...options, ...Object.keys(files)].some((text) => text.includes(mount));
}

/** The volume that holds the data, whose place differs between images and their versions. */
function memoryMount(spec: ContainerSpec): string[] {
  const { dataDirectory } = spec.launch;
  if (!dataDirectory) return [];
  const mount = spec.image.volumes.find((volume) => `${dataDirectory}/`.startsWith(`${volume}/`)) ?? dataDirectory;
  return needsOwnDisk(spec, mount) ? [] : ['--tmpfs', mount];
}

function hasOption(options: string[], ...names: string[]): boolean {
  return options.some((option) => names.includes(option.replace(/=.*/s, '')));
}

/** The certificate is named in the server's flags, which another program would not pass on. */
function refuseTls({ tls, origin }: Profile, program: string): void {
  if (!tls) return;
  throw new Failure(`The container starts ${program}, which cannot be given "tls".`, {
    ...origin,
    remedy: 'Take it out, and give the image a certificate in its own way, with "container.files".',
  });
}

function commandOf({ engine, profile }: Plan, launch: Launch, image: Image): string[] {
  const { args } = profile.container;
  const { flags = [] } = launch;
  const isServer = (program: string) => !!containerOf(engine).servers?.includes(path.posix.basename(program));
  const [first, ...rest] = args;
  if (first !== undefined && !first.startsWith('-')) {
    if (isServer(first)) return [first, ...flags, ...rest];
    refuseTls(profile, first);
    return args;
  }
  if (launch.command) return [...launch.command, ...args];
  const [program] = image.command;
  if (program !== undefined && !isServer(program)) {
    refuseTls(profile, program);
    if (!profile.serverSettings || flags.length === 0) return args;
    throw new Failure(`The image starts ${program}, which cannot be given "server-settings".`, {
      ...profile.origin,
      remedy: 'Put them in a file of settings, and name that in "container.files".',
    });
  }
  return flags.length + args.length > 0 ? [...image.command, ...flags, ...args] : [];
}

/** What follows our own options of `docker run`, and the environment that carries the variables' values. */
export function runArguments(spec: ContainerSpec, tune: boolean): { args: string[]; env: Record<string, string> } {
  const { plan, launch, image, network, wrapper } = spec;
  const { options } = plan.profile.container;
  const ownVariables = withoutAccount(containerEnv(plan), containerOf(plan.engine).accountVariables);
  const variables = Object.entries({ ...launch.env, ...ownVariables });
  const command = commandOf(plan, launch, image);
  const wrapped = [launch.dataDirectory ?? '', ...image.entrypoint, ...(command.length > 0 ? command : image.command)];
  return {
    args: [
      ...network,
      ...variables.flatMap(([name, value]) => ['--env', OWN_VARIABLES.test(name) ? `${name}=${value}` : name]),
      ...(tune ? memoryMount(spec) : []),
      ...(hasOption(options, '--shm-size', '--ipc') ? [] : [SHARED_MEMORY]),
      ...(launch.options ?? []),
      ...options,
      ...(wrapper ? ['--entrypoint', 'sh', image.reference, '-c', wrapper, ...wrapped] : [image.reference, ...command]),
    ],
    env: Object.fromEntries(variables.filter(([name]) => !OWN_VARIABLES.test(name))),
  };
}
