import { execFileSync } from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { augment } from '../../src/handoff/files/augment.ts';
import { formatProperties, readProperties } from '../../src/shared/formats/properties.ts';
import { repository } from '../support/files.ts';
import { allNeed } from '../support/needs.ts';

allNeed('javac');

const text = fc
  .array(
    fc.constantFrom(
      'a',
      'b',
      'u',
      'n',
      '=',
      ':',
      ' ',
      '\t',
      '\f',
      '\\',
      '\\',
      '\n',
      '\r',
      '\r\n',
      '#',
      '!',
      '\\u00e9',
      'é',
      '日',
      '😀',
      '\u00a0',
      '\u2028',
    ),
    { maxLength: 16, size: 'max' },
  )
  .map((parts) => parts.join(''));
const record = fc.array(fc.tuple(text, text), { maxLength: 3 }).map(Object.fromEntries);

function readByJava(texts) {
  const input = texts.map((each) => `${Buffer.from(each).toString('base64')}\n`).join('');
  const output = execFileSync('java', [path.join(repository, 'test/fixtures/PropertiesOracle.java')], {
    input,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  const decode = (entry) => entry.split('=').map((units) => String.fromCharCode(...JSON.parse(units)));
  return output
    .split('\n')
    .slice(0, -1)
    .map((line) => (line === '!' ? 'refused' : Object.fromEntries(line.split(' ').filter(Boolean).map(decode))));
}

function readByUs(each) {
  try {
    return readProperties(each);
  } catch {
    return 'refused';
  }
}

test('reads what a JVM reads', () => {
  const texts = fc.sample(text, 20_000);
  const expected = readByJava(texts);
  for (const [index, each] of texts.entries()) expect(readByUs(each), JSON.stringify(each)).toEqual(expected[index]);
});

test('a JVM reads what we write', () => {
  const records = fc.sample(record, 2000);
  expect(readByJava(records.map(formatProperties))).toEqual(records);
});

test("a JVM reads an augmented file as the original's keys under ours", () => {
  const cases = fc.sample(fc.tuple(text, record), 5000).filter(([original]) => readByUs(original) !== 'refused');
  const read = readByJava(cases.map(([original, over]) => augment(Buffer.from(original), over).toString()));
  // A lone backslash that ends a file is an entry with no key and no value, and anywhere else it is nothing.
  const named = ({ '': _, ...rest }) => rest;
  for (const [index, [original, over]] of cases.entries()) {
    expect(named(read[index]), JSON.stringify([original, over])).toEqual(named({ ...readByUs(original), ...over }));
  }
});
