import { SaxesParser } from 'saxes';
import { messageOf, UsageError } from '../errors/errors.ts';

export interface XmlElement {
  name: string;
  text: string;
  children: XmlElement[];
}

const MAX_NESTING = 100;

/**
 * A small XML document as a tree. Nothing is loaded from outside, and entities are never expanded: a reference to
 * one, such as the HTML names in old POMs, reads as U+FFFD.
 */
export function parseXml(text: string, file?: string): XmlElement {
  const parser = new SaxesParser({ position: true });
  parser.ENTITIES = new Proxy(parser.ENTITIES, { get: (known, name: string) => known[name] ?? '\ufffd' });
  const document: XmlElement = { name: '', text: '', children: [] };
  const open = [document];
  const addText = (content: string) => {
    const element = open.at(-1);
    if (element) element.text += content;
  };
  parser.on('doctype', (doctype) => doctype.includes('<!ENTITY') && parser.fail('it declares entities'));
  parser.on('opentag', ({ name }) => {
    const element = { name, text: '', children: [] };
    open.at(-1)?.children.push(element);
    if (open.push(element) > MAX_NESTING) parser.fail(`it is nested more than ${MAX_NESTING} deep`);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => open.pop());
  try {
    parser.write(text.trimStart()).close();
  } catch (error) {
    const cause = messageOf(error).replace(/^\d+:\d+: |\.$/g, '');
    throw new UsageError(`This is not XML that db-matrix reads: ${cause}.`, {
      file,
      line: parser.line,
      remedy: 'Correct the file.',
    });
  }
  return document.children[0] ?? document;
}

/** The elements at a path such as `mirrors/mirror`; `*` is any name. */
export function elementsAt(root: XmlElement | undefined, path: string): XmlElement[] {
  return path
    .split('/')
    .reduce(
      (found, name) => found.flatMap(({ children }) => children.filter((child) => name === '*' || child.name === name)),
      root ? [root] : [],
    );
}

/** The trimmed text at `path`, unless it is missing or empty. */
export function textAt(root: XmlElement | undefined, path: string): string | undefined {
  return elementsAt(root, path)[0]?.text.trim() || undefined;
}
