import { UsageError } from '../../shared/errors/errors.ts';
import type { Connection } from '../connection.ts';

/** How an engine's users write scripts, beyond `;`, quotes and comments. psql and mysql have readers of their own. */
export interface ScriptSyntax {
  /** Text in which a delimiter means nothing, tried before the standard forms. Sticky. */
  opaque?: RegExp;
  nestedComments?: boolean;
  /** A line that sets the delimiter, which is its first group. Sticky. */
  setDelimiter?: RegExp;
  /** A line that ends a statement, such as `GO`; its first group may repeat it. Sticky. */
  endLine?: RegExp;
  /** A line for the engine's own client that changes nothing in the database. Sticky. */
  clientLine?: RegExp;
  /** Whether a `;` after this text lies inside the statement. Comments are left out, and quotes are emptied. */
  continues?(code: string): boolean;
  /** Statements that only the engine's own client can run, and what to do. */
  unsupported?: [code: RegExp, remedy: string];
  /** Whether the script has left a transaction open, where one can begin it. */
  isInTransaction?(connection: Connection): Promise<boolean>;
}

export interface ScriptStatement {
  sql: string;
  line: number;
}

const COMMENT = /--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y;
const QUOTED = /'[^']*(?:'|$)|"[^"]*(?:"|$)/y;
const WORD = /[\p{L}\p{N}_]+|[\s\S]/uy;

function matchAt(pattern: RegExp | undefined, text: string, at: number): RegExpExecArray | undefined {
  if (!pattern) return undefined;
  pattern.lastIndex = at;
  return pattern.exec(text) ?? undefined;
}

function nestedCommentAt(text: string, at: number): string | undefined {
  if (!text.startsWith('/*', at)) return undefined;
  const marks = /\/\*|\*\//g;
  marks.lastIndex = at;
  for (let depth = 0, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return text.slice(at, marks.lastIndex);
  }
  return text.slice(at);
}

/** Splits a script, with `\n` line ends, as the engine's own client would. */
export function splitScript(text: string, syntax: ScriptSyntax = {}, file?: string): ScriptStatement[] {
  const statements: ScriptStatement[] = [];
  let delimiter = ';';
  let [at, line] = [0, 1];
  let current: { start: number; line: number; code: string } | undefined;
  const advance = (piece: string) => {
    at += piece.length;
    for (let index = piece.indexOf('\n'); index >= 0; index = piece.indexOf('\n', index + 1)) line++;
  };
  const finish = (times = 1) => {
    if (current && syntax.unsupported?.[0].test(current.code)) {
      const details = { file, line: current.line, remedy: syntax.unsupported[1] };
      throw new UsageError("This statement works only in the engine's own client.", details);
    }
    for (let count = 0; current && count < times; count++)
      statements.push({ sql: text.slice(current.start, at).trim(), line: current.line });
    current = undefined;
  };

  while (at < text.length) {
    const startsLine = at === 0 || text[at - 1] === '\n';
    const end = startsLine && matchAt(syntax.endLine, text, at);
    const directive =
      startsLine && !current && (matchAt(syntax.setDelimiter, text, at) ?? matchAt(syntax.clientLine, text, at));
    if (end) {
      finish(Number(end[1] ?? 1));
      advance(end[0]);
    } else if (directive) {
      delimiter = directive[1] ?? delimiter;
      advance(directive[0]);
    } else if (text.startsWith(delimiter, at) && !(current && delimiter === ';' && syntax.continues?.(current.code))) {
      finish();
      advance(delimiter);
    } else {
      const special = matchAt(syntax.opaque, text, at);
      const standard = () => (syntax.nestedComments && nestedCommentAt(text, at)) || matchAt(COMMENT, text, at)?.[0];
      const comment = special ? undefined : standard();
      const opaque = comment ?? (special ?? matchAt(QUOTED, text, at))?.[0];
      const piece = opaque ?? matchAt(WORD, text, at)?.[0] ?? '';
      if (!comment && piece.trim() !== '') current ??= { start: at, line, code: '' };
      if (current) current.code += comment ? ' ' : opaque ? "''" : piece;
      advance(piece);
    }
  }
  finish();
  return statements;
}

/** Whether more blocks have been opened than closed, for engines whose routines are `BEGIN … END`. */
export function insideBlock(code: string): boolean {
  const words = [...code.matchAll(/\b(?:END(?:\s+(?:IF|LOOP|WHILE|FOR|REPEAT|CASE))?|BEGIN|CASE)\b/gi)].map(([word]) =>
    word.toUpperCase(),
  );
  const opened = words.filter((word) => word === 'BEGIN' || word === 'CASE').length;
  return opened > words.filter((word) => /^END(\s+CASE)?$/.test(word)).length;
}
