// saxes keeps a whole text, comment or attribute in memory until it ends, and a test's output may be of any size.
// So the parser is given an equivalent document, in which none of them is long.

import type { SaxesParser } from 'saxes';
import { MIB } from '../../shared/formats/read-text.ts';

const LONGEST_TEXT = 32 * 1024;
const LONGEST_ATTRIBUTE = MIB;
/** Of what can be neither split nor cut, such as a name, or all that follows a stray `&`. */
const LONGEST_MARKUP = 8 * MIB;

/** Each makes the parser report what it has so far, and changes nothing that a reader needs. */
const SPLIT_TEXT = '<!---->';
const SPLIT_CDATA = ']]><![CDATA[';
const SPLIT_COMMENT = ' --><!--';

/** What may be the start of an entity, of `]]>`, of `-->` or of a CRLF. No split may fall into those. */
const UNFINISHED = /(&[#\w]*|[\]\r-]+)$/;
const LONGEST_UNFINISHED = 16;

const TEXT_AND_INSTRUCTIONS = /^([^<]+|<\?.*?\?>)*/s;
const UP_TO_OPEN_QUOTE = /^([^"']+|"[^"]*"|'[^']*')*/;
const START_TAG = /^<[^!?]/;

const endsInEntity = (source: string) => source.lastIndexOf('&') > source.lastIndexOf(';');

/** Writes a document to a parser. It splits each long text, and leaves out the end of each very long attribute. */
export class XmlFeed {
  readonly #parser: SaxesParser;
  /** The end of the last chunk, which is written with the next. */
  #heldBack = '';
  /** How much has been written, and how much of that the parser has reported. */
  #written = 0;
  #reported = 0;
  /** The source between the two. It shows what the parser is in the middle of. */
  #pending = '';
  /** While the rest of an attribute is left out, the quote that will end it. */
  #skipUntil: string | undefined;

  constructor(parser: SaxesParser) {
    this.#parser = parser;
  }

  /** To be called whenever the parser reports a tag, a comment or a CDATA section. */
  markupEnded(): void {
    this.#reported = this.#parser.position;
  }

  write(chunk: string): void {
    const source = this.#heldBack + this.#withoutSkipped(chunk);
    this.#heldBack = UNFINISHED.exec(source.slice(-LONGEST_UNFINISHED))?.[0] ?? '';
    this.#send(source.slice(0, source.length - this.#heldBack.length));
    if (this.#pending.length > LONGEST_TEXT && !this.#skipUntil) this.#shortenPending();
    if (this.#pending.length > LONGEST_MARKUP) this.#parser.fail('a piece of markup does not end.');
  }

  close(): void {
    this.#send(this.#heldBack);
    this.#parser.close();
  }

  #withoutSkipped(chunk: string): string {
    if (!this.#skipUntil) return chunk;
    const end = chunk.indexOf(this.#skipUntil);
    if (end < 0) return '';
    this.#skipUntil = undefined;
    return chunk.slice(end);
  }

  #send(source: string): void {
    this.#parser.write(source);
    this.#written += source.length;
    const length = this.#written - this.#reported;
    this.#pending = length > source.length ? this.#pending + source : source.slice(source.length - length);
  }

  #shortenPending(): void {
    const openMarkup = this.#pending.replace(TEXT_AND_INSTRUCTIONS, '');
    if (openMarkup.startsWith('<![CDATA[')) this.#insert(SPLIT_CDATA);
    else if (openMarkup.startsWith('<!--')) this.#insert(SPLIT_COMMENT);
    else if (endsInEntity(this.#pending)) return;
    else if (openMarkup === '') this.#insert(SPLIT_TEXT);
    else if (START_TAG.test(openMarkup)) this.#cutLongAttribute(openMarkup);
  }

  #insert(markup: string): void {
    // An error names its place in the file, which does not have this.
    const { column } = this.#parser;
    this.#send(markup);
    this.#parser.column = column;
  }

  #cutLongAttribute(tag: string): void {
    const openValue = tag.replace(UP_TO_OPEN_QUOTE, '');
    if (openValue.length <= LONGEST_ATTRIBUTE) return;
    this.#skipUntil = openValue[0];
    this.#heldBack = '';
  }
}
