import { type Command, Option } from 'commander';
import { type InputSpec, specOf } from '../io/interface.ts';
import type { CommandSpec } from './commands.ts';

function spellOut(word: string, next: string | undefined): string {
  const [, negated, name = ''] = /^--(no-)?([\w-]+)$/.exec(word) ?? [];
  if (name === 'accept-license' && (next ?? '-').startsWith('-')) return `${word}=all`;
  if (specOf(name)?.kind !== 'boolean') return word;
  if (negated) return `--${name}=false`;
  const valueFollows = /^(true|false)$/i.test(next ?? '');
  return valueFollows ? word : `--${name}=true`;
}

/** Lets a flag be `--wait`, `--no-wait` or `--wait false`, which Commander alone would confuse with an argument. */
export function spellOutFlags(argv: string[]): string[] {
  const endOfFlags = argv.includes('--') ? argv.indexOf('--') : argv.length;
  return argv.map((word, index) => (index < endOfFlags ? spellOut(word, argv[index + 1]) : word));
}

function optionOfInput(name: string): Option {
  const { label = 'true|false', description, fallback } = specOf(name) as InputSpec;
  const help = description.replaceAll('`', '');
  return new Option(`--${name} <${label}>`, fallback ? `${help} Default: ${fallback}` : help);
}

export function optionsOf({ inputs, flags = {} }: CommandSpec): Option[] {
  const options = [
    ...inputs.map(optionOfInput),
    ...Object.entries(flags).map(([flag, help]) => new Option(flag, help)),
  ];
  // A flag with a value may be repeated, and each use is kept.
  for (const option of options.filter(({ required }) => required)) {
    option.argParser((value, earlier: string[] = []) => [...earlier, value]);
  }
  return options;
}

/** Each use of a flag that has a value, or true for one that has none. */
export function valueOfFlag(parsed: Command, name: string) {
  return parsed.getOptionValue(new Option(`--${name}`).attributeName());
}
