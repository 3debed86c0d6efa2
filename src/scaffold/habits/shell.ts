// Just enough of the shell to see which commands a script runs. Nothing is ever run.

/** A comment, a word with its quotes, or what ends a command. */
const TOKEN = /(?<=^|\s)#.*|(?:"(?:[^"\\]|\\.)*"|'[^']*'|\$\([^)]*\)|\\.|[<>]&|[^\s;&|()"'\\])+|[\n;&|()]/g;
/** A variable that is added to itself would otherwise double each time. */
const LONGEST_VALUE = 4096;
const KEYWORDS = ['then', 'else', 'do', 'if', 'while', 'until', '!', '{', '}', 'time', 'exec', 'sudo'];

/** Each simple command, as its words. They keep their quotes. */
export function commandsIn(script: string): string[][] {
  const commands: string[][] = [[]];
  for (const [token] of script.replace(/\\\r?\n/g, ' ').matchAll(TOKEN)) {
    const words = commands.at(-1) ?? [];
    if (/^[\n;&|()]$/.test(token)) commands.push([]);
    else if (!token.startsWith('#') && !(words.length === 0 && KEYWORDS.includes(token))) words.push(token);
  }
  return commands.filter((words) => words.length > 0);
}

export function unquoted(word: string): string {
  return word.replace(/"((?:[^"\\]|\\.)*)"|'([^']*)'|\\(.)/g, (_, inDouble, inSingle, escaped) => {
    return inDouble?.replace(/\\(["\\$`])/g, '$1') ?? inSingle ?? escaped;
  });
}

export function isAssignment(word: string): boolean {
  return /^[A-Za-z_]\w*=/.test(word);
}

/** Fills in the variables that are known. */
export function expanded(word: string, env: Record<string, string>): string {
  if (word.startsWith("'")) return word;
  return word.replace(/\$(\w+)|\$\{(\w+)(?::?-([^}]*))?\}/g, (reference, bare, braced, fallback) => {
    const value = env[bare ?? braced] ?? fallback ?? reference;
    return value.length > LONGEST_VALUE ? reference : value;
  });
}

/** Whether something is left in it that only a run could fill in. */
export function isUnknown(word: string): boolean {
  return /\$[\w{(@*]|`/.test(word.replace(/'[^']*'/g, ''));
}

/** The name of a command's program, without its directory. */
export function programOf(word = ''): string {
  return unquoted(word).replace(/^.*[/}]/, '');
}

/** The words without those options, each of which may have its value in the next word if `takesValue` says so. */
export function withoutOptions(words: string[], option: RegExp, takesValue = option): string[] {
  const isValue = (index: number) => {
    const before = words[index - 1] ?? '';
    return takesValue.test(before) && !before.includes('=') && !words[index]?.startsWith('-');
  };
  return words.filter((word, index) => !option.test(word) && !isValue(index));
}

/** The words that can be run anywhere: with no redirection, and no argument or option's value that is unknown. */
export function portableWords(words: string[]): string[] {
  const end = words.findIndex((word) => /^\d?[<>]/.test(word));
  const given = words.slice(0, end < 0 ? undefined : end).filter((word) => !/^"?\$\{?[@*]\}?"?$/.test(word));
  const losesValue = (word: string, next = '') => /^-[\w-]+$/.test(word) && isUnknown(next) && !next.startsWith('-');
  return given.filter((word, index) => !isUnknown(word) && !losesValue(word, given[index + 1]));
}
