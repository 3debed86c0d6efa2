import { captureCommand } from '../../shared/processes/command.ts';
import type { ProcessOptions } from '../../shared/processes/process.ts';
import { findCommand } from '../../shared/processes/tools.ts';
import type { Environment, Settings } from '../../shared/settings.ts';
import { SECOND } from '../../shared/time.ts';

/** A container runtime: its command, and the variables that say which daemon it talks to. */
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

/** On whose behalf a runtime's command runs. */
export interface Caller extends Pick<ProcessOptions, 'signal' | 'undoLog'> {
  settings?: Pick<Settings, 'timeout'>;
}

export interface RuntimeOptions extends Partial<Pick<ProcessOptions, 'limit' | 'finishFirst'>> {
  env?: Record<string, string>;
  input?: string | Buffer;
}

export interface RuntimeAnswer {
  ok: boolean;
  timedOut: boolean;
  stdout: string;
  stderr: string;
}

const DAEMON_VARIABLES = ['DOCKER_HOST', 'DOCKER_CONTEXT', 'DOCKER_TLS_VERIFY', 'DOCKER_CERT_PATH', 'CONTAINER_HOST'];
/** A runtime answers a question at once. A short `timeout` is for the database, and does not cut a busy one off. */
const [SHORTEST_LIMIT, USUAL_LIMIT] = [5 * SECOND, 20 * SECOND];

/** The runtimes that are installed, in the order to try them. */
export function installedRuntimes(env: Environment): Runtime[] {
  const daemon = Object.fromEntries(DAEMON_VARIABLES.map((name) => [name, env[name] ?? '']));
  const commands = env.DB_MATRIX_ENGINE ? [env.DB_MATRIX_ENGINE] : ['docker', 'podman'];
  return commands.filter((command) => findCommand(command, env)).map((command) => ({ command, env: daemon }));
}

/** `timeout`, if it is set and not too short; otherwise `usual`. */
export function limitFor({ settings }: Caller, usual: number): number {
  return settings?.timeout ? Math.max(settings.timeout * SECOND, SHORTEST_LIMIT) : usual;
}

/** Ours, with the daemon that the set-up began with, whatever a later shell names. */
function environmentOf(runtime: Runtime): Environment {
  return Object.fromEntries(Object.entries({ ...process.env, ...runtime.env }).filter(([, value]) => value));
}

export async function runtimeCommand(
  runtime: Runtime,
  args: string[],
  caller: Caller,
  { env, input, finishFirst, limit = limitFor(caller, USUAL_LIMIT) }: RuntimeOptions = {},
): Promise<RuntimeAnswer> {
  const { signal, undoLog } = caller;
  const options = { env: { ...environmentOf(runtime), ...env }, signal, undoLog, limit, finishFirst };
  const { exitCode, timedOut, stdout, stderr } = await captureCommand([runtime.command, ...args], options, input);
  const complaint = timedOut ? `"${runtime.command} ${args[0]}" gave no answer within ${limit / SECOND} s` : stderr;
  return { ok: exitCode === 0 && !timedOut, timedOut, stdout: stdout.trim(), stderr: complaint.trim() };
}

/** The first object that `inspect` prints, or the runtime's complaint. */
export async function inspect<T>(
  runtime: Runtime,
  kind: 'container' | 'image',
  name: string,
  caller: Caller,
): Promise<{ found?: T; complaint: string }> {
  const { ok, stdout, stderr } = await runtimeCommand(runtime, [kind, 'inspect', name], caller);
  return { found: ok ? [JSON.parse(stdout || '{}')].flat()[0] : undefined, complaint: stderr };
}
