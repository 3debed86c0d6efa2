import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { streamXml } from '../../../src/verdict/formats/xml-stream.ts';
import { scratch } from '../../support/files.ts';

const CHUNK_SIZE = 64 * 1024;
const MIB = 1024 * 1024;

async function streamed(xml) {
  const parts = [];
  const elements = [];
  await streamXml(`${scratch({ 'a.xml': xml })}/a.xml`, {
    open: (name, attributes) => elements.push({ name, ...attributes }),
    text: (text) => parts.push(text),
    close() {},
  });
  return { parts, elements };
}

/** As the parser reads it in one piece. */
function wholeText(xml) {
  const parts = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => parts.push(text));
  parser.on('cdata', (text) => parts.push(text));
  parser.write(xml).close();
  return parts.join('');
}

test.for([
  ['a text', '', '&amp;\r\n]]&#x1F600;😀<b c="d"/>'],
  ['a text after an instruction', '<?tool x?>', '&lt;'],
  ['CDATA', '<![CDATA[', '&<!--\r\n]>]]]>'],
  ['a comment', '<!--', '-]-&<x-->'],
])('%s is the same wherever a chunk of the file ends in it', async ([, start, end]) => {
  for (let inFirstChunk = 0; inFirstChunk <= Buffer.byteLength(end); inFirstChunk++) {
    const firstChunk = `<a>${start}`.padEnd(CHUNK_SIZE - inFirstChunk, 'x');
    const xml = `${firstChunk}${end}after</a>`;
    expect((await streamed(xml)).parts.join('')).toBe(wholeText(xml));
  }
});

test.for([
  ['entities', `<a>${'&lt;'.repeat(MIB)}</a>`, MIB],
  ['brackets in CDATA', `<a><![CDATA[${']'.repeat(MIB)}]]></a>`, MIB],
  ['a text after an instruction', `<a><?tool x?>${'x'.repeat(MIB)}</a>`, MIB],
  ['a comment', `<a><!--${'x-'.repeat(5 * MIB)} -->x</a>`, 1],
])('megabytes of %s come in small parts', async ([, xml, length]) => {
  const { parts } = await streamed(xml);
  expect(parts.join('').length).toBe(length);
  expect(Math.max(...parts.map((part) => part.length))).toBeLessThan(2 * CHUNK_SIZE);
});

test('each very long attribute is cut, and what follows it is read', async () => {
  const { elements } = await streamed(
    `<a b="${"'&lt;".repeat(MIB)}" c='${'"x'.repeat(MIB)}' d="short"><e f="next"/></a>`,
  );
  const [{ b, c, d }, next] = elements;
  expect([d, next]).toEqual(['short', { name: 'e', f: 'next' }]);
  expect(b).toMatch(/^['<]{400000,500000}$/);
  expect(c).toMatch(/^["x]{1000000,1200000}$/);
});

test('an error after a long text names its place in the file', async () => {
  const xml = `<a>${'x'.repeat(3 * CHUNK_SIZE)}</b>`;
  await expect(streamed(xml)).rejects.toThrow(`1:${xml.length}: unexpected close tag`);
});

test('markup that does not end is refused before it fills the memory', async () => {
  await expect(streamed(`<a>&${'x'.repeat(9 * MIB)};</a>`)).rejects.toThrow('does not end');
});
