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

/**
 * PowerShell drops the first `--` on its way to a command that npm has installed. This puts it back before the test
 * command: on Windows always, and elsewhere if that command has an option that is not ours.
 */
export function withEndOfFlags(argv: string[], run: CommandSpec | undefined): string[] {
  if (argv[0] !== 'run' || !run) return argv;
  const options = optionsOf(run);
  const optionOf = (word: string) =>
    options.find(({ long }) => long === word.replace(/^--no-/, '--').replace(/=.*/s, ''));
  const isSwitch = (word: string, next = '') =>
    /^--no-|=/.test(word) || spellOut(word, next) !== word || !optionOf(word)?.required;
  let first = 1;
  while (argv[first]?.startsWith('-') && argv[first] !== '--')
    first += isSwitch(argv[first] ?? '', argv[first + 1]) ? 1 : 2;
  const command = argv.slice(first);
  if (command.length === 0 || command[0] === '--') return argv;
  const beforeDashes = command.includes('--') ? command.slice(0, command.indexOf('--')) : command;
  const hasOwnOption = beforeDashes.some((word) => word.startsWith('-') && !optionOf(word));
  return process.platform === 'win32' || hasOwnOption ? argv.toSpliced(first, 0, '--') : argv;
}

function optionOfInput(name: string): Option {
  const { label = 'true|false', description, fallback } = specOf(name) as InputSpec;
  const help = description.replaceAll('`', '"');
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
