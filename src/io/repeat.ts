import { axesOf, type Job } from '../matrix/job.ts';
import type { Inputs } from './inputs.ts';
import { type ActionName, type InputName, inputsOf, specOf } from './interface.ts';

export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

const SENSITIVE = /pass|secret|token|key$|url$/i;

/** The values of an input, one for each use of its flag. */
function valuesOf(name: InputName, inputs: Inputs): string[] {
  const kind = specOf(name)?.kind;
  if (kind === 'list') return [inputs.list(name).join(',')];
  if (kind !== 'lines') return [inputs.value(name) ?? ''];
  const isHidden = (key: string) => name === 'properties' && SENSITIVE.test(key);
  return inputs.pairs(name).map(([key, value]) => `${key}=${isHidden(key) ? '…' : value}`);
}

/** The flags that give what these inputs give to those actions. */
export function repeatFlags(inputs: Inputs, ...actions: ActionName[]): string[] {
  const flags: string[] = [];
  for (const name of inputsOf(...actions).filter((each) => !specOf(each)?.notRepeated)) {
    const values = valuesOf(name, inputs).filter((value) => value !== '' && value !== specOf(name)?.fallback);
    for (const value of values) flags.push(`--${name}`, value);
  }
  return flags;
}

/** Two lists from `repeatFlags` as one. A flag that both have keeps the later list's values. */
export function joinFlags(earlier: string[], later: string[]): string[] {
  const flagAt = (index: number) => earlier[index - (index % 2)] ?? '';
  return [...earlier.filter((_, index) => !later.includes(flagAt(index))), ...later];
}

/** A job's shards are repeated together. */
export function repeatLine(job: Job, flags: string[], command: string[]): string {
  const axes = Object.entries(axesOf(job)).flatMap(([axis, value]) => [
    '--axes',
    `${axis}: ${/^\w[\w.-]*$/.test(value) ? value : JSON.stringify(value)}`,
  ]);
  const shards = job.shards ? ['--shards', String(job.shards)] : [];
  return ['db-matrix', 'run', '--only', job.profile, ...axes, ...shards, ...flags, '--', ...command]
    .map(shellWord)
    .join(' ');
}
