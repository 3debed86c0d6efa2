import path from 'node:path';
import { escapeXml } from '../../shared/formats/escape-xml.ts';
import { escapePropertyValue } from '../../shared/formats/properties.ts';
import { decodeText, encodeText } from '../../shared/formats/text.ts';
import { filterYaml, jsonString } from './filter-yaml.ts';

const TOKEN = /@([^@\s{}]+)(?=@)|\$\{([^${}\s]+)\}/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks a binary file
const BINARY = /[\0-\x08\x0e-\x1a]/;

type Escape = (value: string, token: string) => string;

function replaceTokens(text: string, values: Map<string, string>, write: Escape): string {
  let [result, from] = ['', 0];
  // The closing "@" is only looked at, since after an unknown name it may open the next token.
  for (const match of text.matchAll(TOKEN)) {
    const value = values.get(match[1] ?? match[2] ?? '');
    if (value === undefined || match.index < from) continue;
    const token = match[1] ? `${match[0]}@` : match[0];
    result += text.slice(from, match.index) + write(value, token);
    from = match.index + token.length;
  }
  return result + text.slice(from);
}

function filterXml(text: string, values: Map<string, string>): string {
  const inSection: Escape = (value) =>
    escapeXml(value) === value && !value.includes(']') ? value : `]]>${escapeXml(value)}<![CDATA[`;
  return text
    .split(/(<!\[CDATA\[[\s\S]*?\]\]>|<!--[\s\S]*?-->)/)
    .map((part) =>
      part.startsWith('<!--')
        ? part
        : replaceTokens(part, values, part.startsWith('<![CDATA[') ? inSection : escapeXml),
    )
    .join('');
}

function filterText(text: string, name: string, values: Map<string, string>): string {
  // "persistence.xml.template" is XML too.
  const format = path.extname(name.replace(/\.(template|tmpl|tpl|in|dist)$/i, '')).toLowerCase();
  if (format === '.xml' || text.startsWith('<?xml')) return filterXml(text, values);
  if (format === '.properties') return replaceTokens(text, values, escapePropertyValue);
  if (format === '.json') return replaceTokens(text, values, (value) => jsonString(value).slice(1, -1));
  if (format === '.yml' || format === '.yaml') return filterYaml(text, (write) => replaceTokens(text, values, write));
  return replaceTokens(text, values, (value) => value);
}

/** A file with each known `@key@` and `${key}` replaced, escaped for the format that its name shows. */
export function filter(bytes: Buffer, name: string, values: Map<string, string>): Buffer {
  const decoded = decodeText(bytes);
  if (BINARY.test(decoded.text) || /^%PDF-/.test(decoded.text)) return bytes;
  const text = filterText(decoded.text, name, values);
  const fits = decoded.encoding !== 'latin1' || !/[\u0100-\uffff]/.test(text);
  return text === decoded.text ? bytes : encodeText({ ...decoded, text, ...(!fits && { encoding: 'utf-8' }) });
}
