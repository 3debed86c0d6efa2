import { SaxesParser } from 'saxes';
import { chunksOf } from '../../shared/files/fs.ts';
import { decodeText } from '../../shared/formats/text.ts';
import { XmlFeed } from './xml-feed.ts';

export type Attributes = Record<string, string | undefined>;

export interface XmlListener {
  open(element: string, attributes: Attributes): void;
  /** A long text comes in parts. */
  text(text: string): void;
  close(element: string): void;
  comment?(text: string): void;
  /** Called after each piece of the file. */
  pause?(): Promise<void>;
}

/** Tools copy colour codes and other control characters from the tests' output. */
const TOLERATED = /disallowed character|malformed character entity|undefined entity|XML declaration must/;
const DECLARES_LATIN_1 = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252|cp1252|latin1)/i;
const CHUNK_SIZE = 64 * 1024;

function decoderFor(firstChunk: Buffer) {
  const { encoding, text } = decodeText(firstChunk.subarray(0, 200));
  if (encoding.startsWith('utf-16')) return new TextDecoder(encoding);
  return new TextDecoder(DECLARES_LATIN_1.test(text) ? 'latin1' : 'utf-8');
}

function feedFor(listener: XmlListener): XmlFeed {
  const parser = new SaxesParser();
  const feed = new XmlFeed(parser);
  // Measure before adding a handler: with ten, V8 stores the parser's fields in a way that makes it six times slower.
  parser.on('text', (text) => listener.text(text));
  parser.on('opentag', ({ name, attributes }) => {
    feed.markupEnded();
    listener.open(name, attributes);
  });
  parser.on('closetag', ({ name }) => {
    feed.markupEnded();
    listener.close(name);
  });
  parser.on('cdata', (text) => {
    feed.markupEnded();
    listener.text(text);
  });
  parser.on('comment', (text) => {
    feed.markupEnded();
    listener.comment?.(text);
  });
  parser.on('error', (error) => {
    if (!TOLERATED.test(error.message)) throw error;
  });
  return feed;
}

/** Reads an XML file piece by piece, in memory that does not grow with its texts. Throws where it is broken or cut. */
export async function streamXml(file: string, listener: XmlListener): Promise<void> {
  const feed = feedFor(listener);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const bytes of chunksOf(file, CHUNK_SIZE)) {
    decoder ??= decoderFor(bytes);
    feed.write(decoder.decode(bytes, { stream: true }));
    await listener.pause?.();
  }
  feed.close();
}
