import { overrideProperties } from '../../profiles/connection-keys.ts';
import type { Properties } from '../../profiles/profile.ts';
import { formatProperty, parseProperties } from '../../shared/formats/properties.ts';
import { decodeText, encodeText } from '../../shared/formats/text.ts';

/** A properties file with `properties` written into it. Its other keys, comments, order and encoding stay. */
export function augment(original: Buffer, properties: Properties, file?: string): Buffer {
  const decoded = decodeText(original);
  const { text } = decoded;
  const entries = parseProperties(text, file);
  const wanted = new Map(
    Object.entries(overrideProperties(Object.fromEntries(entries.map(({ key, value }) => [key, value])), properties)),
  );
  const before = new Map(entries.map(({ key, value }) => [key, value]));

  let [result, from] = ['', 0];
  for (const { key, start, end } of entries) {
    const value = wanted.get(key);
    if (value === undefined || value === before.get(key)) continue;
    result += text.slice(from, start) + formatProperty(key, value);
    from = end;
  }
  result += text.slice(from);

  const lineEnd = /\r\n|[\r\n]/.exec(text)?.[0] ?? '\n';
  const added = [...wanted]
    .filter(([key]) => !before.has(key))
    .map(([key, value]) => formatProperty(key, value) + lineEnd);
  if (added.length > 0 && /[^\r\n]$/.test(result)) result += lineEnd;
  // A last line that ends in a backslash would swallow the next.
  if (added.length > 0 && /\\(\r\n|[\r\n])$/.test(result)) result += result.endsWith('\r') ? '\r' : lineEnd;
  return encodeText({ ...decoded, text: result + added.join('') });
}
