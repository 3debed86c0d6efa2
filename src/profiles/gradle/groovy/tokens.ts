import { UsageError } from '../../../shared/errors/errors.ts';

type Bracket = '(' | '[' | '{';

/** A token, or a pair of brackets with the tokens between them. */
export type Token = { line: number } & (
  | { kind: 'word' | 'number' | 'operator' | 'newline'; text: string }
  /** A part that is not text is an interpolated expression. */
  | { kind: 'string'; parts: (string | Token[])[] }
  | { kind: Bracket; tokens: Token[] }
);

export const MAX_NESTING = 64;

const CLOSERS = { '(': ')', '[': ']', '{': '}' };
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', s: ' ', '\n': '' };
const SKIPPED = /(?:[^\S\n]|\\\n)+|\/\/[^\n]*|^#![^\n]*/y;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const OPERATOR = /\?:|\?\.|->|<<|\+\+|--|&&|\|\||==~|=~|[=!<>+*/%&|^?-]=|[\s\S]/y;
const INTERPOLATED_PATH = /[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*/uy;

/** A slash starts a string where an operand is due, and divides anywhere else. */
function operandIsDue(previous: Token | undefined): boolean {
  if (!previous || previous.kind === 'newline') return true;
  if (previous.kind === 'word') return ['return', 'case', 'in', 'assert'].includes(previous.text);
  return previous.kind === 'operator' && previous.text !== '++' && previous.text !== '--';
}

class Tokenizer {
  #at = 0;
  #line = 1;
  #depth = 0;
  readonly #text: string;
  readonly #file: string;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
  }

  /** The tokens up to the bracket that closes `opener`, or up to the end of the text. */
  sequence(opener?: Bracket): Token[] {
    const opened = this.#line;
    if (++this.#depth > MAX_NESTING) this.#fail(`Brackets are nested more than ${MAX_NESTING} deep.`);
    const keepsLineEnds = opener === undefined || opener === '{';
    const tokens: Token[] = [];
    while (this.#at < this.#text.length) {
      if (opener && this.#take(CLOSERS[opener])) {
        this.#depth--;
        return tokens;
      }
      const token = this.#token(tokens.at(-1));
      if (token && (token.kind !== 'newline' || keepsLineEnds)) tokens.push(token);
    }
    if (opener) this.#fail(`This "${opener}" is never closed.`, opened);
    return tokens;
  }

  #token(previous: Token | undefined): Token | undefined {
    const line = this.#line;
    if (this.#match(SKIPPED)) return undefined;
    if (this.#take('/*')) {
      const end = this.#text.indexOf('*/', this.#at);
      if (end < 0) this.#fail('This comment is never closed.');
      this.#advance(end + 2 - this.#at);
      return undefined;
    }
    if (this.#take('\n')) return { kind: 'newline', text: '\n', line };
    for (const quote of ["'''", '"""', "'", '"']) if (this.#take(quote)) return this.#string(quote);
    if (this.#take('$/')) return this.#string('/$');
    if (operandIsDue(previous) && this.#take('/')) return this.#string('/');
    for (const kind of ['(', '[', '{'] as const)
      if (this.#take(kind)) return { kind, tokens: this.sequence(kind), line };
    const word = this.#match(WORD);
    if (word) return { kind: 'word', text: word, line };
    const number = this.#match(NUMBER);
    if (number) return { kind: 'number', text: number, line };
    const text = this.#match(OPERATOR) ?? '';
    if (')]}'.includes(text)) this.#fail(`This "${text}" closes nothing that is open.`);
    if ('‘’“”'.includes(text)) this.#fail(`${text} is a typographic quote; Groovy needs ' or ".`);
    return { kind: 'operator', text, line };
  }

  #string(closer: string): Token {
    const line = this.#line;
    const parts: (string | Token[])[] = [];
    const isOneLine = closer === '"' || closer === "'";
    const interpolates = !closer.startsWith("'");
    let text = '';
    while (!this.#take(closer)) {
      const character = this.#text[this.#at];
      if (character === undefined || (character === '\n' && isOneLine)) {
        this.#fail('This string is never closed.', line);
      }
      this.#advance(1);
      const expression = character === '$' && interpolates ? this.#interpolation() : undefined;
      if (expression) {
        parts.push(text, expression);
        text = '';
      } else if (character === '\\') text += this.#escape(closer);
      else if (character === '$' && closer === '/$') text += this.#match(/[$/]/y) ?? '$';
      else text += character;
    }
    return { kind: 'string', parts: [...parts, text], line };
  }

  #interpolation(): Token[] | undefined {
    if (this.#take('{')) return this.sequence('{');
    const line = this.#line;
    return this.#match(INTERPOLATED_PATH)
      ?.split(/(\.)/)
      .map((text) => ({ kind: text === '.' ? 'operator' : 'word', text, line }));
  }

  #escape(closer: string): string {
    if (closer === '/$') return '\\';
    if (closer === '/') return this.#take('/') ? '/' : '\\';
    const unicode = this.#match(/u[\da-fA-F]{4}/y);
    if (unicode) return String.fromCharCode(Number.parseInt(unicode.slice(1), 16));
    const octal = this.#match(/[0-3][0-7]{2}|[0-7]{1,2}/y);
    if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
    const character = this.#match(/[\s\S]/y) ?? '';
    if (`\\'"$`.includes(character)) return character;
    return ESCAPES[character] ?? `\\${character}`;
  }

  #advance(count: number): void {
    const end = this.#at + count;
    for (; this.#at < end; this.#at++) {
      if (this.#text[this.#at] === '\n') this.#line++;
    }
  }

  #take(text: string): boolean {
    const found = this.#text.startsWith(text, this.#at);
    if (found) this.#advance(text.length);
    return found;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    if (found) this.#advance(found.length);
    return found;
  }

  #fail(message: string, line = this.#line): never {
    throw new UsageError(message, { file: this.#file, line, remedy: 'Correct the Groovy syntax.' });
  }
}

/** Groovy source, with `\n` line ends, as a tree of tokens. Comments are dropped. */
export function tokenize(text: string, file: string): Token[] {
  return new Tokenizer(text, file).sequence();
}

/** The text of a word, number or operator, and `''` for any other token. */
export function spelling(token: Token | undefined): string {
  return token && 'text' in token ? token.text : '';
}

/** `tokens` and each list of tokens nested in them. */
export function* sequences(tokens: Token[]): Generator<Token[]> {
  yield tokens;
  for (const token of tokens) if ('tokens' in token) yield* sequences(token.tokens);
}

/** The first word at any depth that is one of `words`. */
export function findWord(tokens: Token[], words: readonly string[]): Token | undefined {
  for (const sequence of sequences(tokens)) {
    const found = sequence.find((token) => token.kind === 'word' && words.includes(token.text));
    if (found) return found;
  }
  return undefined;
}

/** The runs of tokens between the separators. Empty runs are dropped. */
export function splitAt(tokens: Token[], separator: string): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (spelling(token) === separator) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs.filter((run) => run.length > 0);
}
