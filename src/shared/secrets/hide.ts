import { spellingsOf } from './spellings.ts';

/** A function that replaces each spelling of each secret by `***`. */
export function secretHider(secrets: Iterable<string>): (text: string) => string {
  const longestFirst = [...new Set([...secrets].flatMap(spellingsOf))].sort((a, b) => b.length - a.length);
  return (text) => longestFirst.reduce((hidden, spelling) => hidden.replaceAll(spelling, '***'), text);
}

export function hideSecrets(text: string, secrets: Iterable<string>): string {
  return secretHider(secrets)(text);
}

/**
 * For a text that goes on: a function that gives how much of it can be hidden and passed on now. The rest may be the
 * start of a secret.
 */
export function safeLengthFinder(secrets: Iterable<string>): (text: string) => number {
  const forms = [...secrets].flatMap(spellingsOf);
  const longest = Math.max(1, ...forms.map(({ length }) => length));
  const cutsSomething = (text: string, at: number) =>
    (text.codePointAt(at - 1) ?? 0) > 0xffff ||
    forms.some((form) => text.slice(Math.max(at - form.length + 1, 0), at + form.length - 1).includes(form));
  return (text) => {
    const latest = Math.max(text.length - longest, 0);
    let length = latest;
    while (length > 0 && cutsSomething(text, length)) {
      // Only a secret that overlaps itself, as "aa" does in a row of "a", goes on like this. Each part is still hidden.
      if (latest - length > 4 * longest) return latest;
      length--;
    }
    return length;
  };
}
