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
  for (const name of inputsOf(...actions)) {
    const spec = specOf(name);
    if (spec?.notRepeated) continue;
    for (const value of valuesOf(name, inputs)) {
      if (value !== '' && value !== spec?.fallback) flags.push(`--${name}`, value);
    }
  }
  return flags;
}

/** Two lists from `repeatFlags` as one. A flag that both have keeps the later list's values. */
export function joinFlags(earlier: string[], later: string[]): string[] {
  const kept: string[] = [];
  for (let index = 0; index < earlier.length; index += 2) {
    const [flag = '', value = ''] = earlier.slice(index, index + 2);
    if (!later.includes(flag)) kept.push(flag, value);
  }
  return [...kept, ...later];
}

function yamlScalar(text: string): string {
  return /^\w[\w.-]*$/.test(text) ? text : JSON.stringify(text);
}

/** A job's shards are repeated together. */
export function repeatLine(job: Job, flags: string[], command: string[]): string {
  const words = ['db-matrix', 'run', '--only', job.profile];
  for (const [axis, value] of Object.entries(axesOf(job))) words.push('--axes', `${axis}: ${yamlScalar(value)}`);
  if (job.shards) words.push('--shards', String(job.shards));
  words.push(...flags, '--', ...command);
  return words.map(shellWord).join(' ');
}
