import { ENV_REFERENCE } from '../profiles/variables.ts';
import { runCommand, shellCommand } from '../shared/command.ts';
import { Failure } from '../shared/errors.ts';
import { isOutput, OUTPUT_REFERENCE, OUTPUT_VARIABLES } from '../shared/outputs.ts';
import type { Environment } from '../shared/settings.ts';

/** A user's shell command, with all that it needs to run later. */
export interface Hook {
  title: string;
  script: string;
  cwd: string;
  variables: Record<string, string>;
  secrets: string[];
}

export interface HookUndo extends Hook {
  kind: 'hook';
}

/** Turns our references into the shell's own, so that a value is never read as code or seen in an argument. */
function withShellReferences(script: string): string {
  return script
    .replace(ENV_REFERENCE, (reference, escaped, name, fallback) =>
      escaped ? reference.slice(1) : `\${${name}${fallback === undefined ? '?is not set' : `:-${fallback}`}}`,
    )
    .replace(OUTPUT_REFERENCE, (reference, name: string) =>
      isOutput(name) ? `\${${OUTPUT_VARIABLES[name] ?? hookVariable(name)}}` : reference,
    );
}

/** The variable of an output that only hooks get as one. */
export function hookVariable(output: string): string {
  return `DB_${output.replaceAll('-', '_').toUpperCase()}`;
}

export async function runHook(
  { title, script, cwd, variables, secrets }: Hook,
  base: Environment,
  signal: AbortSignal,
): Promise<void> {
  const code = await runCommand(shellCommand(withShellReferences(script), base), {
    cwd,
    env: { ...base, ...variables },
    signal,
    secrets,
    toStderr: true,
  });
  signal.throwIfAborted();
  if (code !== 0) throw new Failure(`${title} exited with code ${code}.`, { remedy: 'Its output is above.' });
}
