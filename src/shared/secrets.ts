/** Percent-encodes everything but the unreserved characters, so the result is safe in any part of a URL. */
export function encodeUrlPart(text: string): string {
  return [...Buffer.from(text)]
    .map((byte) => {
      const character = String.fromCharCode(byte);
      return /[\w.~-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    })
    .join('');
}

/** The spellings in which a secret turns up in a log: as it is, line by line, URL-encoded, and in a connection string. */
export function secretForms(secret: string): string[] {
  const wellFormed = Buffer.from(secret).toString();
  const forms = [
    secret,
    ...secret.split(/\r\n|[\r\n]/),
    encodeUrlPart(secret),
    secret.replace(/['\\]/g, '\\$&'),
    secret.replaceAll('"', '""'),
    encodeURIComponent(wellFormed),
    new URLSearchParams({ v: secret }).toString().slice('v='.length),
  ];
  return secret.trim() === '' ? [] : [...new Set(forms)].filter((form) => form.trim() !== '');
}

/** A function that replaces each spelling of each secret by `***`. */
export function secretHider(secrets: Iterable<string>): (text: string) => string {
  const forms = [...new Set([...secrets].flatMap(secretForms))].sort((a, b) => b.length - a.length);
  return (text) => forms.reduce((hidden, form) => hidden.replaceAll(form, '***'), text);
}

export function hideSecrets(text: string, secrets: Iterable<string>): string {
  return secretHider(secrets)(text);
}

/**
 * For a text that goes on: a function that gives how much of it can be hidden and passed on now. The rest may be the
 * start of a secret.
 */
export function safeLengthFinder(secrets: Iterable<string>): (text: string) => number {
  const forms = [...secrets].flatMap(secretForms);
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
