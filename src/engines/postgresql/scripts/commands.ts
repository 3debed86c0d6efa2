import type { Bytes } from '../../../sql/connection.ts';
import { literal } from '../../../sql/quoting.ts';
import { type Connect, type Place, refusal, type Statement, type Step, textOf } from '../../../sql/scripts/steps.ts';

/** These change only what psql prints, or what it allows. */
const WITHOUT_EFFECT = /^(restrict|unrestrict|q?echo|warn|pset|timing|conninfo|list|[atxl]|d[a-zA-Z+]*)$/;
const PRINTING_VARIABLES = /^(ON_ERROR_STOP|ECHO|ECHO_HIDDEN|QUIET|VERBOSITY|SHOW_CONTEXT)$/;
const ARGUMENT = /(?:'(?:[^']|'')*'|"(?:[^"]|"")*"|[^ \t'"])+/g;
const COPY_FROM = /^(.+?)[ \t]+from[ \t]+('(?:[^']|'')*'|[^ \t;]+)(.*)$/is;

function unquoted(argument: string): string {
  return argument.replace(/'((?:[^']|'')*)'|"((?:[^"]|"")*)"/g, (_, single?: string, double = '') =>
    single === undefined ? double.replaceAll('""', '"') : single.replaceAll("''", "'"),
  );
}

function argumentsOf(rest: Bytes): string[] {
  return (textOf(rest).replace(/;+$/, '').match(ARGUMENT) ?? []).map(unquoted);
}

/** `\connect DATABASE ROLE`, or pg_dump's `\connect -reuse-previous=on "dbname='a name'"`. */
function connect(rest: Bytes, place: Place): Connect {
  const words = argumentsOf(rest).filter((word) => !word.startsWith('-reuse-previous'));
  const [database, role, ...server] = words.map((word) => (word === '-' ? undefined : word));
  const named = /^dbname=(?:'((?:[^'\\]|\\.)*)'|(\S+))$/s.exec(database ?? '');
  if (server.some(Boolean) || (!named && /=|^postgres(ql)?:\/\//.test(database ?? ''))) {
    throw refusal('"\\connect" can name only a database and a role.', place, 'Take the host and port out.');
  }
  return { kind: 'connect', database: named?.[1]?.replace(/\\(.)/gs, '$1') ?? named?.[2] ?? database, role, ...place };
}

function copy(rest: Bytes, place: Place): Statement {
  const [, table, source = '', options] = COPY_FROM.exec(rest) ?? [];
  if (!table || table.startsWith('(') || /^(program|pstdin)$/i.test(source)) {
    throw refusal('"\\copy" can only read rows from a file, or from the script itself.', place);
  }
  const rowsFile = /^stdin$/i.test(source) ? undefined : unquoted(textOf(source));
  return { kind: 'statement', sql: `COPY ${table} FROM STDIN${options}`, rowsFile, ...place };
}

/** What one of psql's backslash commands does. `rest` is what follows its name on the line. */
export function readCommand(name: string, rest: Bytes, place: Place): Step | undefined {
  const [first = ''] = argumentsOf(rest);
  switch (name) {
    case 'c':
    case 'connect':
      return connect(rest, place);
    case 'i':
    case 'include':
      return { kind: 'include', name: first, ...place };
    case 'ir':
    case 'include_relative':
      return { kind: 'include', name: first, isBesideScript: true, ...place };
    case 'copy':
      return copy(rest, place);
    case 'encoding':
      return first ? { kind: 'statement', sql: `SET client_encoding = ${literal(first)}`, ...place } : undefined;
    case 'q':
    case 'quit':
      return { kind: 'quit' };
  }
  const setsPrinting = /^(un)?set$/.test(name) && PRINTING_VARIABLES.test(first);
  if (setsPrinting || WITHOUT_EFFECT.test(name)) return undefined;
  throw refusal(`"\\${textOf(name)}" works only in psql itself.`, place);
}
