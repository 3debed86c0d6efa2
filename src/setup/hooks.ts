import { withClientTools } from '../handoff/client-tools.ts';
import { expandCompanions } from '../profiles/companions.ts';
import { ENV_REFERENCE, referencedValues } from '../profiles/variables.ts';
import { Failure } from '../shared/errors/errors.ts';
import { isOutput, OUTPUT_REFERENCE, OUTPUT_VARIABLES, type OutputName } from '../shared/outputs.ts';
import { type OutputOptions, runCommand, shellCommand } from '../shared/processes/command.ts';
import type { ProcessOptions } from '../shared/processes/process.ts';
import { HOUR, MINUTE } from '../shared/time.ts';
import type { Setup } from './setup.ts';
import type { Applied, Context, Hook } from './state.ts';
import { withoutVariables } from './variables.ts';

export const SET_UP_HOOK_LIMIT = HOUR;

/** Hooks get a variable even for the outputs that have none elsewhere. */
function variableOf(output: OutputName): string {
  return OUTPUT_VARIABLES[output] ?? `DB_${output.replaceAll('-', '_').toUpperCase()}`;
}

/** Turns our references into the shell's own, so that a value is never read as code or seen in an argument. */
function withShellReferences(script: string): string {
  return script
    .replace(ENV_REFERENCE, (reference, isEscaped, name, fallback) => {
      if (isEscaped) return reference.slice(1);
      return fallback === undefined ? `\${${name}?is not set}` : `\${${name}:-${fallback}}`;
    })
    .replace(OUTPUT_REFERENCE, (reference, name: string) => (isOutput(name) ? `\${${variableOf(name)}}` : reference));
}

export function hookOf(title: string, script: string, applied: Applied, cwd: string): Hook {
  const variables = { ...applied.variables, ...applied.buildVariables };
  for (const output of ['source', 'container-id', 'cache-hit'] as const)
    variables[variableOf(output)] = applied.outputs[output];
  let count = 0;
  const asVariable = (value: string) => {
    const name = `DB_MATRIX_WITH_${++count}`;
    variables[name] = value;
    return `\${${name}}`;
  };
  const expanded = expandCompanions(script, applied.companions ?? {}, asVariable);
  const { unset, secrets, clientTools } = applied;
  return { title, script: expanded, cwd, variables, unset, secrets, clientTools };
}

export async function runHook(
  { title, script, cwd, variables, unset = [], secrets, clientTools }: Hook,
  options: ProcessOptions & Pick<OutputOptions, 'onOutput'>,
): Promise<void> {
  const { exitCode, timedOut } = await runCommand(shellCommand(withShellReferences(script), options.env), {
    ...options,
    cwd,
    env: withClientTools(clientTools, withoutVariables({ ...options.env, ...variables }, unset)),
    secrets: [...secrets, ...referencedValues(script, options.env)],
    toStderr: true,
  });
  options.signal.throwIfAborted();
  const outcome = timedOut ? `did not end within ${options.limit / MINUTE} minutes` : `exited with code ${exitCode}`;
  if (timedOut || exitCode !== 0) throw new Failure(`${title} ${outcome}.`, { remedy: 'Its output is above.' });
}

/** Runs the `before` hook until it has once succeeded, and arranges for the `after` hook. The database must be ready. */
export async function runProfileHooks(setup: Setup, { settings, signal }: Context): Promise<void> {
  const [request, applied] = [await setup.read('request'), await setup.read('applied')];
  if (!request || !applied || (await setup.read('hooked'))) return;
  const { name, hooks } = request.plan.profile;
  const hook = (when: string, script: string) =>
    hookOf(`The "${when}" hook of "${name}"`, script, applied, setup.header.projectDir);

  const isArranged = (await setup.steps()).some(({ step }) => step.kind === 'hook');
  if (hooks.after && !isArranged) await setup.record({ kind: 'hook', ...hook('after', hooks.after) });
  if (!hooks.before) return;
  await runHook(hook('before', hooks.before), { env: settings.env, signal, limit: SET_UP_HOOK_LIMIT, undoLog: setup });
  await setup.write('hooked', true);
}
