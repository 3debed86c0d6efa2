import { SaxesParser } from 'saxes';
import { chunksOf } from '../shared/files.ts';
import { decodeText } from '../shared/formats/text.ts';

export type Attributes = Record<string, string | undefined>;

export interface XmlListener {
  open(element: string, attributes: Attributes): void;
  text(text: string): void;
  close(element: string): void;
  /** Called after each piece of the file. */
  pause?(): Promise<void>;
}

/** Tools copy colour codes and other control characters from the tests' output. */
const TOLERATED = /disallowed character|malformed character entity|undefined entity|XML declaration must/;
const DECLARES_LATIN_1 = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252|cp1252|latin1)/i;

function decoderFor(firstChunk: Buffer) {
  const { encoding, text } = decodeText(firstChunk.subarray(0, 200));
  if (encoding.startsWith('utf-16')) return new TextDecoder(encoding);
  return new TextDecoder(DECLARES_LATIN_1.test(text) ? 'latin1' : 'utf-8');
}

/** Reads an XML file piece by piece. Throws where it is broken or cut. */
export async function streamXml(file: string, listener: XmlListener): Promise<void> {
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => listener.open(name, attributes));
  parser.on('text', (text) => listener.text(text));
  parser.on('cdata', (text) => listener.text(text));
  parser.on('closetag', ({ name }) => listener.close(name));
  parser.on('error', (error) => {
    if (!TOLERATED.test(error.message)) throw error;
  });
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const bytes of chunksOf(file)) {
    decoder ??= decoderFor(bytes);
    parser.write(decoder.decode(bytes, { stream: true }));
    await listener.pause?.();
  }
  parser.close();
}
