import { mkdir, open, readFile, rename } from 'node:fs/promises';
import path from 'node:path';
import { SaxesParser } from 'saxes';
import { writeAtomically } from '../shared/files.ts';
import { escapeXml } from '../shared/formats/escape-xml.ts';
import { escapePropertyValue } from '../shared/formats/properties.ts';
import { hideSecrets, secretHider } from '../shared/secrets.ts';
import { PROFILE_PROPERTY, parseFile } from './junit.ts';

const COUNTS = ['tests', 'failures', 'errors', 'skipped', 'time'];

/** A secret also turns up as JSON, a properties file or an inner XML document would write it. */
function withEscapedForms(secrets: string[]): string[] {
  return secrets.flatMap((secret) => [
    secret,
    JSON.stringify(secret).slice(1, -1),
    escapePropertyValue(secret),
    escapeXml(secret),
  ]);
}

/**
 * Copies XML without secrets, and without the system properties, which hold the password and much else. It works on
 * the parsed text, so no escaping hides a secret and no secret's removal breaks the markup. A cut file stays cut.
 */
export async function copyXmlRedacted(from: string, to: string, secrets: string[]): Promise<void> {
  const hide = secretHider(withEscapedForms(secrets));
  const clean = (value: string) => escapeXml(hide(value));
  await mkdir(path.dirname(to), { recursive: true });
  const draft = `${to}.part`;
  const target = await open(draft, 'w');
  const parser = new SaxesParser();
  let [output, text, dropped] = ['<?xml version="1.0" encoding="UTF-8"?>\n', '', 0];
  const flushText = () => {
    if (dropped === 0) output += clean(text).replace(/&#(9|10);/g, (_, number) => String.fromCharCode(number));
    text = '';
  };
  const addText = (more: string) => {
    text += more;
  };
  const flush = async () => {
    await target.writeFile(output);
    output = '';
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    flushText();
    const marker = name === 'property' && attributes.name === PROFILE_PROPERTY;
    if (dropped > 0 || (name === 'property' && !marker)) return void dropped++;
    const kept = (key: string, value: string) => marker || (COUNTS.includes(key) && /^[\d.,]*$/.test(value));
    output += `<${name}${Object.entries(attributes)
      .map(([key, value]) => ` ${key}="${kept(key, value) ? escapeXml(value) : clean(value)}"`)
      .join('')}>`;
  });
  parser.on('closetag', ({ name }) => {
    flushText();
    if (dropped > 0) dropped--;
    else output += `</${name}>`;
  });
  await parseFile(from, parser, flush).catch(() => {
    output += '<!-- the original is cut or damaged here';
  });
  await flush().finally(() => target.close());
  await rename(draft, to);
}

/** Hides the secrets in any other file, byte by byte. A link is replaced, and what it led to is not changed. */
export async function redactInPlace(file: string, secrets: string[]): Promise<void> {
  const before = (await readFile(file)).toString('latin1');
  const forms = withEscapedForms(secrets);
  const after = hideSecrets(before, [...forms, ...forms.map((form) => Buffer.from(form).toString('latin1'))]);
  if (after !== before) await writeAtomically(file, Buffer.from(after, 'latin1'));
}
