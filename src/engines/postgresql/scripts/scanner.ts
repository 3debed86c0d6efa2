import type { Bytes } from '../../../sql/connection.ts';
import { PendingStatement } from '../../../sql/scripts/pending.ts';
import { insideBlock } from '../../../sql/scripts/split.ts';
import { type Place, type ReadingState, refusal, type Statement, type Step } from '../../../sql/scripts/steps.ts';
import { readCommand } from './commands.ts';

/** Gives the place after the end of a quote or comment, or -1 if it goes on in the next line. */
type EndFinder = (line: Bytes, from: number) => number;

const MARK = /['"();\\]|--|\/\*|(?<![\w$\x80-\xff])\$(?:[A-Za-z_\x80-\xff][\w\x80-\xff]*)?\$/g;
const ESCAPE_PREFIX = /(?<![\w$\x80-\xff])[eE]$/;
const COMMAND = /^\\([^ \t\r\n\\]*)[ \t]*(.*?)[ \t\r\n]*$/s;
const COPY_FROM_SCRIPT = /^COPY\b.*\bFROM\s+STDIN\b/is;

function endAt(closer: string): EndFinder {
  return (line, from) => {
    const at = line.indexOf(closer, from);
    return at < 0 ? at : at + closer.length;
  };
}

function endOfEscapeString(line: Bytes, from: number): number {
  for (let at = from; at < line.length; at++) {
    if (line[at] === '\\' || line.startsWith("''", at)) at++;
    else if (line[at] === "'") return at + 1;
  }
  return -1;
}

function endOfNestedComment(): EndFinder {
  const marks = /\/\*|\*\//g;
  let depth = 1;
  return (line, from) => {
    marks.lastIndex = from;
    for (let mark = marks.exec(line); mark; mark = marks.exec(line)) {
      depth += mark[0] === '/*' ? 1 : -1;
      if (depth === 0) return marks.lastIndex;
    }
    return -1;
  };
}

export function takesRowsFromScript({ sql, rowsFile }: Statement): boolean {
  return !rowsFile && /^COPY\b/i.test(sql) && COPY_FROM_SCRIPT.test(sql.replace(/'[^']*'|"[^"]*"/g, ' '));
}

/** Finds the statements and commands in the lines of one file, as psql does. */
export class PsqlScanner {
  readonly #state: ReadingState;
  readonly #pending = new PendingStatement();
  #open: { findEnd: EndFinder; isComment: boolean; place: Place } | undefined;
  #parentheses = 0;
  /** As it was when the line began, which is when psql looks. */
  #backslashEscapes = false;

  constructor(state: ReadingState) {
    this.#state = state;
  }

  *scan(line: Bytes, place: Place): Generator<Step> {
    if (line.includes('\0')) throw refusal('The file holds binary data.', place, 'Save it as UTF-8 text.');
    this.#backslashEscapes = this.#state.backslashEscapes;
    let at = this.#readOpenPart(line, 0, place);
    while (at < line.length) {
      MARK.lastIndex = at;
      const { 0: mark = '', index = line.length } = MARK.exec(line) ?? {};
      const before = line.slice(at, index);
      this.#pending.addCode(before, place);
      at = index + mark.length;

      if (mark === '\\') return yield* this.#command(line.slice(index), place);
      if (mark === ';' && !this.#isInsideStatement()) yield* this.#pending.finish();
      else if (mark === '--') at = this.#readLineComment(line, index);
      else if (/^['"$/]/.test(mark)) at = this.#enter(mark, before, line, at, place);
      else this.#readPunctuation(mark, place);
    }
  }

  *finish(): Generator<Step> {
    if (this.#open) throw refusal('A quote or comment is never closed.', this.#open.place, 'Correct the script.');
    yield* this.#pending.finish();
  }

  #isInsideStatement(): boolean {
    const { outline } = this.#pending;
    return this.#parentheses > 0 || (/\bBEGIN\s+ATOMIC\b/i.test(outline) && insideBlock(outline));
  }

  #readPunctuation(mark: string, place: Place): void {
    if (mark === '(') this.#parentheses++;
    if (mark === ')' && this.#parentheses > 0) this.#parentheses--;
    this.#pending.addCode(mark, place);
  }

  #readLineComment(line: Bytes, from: number): number {
    const [comment = ''] = /^[^\r\n]*/.exec(line.slice(from)) ?? [];
    this.#pending.addComment(comment);
    return from + comment.length;
  }

  #enter(mark: string, before: Bytes, line: Bytes, from: number, place: Place): number {
    const isComment = mark === '/*';
    const hasEscapes = mark === "'" && (this.#backslashEscapes || ESCAPE_PREFIX.test(before));
    let findEnd = hasEscapes ? endOfEscapeString : endAt(mark);
    if (isComment) findEnd = endOfNestedComment();
    this.#open = { findEnd, isComment, place };
    if (isComment) this.#pending.addComment(mark);
    else this.#pending.addQuoted(mark, place);
    return this.#readOpenPart(line, from, place);
  }

  /** Reads on to the end of the quote or comment that is open, if one is. */
  #readOpenPart(line: Bytes, from: number, place: Place): number {
    if (!this.#open) return from;
    const end = this.#open.findEnd(line, from);
    const part = line.slice(from, end < 0 ? undefined : end);
    if (this.#open.isComment) this.#pending.addComment(part);
    else this.#pending.addQuoted(part, place);
    if (end >= 0) this.#open = undefined;
    return from + part.length;
  }

  *#command(text: Bytes, place: Place): Generator<Step> {
    const [, name = '', rest = ''] = COMMAND.exec(text) ?? [];
    const sendsStatement = /^(gx?|gexec);?$/.test(name) && /^(;|--.*)?$/.test(rest);
    if (sendsStatement) {
      for (const statement of this.#pending.finish()) yield { ...statement, runsResult: name.startsWith('gexec') };
      return;
    }
    const step = readCommand(name, rest, place);
    if (step) yield step;
  }
}
