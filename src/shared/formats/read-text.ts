import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { codeOf, messageOf, UsageError } from '../errors/errors.ts';
import { decodeText } from './text.ts';

export const MIB = 1024 * 1024;

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist, or is a broken link',
  EACCES: 'permission is denied',
  ELOOP: 'it is a link that leads back to itself',
};

/** What Windows-1252 has from 0x80 on, where Latin-1 has control characters that nobody types. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A line's bytes as text. One stray byte must not turn the rest of a UTF-8 file into Windows-1252. */
export function asUtf8IfValid(line: string): string {
  const bytes = Buffer.from(line, 'latin1');
  if (isUtf8(bytes)) return bytes.toString().replace(/^\ufeff/, '');
  return line.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** A user's text file, in any encoding, with `\n` line ends. Refuses one over `limit` bytes unread. */
export function readText(file: string, limit = MIB): string {
  let bytes: Buffer;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > limit) throw new Error(`it has ${stats.size} bytes, and the limit is ${limit / MIB} MiB`);
    bytes = readFileSync(file);
  } catch (error) {
    const cause = CAUSES[codeOf(error) ?? ''] ?? messageOf(error);
    throw new UsageError(`The file cannot be read: ${cause}.`, { file, remedy: 'Correct or remove it.' });
  }
  return textOfFile(file, bytes);
}

/** The same, for a file that has been read already. */
export function textOfFile(file: string, bytes: Buffer): string {
  const decoded = decodeText(bytes);
  const text = decoded.encoding === 'latin1' ? decoded.text.replace(/[^\r\n]+/g, asUtf8IfValid) : decoded.text;
  if (text.includes('\0')) {
    throw new UsageError('The file holds binary data.', { file, remedy: 'Save it as UTF-8 text.' });
  }
  return text.replace(/\r\n?/g, '\n');
}
