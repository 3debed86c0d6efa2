import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { augment } from '../../../src/handoff/files/augment.ts';
import { filter } from '../../../src/handoff/files/filter.ts';
import { readProperties } from '../../../src/shared/formats/properties.ts';
import { parseXml } from '../../../src/shared/formats/xml.ts';

test('augment keeps other keys, comments, order, line ends and encoding', () => {
  const original = '# é\r\nb = 1\r\n  a: long \\\r\n  value\r\njakarta.persistence.jdbc.url old\r\nsame   x';
  const result = augment(Buffer.from(original, 'latin1'), { a: '日', same: 'x', 'hibernate.connection.url': 'new' });
  expect(result.toString('latin1')).toBe(
    '# é\r\nb = 1\r\n  a=\\u65e5\r\njakarta.persistence.jdbc.url=new\r\nsame   x\r\nhibernate.connection.url=new\r\n',
  );
});

describe('filter-copy', () => {
  const filtered = (name, text, value) => filter(Buffer.from(text), name, new Map([['k.y', value]])).toString();
  const value = fc.oneof(
    fc.constantFrom('0123', 'null', 'no', '1e3', '', 'a: b', '@k.y@'),
    fc.string({ unit: fc.constantFrom(...'"\'$&<>\\\n\r\t #:{}[]é日😀-,=!a', ']]>') }),
  );

  test.for([
    [
      'a.xml',
      '<r a="@k.y@" b=\'${k.y}\'><e>@k.y@</e><e><![CDATA[@k.y@]]></e></r>',
      (text) => parseXml(text).children.map((element) => element.text),
    ],
    ['a.properties', 'a=@k.y@\nb ${k.y}', (text) => Object.values(readProperties(text))],
    ['a.json', '["@k.y@", "${k.y}"]', JSON.parse],
    [
      'a.yml',
      'a: @k.y@ # @k.y@\nb: "${k.y}"\nc: \'@k.y@\'\nd: |-\n  @k.y@\ne: [${k.y}]\n',
      (text) => Object.values(parse(text, { version: '1.1' })).flat(),
    ],
  ])('any value comes back out of %s', ([name, template, read]) => {
    fc.assert(
      fc.property(value, (each) => void expect(new Set(read(filtered(name, template, each)))).toEqual(new Set([each]))),
      { numRuns: 500 },
    );
  });

  test('leaves unknown tokens, and the type of a plain YAML value', () => {
    expect(filtered('a.txt', 'me@host@k.y@ ${other} @k.y@@k.y@', '$&')).toBe('me@host$& ${other} $&$&');
    expect(filtered('a.yaml', 'port: ${k.y}\nother: @x@', '5432')).toBe('port: 5432\nother: @x@');
  });

  test('leaves a binary file untouched', () => {
    const bytes = Buffer.from('\x89PNG\r\n\x1a\n\0@k.y@', 'latin1');
    expect(filter(bytes, 'a.xml', new Map([['k.y', 'x']]))).toEqual(bytes);
  });
});
