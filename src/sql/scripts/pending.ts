import { MIB } from '../../shared/formats/read-text.ts';
import type { Bytes } from '../connection.ts';
import { LONGEST_PIECE } from './file.ts';
import { type Place, refusal, type Statement } from './steps.ts';

/** Not `\s`, which also matches the byte A0, a part of many UTF-8 characters. */
const LEADING_SPACE = /^[ \t\r\n\f\v]+/;

/** The statement that a scanner is in the middle of. Space and comments before it are no part of it. */
export class PendingStatement {
  /** A `CREATE` statement without its comments and quoted parts. Empty for any other, which may be megabytes of rows. */
  outline = '';
  /** Outside the heap: a statement kept as thousands of strings makes V8 grow its young generation to 128 MB. */
  #buffer = Buffer.allocUnsafe(64 * 1024);
  #length = 0;
  #place: Place | undefined;
  #isCreate = false;

  get isEmpty(): boolean {
    return !this.#place;
  }

  /** It has begun, and needs no outline. */
  get isPlain(): boolean {
    return !!this.#place && !this.#isCreate;
  }

  addCode(bytes: Bytes, place: Place): void {
    const code = this.#place ? bytes : bytes.replace(LEADING_SPACE, '');
    if (code === '') return;
    if (!this.#place) this.#isCreate = /^create/i.test(code);
    this.#add(code, place);
    if (this.#isCreate) this.outline += code;
  }

  addQuoted(bytes: Bytes, place: Place): void {
    this.#add(bytes, place);
    if (this.#isCreate) this.outline += ' ';
  }

  addComment(bytes: Bytes): void {
    if (this.#place) this.addQuoted(bytes, this.#place);
  }

  /** Gives the statement, if there is one, and begins the next. */
  finish(): Statement[] {
    const sql = this.#buffer.toString('latin1', 0, this.#length);
    const finished: Statement[] = this.#place ? [{ kind: 'statement', sql, ...this.#place }] : [];
    this.#length = 0;
    this.outline = '';
    this.#place = undefined;
    this.#isCreate = false;
    return finished;
  }

  #add(bytes: Bytes, place: Place): void {
    this.#place ??= place;
    const length = this.#length + bytes.length;
    if (length > LONGEST_PIECE) {
      throw refusal(`A statement is over the limit of ${LONGEST_PIECE / MIB} MiB.`, this.#place);
    }
    if (length > this.#buffer.length) this.#buffer = Buffer.concat([this.#buffer], 2 * length);
    this.#length += this.#buffer.write(bytes, this.#length, 'latin1');
  }
}
