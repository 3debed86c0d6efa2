import { type FileHandle, mkdir, open, rename } from 'node:fs/promises';
import path from 'node:path';
import { escapeXml } from '../shared/formats/escape-xml.ts';
import { escapePropertyValue } from '../shared/formats/properties.ts';
import { secretHider } from '../shared/secrets.ts';
import { PROFILE_PROPERTY } from './junit.ts';
import { type Attributes, streamXml, type XmlListener } from './xml-stream.ts';

const COUNTS = ['tests', 'failures', 'errors', 'skipped', 'time'];

/** A secret also turns up as JSON, a properties file or an inner XML document would write it. */
export function withEscapedForms(secrets: string[]): string[] {
  return secrets.flatMap((secret) => [
    secret,
    JSON.stringify(secret).slice(1, -1),
    escapePropertyValue(secret),
    escapeXml(secret),
  ]);
}

/** Writes what it hears as XML again, without secrets and without the suites' properties. */
class RedactedCopy implements XmlListener {
  readonly #target: FileHandle;
  readonly #hide: (text: string) => string;
  #output = '<?xml version="1.0" encoding="UTF-8"?>\n';
  /** A text may come in parts, with a secret across two of them. */
  #text = '';
  /** How deep we are in an element that is left out. */
  #omittedDepth = 0;
  #isInTest = false;

  constructor(target: FileHandle, secrets: string[]) {
    this.#target = target;
    this.#hide = secretHider(withEscapedForms(secrets));
  }

  open(element: string, attributes: Attributes): void {
    this.#endText();
    const namesProfile = element === 'property' && attributes.name === PROFILE_PROPERTY;
    const isSuiteProperty = element === 'property' && !this.#isInTest && !namesProfile;
    if (this.#omittedDepth > 0 || isSuiteProperty) {
      this.#omittedDepth++;
      return;
    }
    if (element === 'testcase') this.#isInTest = true;
    this.#output += `<${element}`;
    for (const [name, value = ''] of Object.entries(attributes)) {
      // A secret such as "1" must not change what the report is judged by.
      const isKept = namesProfile || (COUNTS.includes(name) && /^[\d.,]*$/.test(value));
      this.#output += ` ${name}="${escapeXml(isKept ? value : this.#hide(value))}"`;
    }
    this.#output += '>';
  }

  text(text: string): void {
    if (this.#omittedDepth === 0) this.#text += text;
  }

  close(element: string): void {
    this.#endText();
    if (element === 'testcase') this.#isInTest = false;
    if (this.#omittedDepth > 0) this.#omittedDepth--;
    else this.#output += `</${element}>`;
  }

  markAsCut(): void {
    this.#output += '<!-- the original is cut or damaged here';
  }

  async pause(): Promise<void> {
    await this.#target.writeFile(this.#output);
    this.#output = '';
  }

  #endText(): void {
    // Tabs and line breaks need escaping only in attributes.
    this.#output += escapeXml(this.#hide(this.#text)).replaceAll('&#9;', '\t').replaceAll('&#10;', '\n');
    this.#text = '';
  }
}

/**
 * Copies XML without secrets, and without the system properties, which hold the password and much else. It works on
 * the parsed text, so no escaping hides a secret and no secret's removal breaks the markup. A cut file stays cut.
 */
export async function copyXmlRedacted(from: string, to: string, secrets: string[]): Promise<void> {
  await mkdir(path.dirname(to), { recursive: true });
  const draft = `${to}.part`;
  const target = await open(draft, 'w');
  try {
    const copy = new RedactedCopy(target, secrets);
    await streamXml(from, copy).catch(() => copy.markAsCut());
    await copy.pause();
  } finally {
    await target.close();
  }
  await rename(draft, to);
}
