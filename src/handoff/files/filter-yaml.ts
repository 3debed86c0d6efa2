import { parseAllDocuments, visit } from 'yaml';

/** Text that any YAML reader, old or new, takes for just what it says. */
function staysPlain(value: string): boolean {
  if (/^(true|false|0|[1-9]\d{0,14})$/.test(value)) return true;
  return /^[A-Za-z/][\w./:@=;?&+-]*$/.test(value) && !/:$|^(y|n|yes|no|on|off|null|true|false)$/i.test(value);
}

export function jsonString(value: string): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * YAML's escapes depend on where a token stands, and `@key@` is not valid everywhere. So each token becomes a plain
 * word, the text is parsed, and each scalar with such a word is written again.
 */
export function filterYaml(
  text: string,
  replaceTokens: (replace: (value: string, token: string) => string) => string,
): string {
  let mark = 'dbMatrixToken';
  while (text.includes(mark)) mark += 'X';
  const found: { value: string; token: string }[] = [];
  const marked = replaceTokens((value, token) => `${mark}${found.push({ value, token }) - 1}_`);
  const fill = (part: string, pick: (each: (typeof found)[number]) => string) =>
    part.replace(new RegExp(`${mark}(\\d+)_`, 'g'), (word, index) => {
      const each = found[Number(index)];
      return each ? pick(each) : word;
    });

  let [result, from] = ['', 0];
  for (const document of parseAllDocuments(marked, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' })) {
    visit(document, {
      Scalar(_, { value, range, type }) {
        if (!range || !String(value).includes(mark)) return;
        const filled = fill(String(value), (each) => each.value);
        const written = type === 'PLAIN' && staysPlain(filled) ? filled : jsonString(filled);
        result +=
          fill(marked.slice(from, range[0]), ({ token }) => token) +
          written +
          (/(\r\n|\n)$/.exec(marked.slice(range[0], range[1]))?.[0] ?? '');
        from = range[1];
      },
    });
  }
  return result + fill(marked.slice(from), ({ token }) => token);
}
