import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';

export interface DecodedText {
  /** Without its byte-order mark; line ends are as they were saved. */
  text: string;
  encoding: Encoding;
  bom: boolean;
}

export function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Our formats start with ASCII, so a zero beside the first character marks UTF-16.
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'latin1';
}

/** Decodes a text file as people save it: UTF-8 or UTF-16 with or without a mark, else Latin-1. */
export function decodeText(bytes: Buffer): DecodedText {
  const encoding = encodingOf(bytes);
  const text =
    encoding === 'utf-16be'
      ? Buffer.from(bytes.subarray(0, bytes.length & ~1))
          .swap16()
          .toString('utf-16le')
      : bytes.toString(encoding);
  const bom = text.startsWith('\ufeff');
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

/** The reverse of `decodeText`. The caller escapes what Latin-1 cannot hold. */
export function encodeText({ text, encoding, bom }: DecodedText): Buffer {
  const marked = bom ? `\ufeff${text}` : text;
  return encoding === 'utf-16be' ? Buffer.from(marked, 'utf-16le').swap16() : Buffer.from(marked, encoding);
}
