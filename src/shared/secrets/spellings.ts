// The one list of the ways in which a secret is written down: by us, by a server, or by a test's libraries.

import { escapeXml } from '../formats/escape-xml.ts';

type Escape = (text: string) => string;

const hex = (code: number, digits: number) => code.toString(16).padStart(digits, '0');
const bytesOf = (text: string) => Buffer.from(text).toString('latin1');
const inCapitals =
  (write: Escape): Escape =>
  (text) =>
    write(text).replace(/(?<=\\u)[\da-f]{4}|(?<=\\x)[\da-f]{2}|(?<=\\U)[\da-f]{8}/g, (digits) => digits.toUpperCase());

/** Percent-encodes everything but the unreserved characters, so the result is safe in any part of a URL. */
export function encodeUrlPart(text: string): string {
  return bytesOf(text).replace(/[^\w.~-]/g, (byte) => `%${hex(byte.charCodeAt(0), 2).toUpperCase()}`);
}

const asUnits: Escape = (text) => text.replace(/[^\0-~]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);

/** As Python and YAML escape what is not ASCII. */
const asCodePoints: Escape = (text) =>
  text.replace(/[^\0-~]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code < 0x100) return `\\x${hex(code, 2)}`;
    return code < 0x10000 ? `\\u${hex(code, 4)}` : `\\U${hex(code, 8)}`;
  });

const inJson: Escape = (text) => JSON.stringify(text).slice(1, -1);
const inAsciiJson: Escape = (text) => asUnits(inJson(text));
const inSingleQuotes: Escape = (text) => text.replace(/['\\]/g, '\\$&');
const withBackslashes: Escape = (text) => text.replaceAll('\\', '\\\\');
const inShell: Escape = (text) => text.replaceAll("'", "'\\''");
const inProperties: Escape = (text) => asUnits(text.replace(/^[ =:]|\\/g, '\\$&'));

const ESCAPES: Escape[] = [
  // URLs
  encodeUrlPart,
  (text) => encodeURIComponent(Buffer.from(text).toString()),
  (text) => new URLSearchParams({ v: text }).toString().slice('v='.length),
  (text) => encodeUrlPart(text).replaceAll('%20', '+'),
  // SQL, connection strings, CSV and YAML
  (text) => text.replaceAll("'", "''"),
  (text) => withBackslashes(text).replaceAll("'", "''"),
  (text) => text.replaceAll('"', '""'),
  (text) => text.replace(/['"\\]/g, '\\$&'),
  inCapitals((text) => asCodePoints(inJson(text))),
  // JSON, as JavaScript, Python, Jackson, Go and PHP write it
  inJson,
  inAsciiJson,
  inCapitals(inAsciiJson),
  (text) => inJson(text).replace(/[<>&]/g, (mark) => `\\u${hex(mark.charCodeAt(0), 4)}`),
  (text) => inAsciiJson(text).replaceAll('/', '\\/'),
  // Python's and Node's strings, and Python's bytes
  inSingleQuotes,
  withBackslashes,
  (text) => asCodePoints(inSingleQuotes(bytesOf(text))),
  (text) => asCodePoints(withBackslashes(bytesOf(text))),
  // Shell
  inShell,
  (text) => text.replaceAll("'", `'"'"'`),
  (text) => text.replace(/["$`\\]/g, '\\$&'),
  (text) => text.replace(/[^\w@%+=:./\-\u0080-\uffff]/g, '\\$&'),
  // Properties files, as we and Java write them
  inProperties,
  inCapitals(inProperties),
  inCapitals((text) => asUnits(text.replace(/^ |[\\=:#!]/g, '\\$&'))),
  // XML and HTML
  escapeXml,
  (text) => text.replace(/[&<>"']/g, escapeXml),
  (text) => text.replace(/[&<>"]/g, escapeXml),
  (text) => text.replace(/[&<>]/g, escapeXml),
];

/** As pytest's report has a character that it takes for no XML. */
const inPytestReport: Escape = (text) =>
  text.replace(
    /[^\t\n\r -~\u0080-\uffff]/gu,
    (character) => `#x${hex(character.codePointAt(0) ?? 0, 2).toUpperCase()}`,
  );

/** What is escaped once is often quoted again, as SQL is in a JSON log. */
const OUTER_ESCAPES: Escape[] = [inJson, inAsciiJson, inSingleQuotes, inShell];

/** Each spelling of a secret, and each of its lines. One with only letters and digits has no other. */
export function spellingsOf(secret: string): string[] {
  if (secret.trim() === '') return [];
  const once = [secret, ...ESCAPES.map((write) => write(secret))];
  const twice = OUTER_ESCAPES.flatMap((write) => once.map(write));
  const all = [...once, ...twice];
  return [...new Set([...all, ...all.map(inPytestReport), ...secret.split(/\r\n|[\r\n]/)])].filter(
    (each) => each.trim() !== '',
  );
}
