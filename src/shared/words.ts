import { stripVTControlCharacters } from 'node:util';

/** The words of a command line or of a list of options, without their quotes. Nothing is expanded. */
export function splitWords(text = ''): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|[^\s;&|()])+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** Each value of an option, written as `-s x`, `--settings x` or `--settings=x`. */
export function optionValues(words: string[], ...names: string[]): string[] {
  return words.flatMap((word, index) => {
    if (names.includes(word)) return words.slice(index + 1, index + 2);
    const name = names.find((each) => word.startsWith(`${each}=`));
    return name ? [word.slice(name.length + 1)] : [];
  });
}

/** The variables of a list of `NAME=value`. */
export function assignedBy(entries: string[]): Record<string, string> {
  return Object.fromEntries(entries.map((entry) => [entry.split('=', 1)[0], entry.slice(entry.indexOf('=') + 1)]));
}

/** `1 test`, `2 tests`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function withoutColours(text: string): string {
  return text.includes('\x1b') ? stripVTControlCharacters(text) : text;
}
