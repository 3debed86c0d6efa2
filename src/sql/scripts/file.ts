import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { createGunzip } from 'node:zlib';
import { messageOf, UsageError } from '../../shared/errors/errors.ts';
import { MIB } from '../../shared/formats/read-text.ts';
import { encodingOf } from '../../shared/formats/text.ts';
import type { Bytes } from '../connection.ts';
import { upwardsOnly } from './migration.ts';
import { bytesOf, refusal } from './steps.ts';

/** The most that is held in memory: a line, a statement, or a whole script for a JDBC driver. */
export const LONGEST_PIECE = 64 * MIB;
/** Below the size at which V8 leaves a string to its slow collector. */
const CHUNK_SIZE = 96 * 1024;
const CHUNKS_OF_LARGE_FILE = 64;
const UTF8_MARK = /^\xef\xbb\xbf/;

/** The file's content, unpacked if its name ends in `.gz`. */
export async function* readChunks(file: string): AsyncGenerator<Buffer> {
  const packed = createReadStream(file, { highWaterMark: CHUNK_SIZE });
  try {
    yield* /\.gz$/i.test(file) ? pipeline(packed, createGunzip({ chunkSize: CHUNK_SIZE }), () => {}) : packed;
  } catch (error) {
    throw new UsageError(`The file cannot be read: ${messageOf(error)}.`, { file, remedy: 'Correct or remove it.' });
  }
}

/** UTF-16 becomes UTF-8, and a byte-order mark goes. Any other byte stays as it is. */
function decoderFor(first: Buffer): (chunk: Buffer) => Bytes {
  const encoding = encodingOf(first);
  if (!encoding.startsWith('utf-16')) {
    return (chunk) => (chunk === first ? chunk.toString('latin1').replace(UTF8_MARK, '') : chunk.toString('latin1'));
  }
  const decoder = new TextDecoder(encoding);
  return (chunk) => bytesOf(decoder.decode(chunk, { stream: true }));
}

/** Fed a long stream of statements, V8 would grow the space for new objects by over 100 MB, and be no faster for it. */
function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
}

/** The file as an editor would show it, but with its bytes unchanged. */
export async function* readBytes(file: string): AsyncGenerator<Bytes> {
  let decode: ((chunk: Buffer) => Bytes) | undefined;
  let endsLinesWithCr: boolean | undefined;
  let chunks = 0;
  for await (const chunk of readChunks(file)) {
    if (++chunks === CHUNKS_OF_LARGE_FILE) keepHeapSmall();
    decode ??= decoderFor(chunk);
    const bytes = decode(chunk);
    // The clients would take such a file for one line, and its first comment for all of it.
    endsLinesWithCr ??= bytes.includes(';\r') && !bytes.includes('\n');
    yield endsLinesWithCr ? bytes.replaceAll('\r', '\n') : bytes;
  }
}

function countLines(bytes: Bytes): number {
  let count = 0;
  for (let at = bytes.indexOf('\n'); at >= 0; at = bytes.indexOf('\n', at + 1)) count++;
  return count;
}

/** A script, line by line. Only a part of it is in memory at any time. */
export class ScriptLines {
  /** Of the line that was read last. */
  number = 0;
  readonly file: string;
  readonly #chunks: AsyncGenerator<Bytes>;
  readonly #upwardsOnly = upwardsOnly();
  /** Whole lines that are yet to be read, and after them the start of one more. */
  #lines = '';
  #partialLine = '';

  constructor(file: string) {
    this.file = file;
    this.#chunks = readBytes(file);
  }

  /** False at the end of the file. */
  async #fill(): Promise<boolean> {
    while (this.#lines === '') {
      const { done, value: chunk } = await this.#chunks.next();
      if (done) {
        [this.#lines, this.#partialLine] = [this.#partialLine, ''];
        return this.#lines !== '';
      }
      const end = chunk.lastIndexOf('\n') + 1;
      if (end > 0) [this.#lines, this.#partialLine] = [this.#partialLine + chunk.slice(0, end), chunk.slice(end)];
      else this.#partialLine += chunk;
      if (this.#partialLine.length > LONGEST_PIECE) {
        throw refusal(`A line is over the limit of ${LONGEST_PIECE / MIB} MiB.`, { ...this, line: this.number + 1 });
      }
    }
    return true;
  }

  #take(length: number): Bytes {
    const taken = this.#lines.slice(0, length);
    this.#lines = this.#lines.slice(length);
    return taken;
  }

  /** The next line, with its line end. */
  async next(): Promise<Bytes | undefined> {
    if (this.#lines === '' && !(await this.#fill())) return undefined;
    this.number++;
    return this.#upwardsOnly(this.#take(this.#lines.indexOf('\n') + 1 || this.#lines.length));
  }

  /** The lines before the one that `last` matches, many at a time. That line is dropped. */
  async *until(last: RegExp): AsyncGenerator<Bytes> {
    while (await this.#fill()) {
      const end = last.exec(this.#lines)?.index;
      const block = this.#take(end ?? this.#lines.length);
      this.number += countLines(block);
      if (block) yield block;
      if (end !== undefined) return void (await this.next());
    }
  }

  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }
}
