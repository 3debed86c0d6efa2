import path from 'node:path';
import type { Compose } from '../../profiles/compose/keys.ts';
import { Failure } from '../../shared/errors/errors.ts';
import { type Runtime, type RuntimeAnswer, type RuntimeOptions, runtimeCommand } from '../container/runtime.ts';
import type { DatabaseContext } from '../context.ts';

/** What Docker and Podman say where they have no Compose, or one that is not Docker's from version 2 on. */
const NO_COMPOSE =
  /unknown (shorthand )?flag|unknown command|not a docker command|unrecognized (command|arguments)|compose provider failed|usage: (podman|docker)-compose/i;
/** Lines that say nothing about a failure. */
const NOISE =
  /level=(warning|info)|^WARN|external compose provider|^Error: executing |^\s*(Network|Volume|Container|Image) \S+ +\w+\s*$|^\s*$/;

/** Each set-up is a project of its own. */
export function projectName({ id }: DatabaseContext): string {
  return `db-matrix-${id.slice(0, 12)}`.toLowerCase();
}

/** `args` begin with the options that name the files. */
export function composeCommand(
  runtime: Runtime,
  { files: [first = ''], env }: Compose,
  args: string[],
  context: DatabaseContext,
  options: RuntimeOptions = {},
): Promise<RuntimeAnswer> {
  // There Compose finds `.env`. A file that uses ${PWD} counts on being run from there too.
  const directory = path.dirname(first);
  const project = ['--project-name', projectName(context), '--project-directory', directory];
  const variables = { PWD: directory, ...env, COMPOSE_COMPATIBILITY: 'false' };
  return runtimeCommand(runtime, ['compose', ...project, ...args], context, { ...options, env: variables });
}

export function lacksCompose({ ok, stderr }: RuntimeAnswer): boolean {
  return !ok && NO_COMPOSE.test(stderr);
}

export function noCompose(profile: string, runtimes: Runtime[]): Failure {
  const commands = runtimes.map(({ command }) => `"${command} compose"`).join(' or ');
  const cause = commands ? `there is no ${commands} of version 2 or later` : 'neither docker nor podman is installed';
  return new Failure(`"${profile}" needs Docker Compose, but ${cause}.`, {
    remedy:
      "Install it: https://docs.docker.com/compose/install/. Docker Desktop and GitHub's Linux runners have it. " +
      'Podman needs version 4.7, and docker-compose on the PATH.',
  });
}

/** Compose's own words for why it has failed. */
export function complaintOf({ stderr }: RuntimeAnswer): string {
  const lines = stderr.split(/\r?\n/).filter((line) => !NOISE.test(line));
  return lines.slice(-20).join('\n').trim() || 'it gave no reason';
}
