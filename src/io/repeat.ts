import { INPUTS, type InputSpec, type Inputs } from './inputs.ts';

export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** These choose profiles, belong to one machine, or may hold a credential. */
const NOT_REPEATED: string[] = [
  'only',
  'ignore',
  'changed-since',
  'wait',
  'cache',
  'registry-mirror',
  'repositories',
  'allocator-url',
];
const SENSITIVE = /pass|secret|token|key$|url$/i;

/** The flags that give the same set-up as these inputs. */
export function repeatFlags(inputs: Inputs): string[] {
  return Object.entries<InputSpec>(INPUTS).flatMap(([name, { kind, fallback }]) => {
    if (NOT_REPEATED.includes(name)) return [];
    const pairs = () =>
      inputs.pairs(name).map(([key, value]) => `${key}=${name === 'properties' && SENSITIVE.test(key) ? '…' : value}`);
    const values =
      kind === 'lines' ? pairs() : [kind === 'list' ? inputs.list(name).join(',') : (inputs.value(name) ?? '')];
    return values.filter((value) => value !== '' && value !== fallback).flatMap((value) => [`--${name}`, value]);
  });
}

export function repeatLine(profile: string, flags: string[], command: string[]): string {
  return ['db-matrix', 'run', '--only', profile, ...flags, '--', ...command].map(shellWord).join(' ');
}
