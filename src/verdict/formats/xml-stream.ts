import { SaxesParser } from 'saxes';
import { chunksOf } from '../../shared/files/fs.ts';
import { MIB } from '../../shared/formats/read-text.ts';
import { decodeText } from '../../shared/formats/text.ts';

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

function decoderFor(firstChunk: Buffer) {
  const { encoding, text } = decodeText(firstChunk.subarray(0, 200));
  if (encoding.startsWith('utf-16')) return new TextDecoder(encoding);
  return new TextDecoder(DECLARES_LATIN_1.test(text) ? 'latin1' : 'utf-8');
}

/** The fields in which saxes gathers a whole text. It has no way to ask for the part so far. */
interface Gathering {
  text: string;
  state: number;
  entityReturnState?: number;
}

const STATE = { text: 13, entity: 14, cdata: [20, 21, 22] };
const LONGEST_VALUE = MIB;
const CHUNK_SIZE = 64 * 1024;

/** Keeps the parser from holding a test's whole output. Text is handed over; an endless attribute or comment is cut. */
function drain(parser: SaxesParser, listener: XmlListener): void {
  const gathering = parser as unknown as Gathering;
  const state = gathering.state === STATE.entity ? gathering.entityReturnState : gathering.state;
  if (state === STATE.text || STATE.cdata.includes(gathering.state)) {
    listener.text(gathering.text);
    gathering.text = '';
  } else if (gathering.text.length > 2 * LONGEST_VALUE) {
    gathering.text = gathering.text.slice(0, LONGEST_VALUE);
  }
}

/** Reads an XML file piece by piece, in memory that does not grow with its texts. Throws where it is broken or cut. */
export async function streamXml(file: string, listener: XmlListener): Promise<void> {
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => listener.open(name, attributes));
  parser.on('text', (text) => listener.text(text));
  parser.on('cdata', (text) => listener.text(text));
  parser.on('closetag', ({ name }) => listener.close(name));
  parser.on('comment', (text) => listener.comment?.(text));
  parser.on('error', (error) => {
    if (!TOLERATED.test(error.message)) throw error;
  });
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const bytes of chunksOf(file, CHUNK_SIZE)) {
    decoder ??= decoderFor(bytes);
    parser.write(decoder.decode(bytes, { stream: true }));
    drain(parser, listener);
    await listener.pause?.();
  }
  parser.close();
}
