import type { Bytes } from '../../../sql/connection.ts';
import { PendingStatement } from '../../../sql/scripts/pending.ts';
import { insideBlock } from '../../../sql/scripts/split.ts';
import { type Place, type ReadingState, refusal, type Step, textOf } from '../../../sql/scripts/steps.ts';
import { COMMAND_LETTERS, namedCommand, runCommand, takesArgument } from './commands.ts';

const BACKSLASH = 0x5c;
/** `/*!`, `/*M!` and `/*+` begin text for the server, not comments. */
const MARKS = String.raw`['"\x60\\#]|--(?=[ \t\r\f\v]|$)|/\*(?!M?!|\+)`;
const ROUTINE = /^CREATE\b[^(]*\b(PROCEDURE|FUNCTION|TRIGGER|EVENT)\b/i;
const NEEDS_DELIMITER =
  'A ";" inside BEGIN … END ends the statement. Put "DELIMITER //" before it, and "//" and "DELIMITER ;" after it.';

/** Finds the statements and commands in the lines of one file, as the mysql and mariadb clients do. */
export class MysqlScanner {
  readonly #state: ReadingState;
  readonly #pending = new PendingStatement();
  #open: { mark: string; place: Place } | undefined;
  #marks = { delimiter: '', pattern: /$/g };

  constructor(state: ReadingState) {
    this.#state = state;
  }

  /** `line` is without its line end. The clients put `\n` in its place, also for `\r\n` inside a string. */
  *scan(line: Bytes, place: Place): Generator<Step> {
    if (!this.#open && this.#pending.isEmpty) {
      if (line.startsWith('--')) return;
      const command = namedCommand(line);
      const isWholeLine = command?.name === 'delimiter' || !line.includes(this.#state.delimiter);
      if (command && isWholeLine) return yield* runCommand(command, this.#state, place);
    }
    let at = this.#open ? this.#readOpenPart(line, 0, 0, place) : 0;
    while (at < line.length) at = yield* this.#readToNextMark(line, at, place);
    if (this.#open?.mark !== '/*' || this.#state.keepsComments) this.#pending.addComment('\n');
  }

  *finish(): Generator<Step> {
    if (this.#open) throw refusal('A quote or comment is never closed.', this.#open.place, 'Correct the script.');
    yield* this.#endStatement();
  }

  #findMark(line: Bytes, from: number): RegExpExecArray | null {
    const { delimiter } = this.#state;
    if (this.#marks.delimiter !== delimiter) {
      this.#marks = { delimiter, pattern: new RegExp(`${delimiter.replace(/\W/g, '\\$&')}|${MARKS}`, 'g') };
    }
    this.#marks.pattern.lastIndex = from;
    return this.#marks.pattern.exec(line);
  }

  /** Most of a dump is rows, whose strings need not be taken apart. */
  #findMarkAfterValues(line: Bytes, from: number): RegExpExecArray | null {
    let found = this.#findMark(line, from);
    while (found?.[0] === "'" && this.#pending.isPlain) {
      const end = this.#endOfQuote("'", line, found.index + 1);
      if (end === undefined) break;
      found = this.#findMark(line, end);
    }
    return found;
  }

  *#readToNextMark(line: Bytes, from: number, place: Place): Generator<Step, number> {
    const { 0: mark = '', index = line.length } = this.#findMarkAfterValues(line, from) ?? {};
    this.#pending.addCode(line.slice(from, index), place);
    const after = index + mark.length;
    if (mark === '') return after;
    if (mark === this.#state.delimiter) {
      yield* this.#endStatement();
      return after;
    }
    if (mark === '\\') return yield* this.#readBackslash(line, after, place);
    if (mark === '#' || mark === '--') {
      if (this.#state.keepsComments) this.#pending.addComment(line.slice(index));
      return line.length;
    }
    this.#open = { mark, place };
    return this.#readOpenPart(line, index, after, place);
  }

  /** Reads on to the end of the open quote or comment. Its text in this line begins at `start`. */
  #readOpenPart(line: Bytes, start: number, from: number, place: Place): number {
    const mark = this.#open?.mark ?? '';
    const end = mark === '/*' ? endOfComment(line, from) : this.#endOfQuote(mark, line, from);
    const part = line.slice(start, end);
    if (end !== undefined) this.#open = undefined;

    if (mark !== '/*') this.#pending.addQuoted(part, place);
    else if (this.#state.keepsComments) this.#pending.addComment(part);
    else if (end !== undefined && /^[^ \t\r\f\v]/.test(line.slice(end))) this.#pending.addComment(' ');
    return start + part.length;
  }

  #endOfQuote(quote: string, line: Bytes, from: number): number | undefined {
    const hasEscapes = quote !== '`' && this.#state.backslashEscapes;
    for (let at = line.indexOf(quote, from); at >= 0; at = line.indexOf(quote, at + 1)) {
      let backslashes = 0;
      while (hasEscapes && line.charCodeAt(at - 1 - backslashes) === BACKSLASH) backslashes++;
      if (backslashes % 2 === 0) return at + 1;
    }
    return undefined;
  }

  *#readBackslash(line: Bytes, at: number, place: Place): Generator<Step, number> {
    const letter = line[at] ?? '';
    const name = COMMAND_LETTERS[letter];
    if (letter === 'N') this.#pending.addCode('\\N', place);
    else if (letter === 'g' || letter === 'G') yield* this.#endStatement();
    else if (name) {
      const argument = takesArgument(name) ? this.#argumentOf(name, line.slice(at + 1)) : '';
      yield* runCommand({ name, rest: argument.replace(/^[ \t]+|[ \t]+$/g, '') }, this.#state, place);
      return at + 1 + argument.length;
    } else if (letter)
      throw refusal(`"\\${textOf(letter)}" is no command of the mysql client.`, place, 'Correct the script.');
    return at + 1;
  }

  #argumentOf(name: string, rest: Bytes): Bytes {
    if (name === 'delimiter') return rest;
    const [beforeDelimiter = ''] = rest.split(this.#state.delimiter, 1);
    return beforeDelimiter.replace(/\*\/.*/s, '');
  }

  *#endStatement(): Generator<Step> {
    const { outline } = this.#pending;
    const isCutShort = this.#state.delimiter === ';' && ROUTINE.test(outline) && insideBlock(outline);
    for (const statement of this.#pending.finish()) {
      const { file, line, sql } = statement;
      const command = namedCommand(sql);
      if (command) yield* runCommand(command, this.#state, { file, line });
      else yield isCutShort ? { ...statement, hint: NEEDS_DELIMITER } : statement;
    }
  }
}

function endOfComment(line: Bytes, from: number): number | undefined {
  const at = line.indexOf('*/', from);
  return at < 0 ? undefined : at + 2;
}
