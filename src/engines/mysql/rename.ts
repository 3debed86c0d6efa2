// A definition may name its own database, as in `app.t`. In a copy it must name the copy.

import { mysqlName } from './family.ts';

const NAME = '`(?:[^`]|``)*`|[\\p{L}\\p{N}_$]+';
const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const COMMENT = String.raw`/\*(?!M?!).*?\*/|(?:#|--\s)[^\n]*`;
/** A string, a comment, or a name with all that follows it after dots. */
const TOKEN = new RegExp(
  String.raw`(${STRING})|${COMMENT}|(${NAME})(?:\s*\.\s*(${NAME})(?:\s*\.\s*(?:${NAME}))?)?`,
  'gsu',
);

function unquoted(name: string): string {
  return (name.startsWith('`') ? name.slice(1, -1).replaceAll('``', '`') : name).toLowerCase();
}

export interface Source {
  name: string;
  /** The names of all that it holds, in lower case. They tell the database `app` from a table or alias `app`. */
  objects: Set<string>;
}

export function withDatabaseRenamed(sql: string, source: Source, target: string): string {
  return sql.replace(TOKEN, (token, _, first = '', second = '') => {
    const namesSource = unquoted(first) === source.name.toLowerCase() && source.objects.has(unquoted(second));
    return namesSource ? mysqlName(target) + token.slice(first.length) : token;
  });
}

/** Whether a string does so, which may be SQL that is prepared, or only text. */
export function namesDatabaseInString(sql: string, source: Source): boolean {
  const strings = [...sql.matchAll(TOKEN)].flatMap(([, string]) => string?.slice(1, -1) ?? []);
  return strings.some((text) => withDatabaseRenamed(text, source, '') !== text);
}
