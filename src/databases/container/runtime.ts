import { getExecOutput } from '@actions/exec';
import { Failure } from '../../shared/errors.ts';
import type { Environment } from '../../shared/settings.ts';
import { findCommand } from '../../shared/tools.ts';

/** A container engine: its command, and the variables that say which daemon it talks to. */
export interface Runtime {
  command: string;
  env: Record<string, string>;
}

export interface ContainerRef {
  runtime: Runtime;
  name: string;
  /** Known once it has been made. */
  id?: string;
}

export interface ContainerUndo {
  kind: 'container';
  runtime: Runtime;
  /** The value of `OWNER_LABEL`. */
  owner: string;
}

export const OWNER_LABEL = 'db-matrix.id';
const DAEMON_VARIABLES = ['DOCKER_HOST', 'DOCKER_CONTEXT', 'DOCKER_TLS_VERIFY', 'DOCKER_CERT_PATH', 'CONTAINER_HOST'];

/** The engines that are installed, in the order to try them. */
export function installedRuntimes(env: Environment): Runtime[] {
  const daemon = Object.fromEntries(DAEMON_VARIABLES.map((name) => [name, env[name] ?? '']));
  const commands = env.DB_MATRIX_ENGINE ? [env.DB_MATRIX_ENGINE] : ['docker', 'podman'];
  return commands.filter((command) => findCommand(command, env)).map((command) => ({ command, env: daemon }));
}

export function environmentOf(runtime: Runtime, more: Record<string, string> = {}): Record<string, string> {
  const entries = Object.entries({ ...process.env, ...runtime.env, ...more });
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => !!entry[1] || Object.hasOwn(more, entry[0])),
  );
}

export async function runtimeCommand(
  runtime: Runtime,
  args: string[],
  options: { env?: Record<string, string>; input?: string } = {},
) {
  const { exitCode, stdout, stderr } = await getExecOutput(runtime.command, args, {
    env: environmentOf(runtime, options.env),
    input: options.input ? Buffer.from(options.input) : undefined,
    silent: true,
    ignoreReturnCode: true,
  });
  return { ok: exitCode === 0, stdout: stdout.trim(), stderr: stderr.trim() };
}

/** The first object that `inspect` prints, or the engine's complaint. */
export async function inspect<T>(
  runtime: Runtime,
  kind: 'container' | 'image',
  name: string,
): Promise<{ found?: T; complaint: string }> {
  const { ok, stdout, stderr } = await runtimeCommand(runtime, [kind, 'inspect', name]);
  return { found: ok ? [JSON.parse(stdout || '{}')].flat()[0] : undefined, complaint: stderr };
}

export async function removeContainers({ runtime, owner }: ContainerUndo): Promise<void> {
  const list = () => runtimeCommand(runtime, ['ps', '--all', '--quiet', '--filter', `label=${OWNER_LABEL}=${owner}`]);
  const listed = await list();
  const ids = listed.stdout.split(/\s+/).filter(Boolean);
  const removed =
    listed.ok && ids.length > 0 ? await runtimeCommand(runtime, ['rm', '--force', '--volumes', ...ids]) : listed;
  if (!removed.ok && !/no such container|already in progress/i.test(removed.stderr)) {
    throw new Failure(`The container could not be removed: ${removed.stderr}`, {
      remedy: 'Run "db-matrix down" once the engine answers.',
    });
  }
}
